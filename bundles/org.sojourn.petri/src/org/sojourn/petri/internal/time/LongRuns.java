package org.sojourn.petri.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.dynamics.LongTerm;
import org.sojourn.core.dynamics.Sampling;
import org.sojourn.core.dynamics.Values;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.math.simulation.Experiment;
import org.sojourn.math.simulation.Interval;
import org.sojourn.petri.internal.engine.MarkingCondition;
import org.sojourn.petri.internal.engine.Rules;
import org.sojourn.petri.internal.engine.Tally;

/**
 * Simulates the long run of a net. Each lane follows one history, drops its start, and averages
 * over time; the spread of the lanes gives the intervals. A history that ends in a deadlock counts
 * with that marking, and its lane starts another.
 */
final class LongRuns {
  static final String UNVARIED =
      "A value that never varied has no interval; it may hide a rare event.";
  private static final int WARM_UP = 4096;

  /** The markings in one run. */
  private static final int BATCH = 64;

  private static final double DRIFT_CONFIDENCE = 0.99999;

  private final Request request;
  private final Rules rules;
  private final Optional<MarkingCondition> where;
  private final Sampling sampling;
  private final List<Tally> tallies;
  private final int places;
  // The sums: tokens and then being marked by place, the condition and its entries, firings by
  // transition, the
  // drift by place, and the histories that died and that live.
  private final int condition;
  private final int entries;
  private final int drift;
  private final int dead;
  private final int living;

  private final class Lane implements Experiment.Trial {
    private final NetRun run = new NetRun(rules);
    private final double[] ended = new double[living + 1];
    private final double[] areas = new double[dead];
    private double time;
    private long steps = -1;
    private boolean held;

    @Override
    public void run(RandomGenerator random, double[] sums, Runnable pulse) {
      if (steps < 0) {
        restart(random);
      }
      for (int i = 0;
          run.stay() < Double.POSITIVE_INFINITY && (i < BATCH || steps < WARM_UP + BATCH);
          i++) {
        if (steps++ == WARM_UP) {
          Arrays.fill(run.firings(), 0);
        }
        if (steps > WARM_UP) {
          observe();
        }
        run.step(random);
        pulse.run();
      }
      if (run.stay() == Double.POSITIVE_INFINITY) {
        add(ended, 1);
        ended[dead]++;
        restart(random);
      }
      System.arraycopy(ended, 0, sums, 0, sums.length);
      if (time > 0) {
        addAverages(sums);
      }
    }

    private void restart(RandomGenerator random) {
      run.restart(random);
      Arrays.fill(areas, 0);
      time = 0;
      steps = 0;
    }

    private void observe() {
      boolean holds = where.isPresent() && where.get().holds(run.marking());
      areas[entries] += holds && !held && time > 0 ? 1 : 0;
      held = holds;
      add(areas, run.stay());
      for (int place = 0; place < places; place++) {
        areas[drift + place] +=
            tallies.get(place).count(run.marking()) * run.stay() * (time + run.stay() / 2);
      }
      time += run.stay();
    }

    private void add(double[] sums, double weight) {
      int[] marking = run.marking();
      for (int place = 0; place < places; place++) {
        long tokens = tallies.get(place).count(marking);
        sums[place] += weight * tokens;
        sums[places + place] += tokens > 0 ? weight : 0;
      }
      sums[condition] += where.isPresent() && where.get().holds(marking) ? weight : 0;
    }

    /** The drift is the covariance of the tokens with the share of the time that has passed. */
    private void addAverages(double[] sums) {
      IntStream.rangeClosed(0, entries).forEach(i -> sums[i] += areas[i] / time);
      IntStream.range(0, rules.size())
          .forEach(event -> sums[entries + 1 + event] = run.firings()[event] / time);
      IntStream.range(0, places)
          .forEach(
              place ->
                  sums[drift + place] = (areas[drift + place] / time - areas[place] / 2) / time);
      sums[living] = 1;
    }
  }

  LongRuns(Request request, Rules rules, Optional<MarkingCondition> where) {
    this.request = request;
    this.rules = rules;
    this.where = where;
    sampling = new Sampling(request);
    tallies = rules.placeTallies();
    places = tallies.size();
    condition = 2 * places;
    entries = condition + 1;
    drift = entries + 1 + rules.size();
    dead = drift + places;
    living = dead + 1;
  }

