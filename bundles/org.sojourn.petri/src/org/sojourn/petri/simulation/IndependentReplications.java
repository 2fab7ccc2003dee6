package org.sojourn.petri.simulation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.result.Table;
import org.sojourn.math.simulation.Experiment;
import org.sojourn.math.simulation.Interval;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.MarkingPredicate;
import org.sojourn.petri.simulation.LongRunSums.Single;
import org.sojourn.stochastic.spi.Sampling;

/**
 * Simulates the steady state of a net by independent replications with deletion of the warm-up. The
 * horizon of each {@link Replication} doubles until the precision is met, no place drifts, and
 * every transition has been seen often enough. The spread of the replications gives the intervals.
 * The work grows with the ratio of the slowest delay to the fastest, and with the inverse square of
 * the precision.
 *
 * <p>Law, <i>Simulation Modeling and Analysis</i>, fifth edition, 2015.
 */
final class IndependentReplications {
  /** The first doubling at which every replication has a window. */
  private static final int FIRST_LEVEL = 3;

  /** The share of the work that may go on what is rare or drifting, and so may never settle. */
  private static final double PATIENCE = 1 / 32.0;

  private static final double DRIFT_CONFIDENCE = 0.99999;
  private static final int WANTED_ENTRIES = 256;

  private final Request request;
  private final FiringRule rules;
  private final Optional<MarkingPredicate> where;
  private final Sampling sampling;
  private final LongRunSums layout;
  private final double minute;
  private final Experiment experiment;
  private final Sightings sightings;

  IndependentReplications(Request request, FiringRule rules, Optional<MarkingPredicate> where) {
    this.request = request;
    this.rules = rules;
    this.where = where;
    sampling = new Sampling(request);
    layout = new LongRunSums(rules.placeTallies().size(), rules.size());
    minute = NetSimulation.mostSteps(rules);
    double work = Math.max(minute, askedSteps().orElse(0.0));
    Replication.Plan plan =
        new Replication.Plan(
            rules,
            where,
            layout,
            Replication.firstHorizon(rules, new SplittableRandom(sampling.seed())),
            2 * work / Experiment.LANES);
    experiment = sampling.start(layout.width(), () -> new Replication(plan));
    sightings = new Sightings(rules, layout, experiment);
  }

  List<Table> tables() {
    experiment.extendTo(FIRST_LEVEL * Experiment.LANES);
    if (askedSteps().isPresent()) {
      sampling.checkWork(Replication.BATCH, minute);
      runFor(askedSteps().get());
    } else {
      runUntilSettled();
    }

    refuseHeavyDelays();
    BitSet tooSlow = sightings.tooSlow(1);
    BitSet drifting = drifting();
    warn(tooSlow, drifting);
    return new LongRunTables(
            request, rules, layout, experiment, Influence.of(rules, tooSlow), drifting, draws())
        .tables(where);
  }

  private Optional<Double> askedSteps() {
    return sampling.fixedRuns().map(runs -> (double) runs * Replication.BATCH);
  }

  /** A horizon that no number can hold ends the doubling too. */
  private void runFor(double steps) {
    while (experiment.steps() < steps
        && experiment.runs() < 2L * Double.MAX_EXPONENT * Experiment.LANES) {
      experiment.extendTo(experiment.runs() + Experiment.LANES);
    }
  }

  private void runUntilSettled() {
    double budget = sampling.budget(minute);
    runFor(
        Math.min(budget / 2, (double) Sampling.LEAST_RUNS * Replication.BATCH * sampling.effort()));
    while (true) {
      double steps = experiment.steps();
      double growth = Math.scalb(1.0, Math.max(0, Math.getExponent(budget / steps)));
      // The pace so far is only a guide, so a clock is given up early only if it is far off.
      double ahead = growth > 1 ? 2 * growth : 1;
      refuseHeavyDelays();
      refuseIfNeeded(sightings.tooSlow(ahead));
      BitSet awaited = sightings.slow();
      awaited.andNot(sightings.outOfReach(ahead));
      boolean precise = widest() <= sampling.precision();
      boolean restless =
          sightings.wantsMore() || entries() < WANTED_ENTRIES || !drifting().isEmpty();
      if (precise && awaited.isEmpty() && !(restless && steps < PATIENCE * budget)) {
        return;
      }
      runFor(growth > 1 ? steps + 1 : 0);
      if (experiment.steps() == steps) {
        if (!precise) {
          sampling.warnShort();
        }
        return;
      }
    }
  }

  /**
   * A slow clock in a part of the net that the condition does not depend on is no reason to refuse.
   */
  private void refuseIfNeeded(BitSet tooSlow) {
    if (!tooSlow.isEmpty() && where.map(Influence.of(rules, tooSlow)::reaches).orElse(true)) {
      throw new StudyException(
          rules.event(tooSlow.nextSetBit(0)).transition(),
          "the long run cannot be simulated in reasonable time, as "
              + sightings.names(tooSlow)
              + " would fire too seldom, or too seldom after a long delay, beside the faster transitions",
          "Model the fast and the slow parts apart, or ask for given times, or give a large number of --runs.");
    }
  }

  /** A delay that runs only on the way to the long run does no harm. */
  private void refuseHeavyDelays() {
    HeavyDelays.of(rules)
        .filter(event -> experiment.total(layout.of(LongRunSums.OfEvent.EXPOSURE, event)) > 0)
        .mapToObj(rules::event)
        .findFirst()
        .ifPresent(
            event -> {
              throw new StudyException(
                  event.transition(),
                  "its delay has an infinite "
                      + HeavyDelays.lacking(event)
                      + ", so a simulation cannot tell the long run",
                  "Solve it with steady-state, give --times, or bound the delay with truncated(LAW, max=...).");
            });
  }

  private void warn(BitSet tooSlow, BitSet drifting) {
    Findings warnings = request.evaluation().warnings();
    if (!tooSlow.isEmpty()) {
      warnings.warning(
          rules.net(),
          "the simulation saw the slow "
              + sightings.names(tooSlow)
              + " fire too seldom, so the long run of all that depends on that is not known",
          "Give more --runs.");
    }
    BitSet seldom = sightings.seldom();
    seldom.andNot(tooSlow);
    if (!seldom.isEmpty()) {
      warnings.warning(
          rules.net(),
          "the simulation saw "
              + sightings.names(seldom)
              + " fire too seldom or never, and its intervals do not allow for that",
          "If that can matter, give more --runs.");
    }
    if (entries() < Sightings.FEW) {
      warnings.warning(
          rules.net(),
          "the condition "
              + Names.quote(where.orElseThrow().text())
              + (entries() == 0 ? " never changed" : " changed too seldom")
              + " in the long run of the simulation, so its interval may be too narrow",
          "Give more --runs.");
    }
    if (!drifting.isEmpty()) {
      warnings.warning(
          rules.net(),
          "the tokens in "
              + Names.list(
                  drifting.stream()
                      .mapToObj(place -> rules.placeTallies().get(place).name())
                      .toList())
              + " were still drifting, so these numbers are not its long run",
          "It may have none. Give --times, or more --runs.");
    }
    if (total(Single.DEAD) > 0 && total(Single.LIVING) > 0) {
      warnings.warning(
          rules.net(),
          "some histories ended in a deadlock and others did not; if those would too, these numbers are not its long run",
          "Make more runs, or use first-passage.");
    }
  }

  /** How often the condition came to hold; infinite where that is of no account. */
  private double entries() {
    return where.isPresent() && total(Single.LIVING) > 0
        ? total(Single.ENTRIES)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * How many chances an outcome that was never seen has had. A choice at the start has one in each
   * history.
   */
  private double draws() {
    return total(Single.DEAD) > 0 || !sightings.neverFired().isEmpty()
        ? histories()
        : Math.max(histories(), total(Single.STEPS));
  }

  private double widest() {
    IntFunction<Interval> mean = means(sampling.confidence());
    return IntStream.concat(
            IntStream.range(0, layout.places()).map(layout::marked),
            IntStream.of(layout.of(Single.CONDITION)))
        .mapToDouble(position -> mean.apply(position).reach())
        .max()
        .orElseThrow();
  }

  private BitSet drifting() {
    IntFunction<Interval> mean = means(DRIFT_CONFIDENCE);
    BitSet drifting = new BitSet();
    for (int place = 0; place < layout.places(); place++) {
      Interval drift = mean.apply(layout.drift(place));
      drifting.set(
          place,
          Math.abs(drift.value())
              > drift.reach() + 1e-6 * mean.apply(layout.tokens(place)).value());
    }
    return drifting;
  }

  private IntFunction<Interval> means(double confidence) {
    Function<Experiment.Statistic, Interval> estimator = experiment.estimator(confidence);
    return position -> estimator.apply(layout.mean(sums -> sums.applyAsDouble(position)));
  }

  private double histories() {
    return total(Single.DEAD) + total(Single.LIVING);
  }

  private double total(Single what) {
    return experiment.total(layout.of(what));
  }
}