  static Value value(Interval estimate) {
    return estimate.reach() > 1e-12 * estimate.value()
        ? Values.of(estimate)
        : Value.of(estimate.value());
  }

  List<Table> tables() {
    Experiment experiment = sampling.start(living + 1L, Lane::new);
    sampling.complete(
        experiment,
        NetSimulation.mostSteps(rules),
        () ->
            IntStream.rangeClosed(places, condition)
                .mapToObj(averages(experiment, sampling.confidence()))
                .mapToDouble(Interval::reach)
                .max()
                .orElseThrow());
    warn(experiment);
    IntFunction<Interval> average = averages(experiment, sampling.confidence());
    IntFunction<Value> share = position -> value(average.apply(position).within(0, 1));
    IntFunction<Value> amount =
        position -> value(average.apply(position).within(0, Double.MAX_VALUE));
    String note =
        sampling.note(
            experiment,
            "runs of "
                + BATCH
                + " markings, in "
                + Digits.exact(experiment.total(dead) + experiment.total(living))
                + " histories,");
    Function<Experiment.Statistic, Interval> estimator =
        experiment.estimator(sampling.confidence());
    List<Table> tables = new ArrayList<>();
    where.ifPresent(
        any ->
            tables.add(
                Table.byQuantity(
                    "Condition",
                    List.of(
                        Entry.of(
                            Options.probabilityWhere(request),
                            Subject.NONE,
                            share.apply(condition)),
                        Entry.of(LongTerm.frequency(request), Subject.NONE, amount.apply(entries))),
                    note)));
    tables.addAll(
        NetLimit.tables(
            request,
            rules,
            amount,
            place -> share.apply(places + place),
            event ->
                value(
                    estimator
                        .apply(mean(sums -> firings(event, sums)))
                        .within(0, Double.MAX_VALUE)),
            List.of(note, UNVARIED)));
    tables.addAll(
        LongTerm.rewards(
            request,
            reward -> {
              Earnings earnings = Earnings.of(request.evaluation(), rules, reward);
              return Values.of(
                  estimator.apply(
                      mean(
                          sums ->
                              earnings.sum(
                                  place -> sums.applyAsDouble(tallies.indexOf(place)),
                                  event -> firings(event, sums)))));
            }));
    return tables;
  }

  private IntFunction<Interval> averages(Experiment experiment, double confidence) {
    Function<Experiment.Statistic, Interval> estimator = experiment.estimator(confidence);
    return position -> estimator.apply(mean(sums -> sums.applyAsDouble(position)));
  }

  /** The mean over the histories of something that is linear in the sums. */
  private Experiment.Statistic mean(ToDoubleFunction<IntToDoubleFunction> total) {
    return (sums, runs) ->
        total.applyAsDouble(sums) / (sums.applyAsDouble(dead) + sums.applyAsDouble(living));
  }

  private double firings(Tally event, IntToDoubleFunction sums) {
    return event.sum(number -> sums.applyAsDouble(entries + 1 + number));
  }

  private void warn(Experiment experiment) {
    IntFunction<Interval> average = averages(experiment, DRIFT_CONFIDENCE);
    List<String> drifting =
        IntStream.range(0, places)
            .filter(
                place -> {
                  Interval slope = average.apply(drift + place);
                  return Math.abs(slope.value())
                      > slope.reach() + 1e-6 * average.apply(place).value();
                })
            .mapToObj(place -> tallies.get(place).name())
            .toList();
    Findings warnings = request.evaluation().warnings();
    if (!drifting.isEmpty()) {
      warnings.warning(
          rules.net(),
          "the tokens in "
              + Names.list(drifting)
              + " were still drifting, so these numbers are not its long run",
          "It may have none. Give --times, or more --runs.");
    }
    if (experiment.total(dead) > 0 && experiment.total(living) > 0) {
      warnings.warning(
          rules.net(),
          "some histories ended in a deadlock and others did not; if those would too, these numbers are not its long run",
          "Make more runs, or use first-passage.");
    }
  }
}
