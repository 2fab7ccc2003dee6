package org.sojourn.petri.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.math.simulation.Clock;
import org.sojourn.math.simulation.Experiment;
import org.sojourn.math.simulation.Interval;
import org.sojourn.petri.reachability.Event;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.MarkingPredicate;
import org.sojourn.stochastic.spi.Passages;
import org.sojourn.stochastic.spi.Sampling;
import org.sojourn.stochastic.spi.Values;

/**
 * Simulates the first passage of a net: plainly, or by {@link Splitting} if a first look shows that
 * it is rare.
 */
public final class PassageSimulation {
  private static final int MOST_FIRINGS = 5_000_000;
  private static final int PILOT_RUNS = 1024;
  private static final double RARE = 0.01;

  /** A rare probability is wanted to this share of itself. */
  private static final double RELATIVE = 0.1;

  /**
   * The sums: what has arrived, times the 0th to the 2nd power of the time; then what has by each
   * time.
   */
  private static final int BY_TIME = 3;

  private final Request request;
  private final FiringRule rules;
  private final Splitting.Goal goal;
  private final Sampling sampling;
  private final double[] times;

  public PassageSimulation(
      Request request,
      FiringRule rules,
      MarkingPredicate target,
      Optional<MarkingPredicate> avoided) {
    this.request = request;
    this.rules = rules;
    NetSimulation.check(request, rules);
    sampling = new Sampling(request);
    times = request.arguments().find(Options.TIMES).orElse(new double[0]);
    goal =
        new Splitting.Goal(
            target,
            avoided,
            times.length == 0 ? Double.POSITIVE_INFINITY : times[times.length - 1]);
  }

  static StudyException endless(FiringRule rules, int limit) {
    return new StudyException(
        rules.net(),
        "a run has neither arrived nor ended after the limit of " + limit + " firings",
        "Give --times, or --avoid for where the target is out of reach.");
  }

  public List<Table> tables() {
    Experiment plain =
        sampling.start(
            BY_TIME + times.length,
            () -> {
              NetTrajectory run =
                  new NetTrajectory(
                      rules, marking -> goal.target().holds(marking) || goal.isMissed(marking));
              return (random, sums, pulse) -> follow(run, random, sums, pulse);
            });
    plain.extendTo(Math.min(PILOT_RUNS, request.arguments().find(Options.RUNS).orElse(PILOT_RUNS)));
    if (plain.total(0) >= RARE * plain.runs()) {
      IntFunction<Interval> share =
          position ->
              Interval.proportion(plain.total(position), plain.runs(), sampling.confidence());
      sampling.complete(plain, NetSimulation.mostSteps(rules), () -> widest(share));
      return List.of(table(plain, share, sampling.note(plain, "runs")));
    }
    Experiment split =
        sampling.start(
            BY_TIME + times.length,
            () -> {
              Splitting splitting = new Splitting(rules, goal);
              return (random, sums, pulse) ->
                  splitting.run(random, (time, weight) -> record(sums, time, weight), pulse);
            });
    IntFunction<Interval> mean =
        position ->
            split
                .estimator(sampling.confidence())
                .apply((sums, runs) -> sums.applyAsDouble(position) / runs)
                .onLogitScale();
    // Where nothing has arrived, the split runs have shown no less than so many plain ones would.
    IntFunction<Interval> shown =
        position ->
            split.total(position) > 0
                ? mean.apply(position)
                : Interval.proportion(0, split.runs(), sampling.confidence());
    sampling.complete(
        split,
        PILOT_RUNS,
        NetSimulation.mostSteps(rules) / 20,
        () ->
            split.total(0) == 0
                ? 0
                : Math.max(
                    widest(mean),
                    sampling.precision()
                        * mean.apply(0).reach()
                        / (RELATIVE * mean.apply(0).value())));
    return List.of(
        table(
            split,
            shown,
            "The target is rare, so histories were split. " + sampling.note(split, "runs")),
        work(plain, split, mean.apply(0)));
  }

  private double widest(IntFunction<Interval> share) {
    return IntStream.concat(IntStream.of(0), IntStream.range(BY_TIME, BY_TIME + times.length))
        .mapToDouble(position -> share.apply(position).reach())
        .max()
        .orElseThrow();
  }

  private void follow(NetTrajectory run, RandomGenerator random, double[] sums, Runnable pulse) {
    Clock clock = new Clock();
    run.restart(random);
    for (int steps = 0; run.holdingTime() < Double.POSITIVE_INFINITY; steps++) {
      clock.advance(run.holdingTime());
      if (clock.isPast(goal.horizon())) {
        return;
      }
      if (steps == MOST_FIRINGS) {
        throw endless(rules, MOST_FIRINGS);
      }
      run.step(random);
      pulse.run();
    }
    if (goal.target().holds(run.marking())) {
      record(sums, clock.now(), 1);
    }
  }

  private void record(double[] sums, double time, double weight) {
    sums[0] += weight;
    sums[1] += weight * time;
    sums[2] += weight * time * time;
    for (int at = times.length - 1; at >= 0 && time <= times[at] * (1 + NetTrajectory.TIE); at--) {
      sums[BY_TIME + at] += weight;
    }
  }

  private Table table(Experiment experiment, IntFunction<Interval> share, String note) {
    List<Entry> entries = new ArrayList<>();
    for (int at = 0; at < times.length; at++) {
      Interval reached = share.apply(BY_TIME + at);
      entries.add(Entry.at(times[at], Passages.REACHED, Subject.NONE, Values.of(reached)));
      entries.add(
          Entry.at(
              times[at],
              Passages.RELIABILITY,
              Subject.NONE,
              Values.of(
                  new Interval(1 - reached.value(), 1 - reached.upper(), 1 - reached.lower()))));
    }
    if (times.length > 0) {
      return Table.byTime("Reliability", request.timeUnit(), entries, note);
    }
    Function<Experiment.Statistic, Value> estimate =
        statistic ->
            Values.of(experiment.estimator(sampling.confidence()).apply(statistic).onLogScale());
    Experiment.Statistic mean = (sums, runs) -> sums.applyAsDouble(1) / sums.applyAsDouble(0);
    Value time = estimate.apply(mean);
    Value deviation =
        estimate.apply(
            (sums, runs) -> {
              double square = sums.applyAsDouble(2) / sums.applyAsDouble(0);
              double variance = square - Math.pow(mean.of(sums, runs), 2);
              return variance < NetTrajectory.TIE * square ? 0 : Math.sqrt(variance);
            });
    Optional<Event> heavy = HeavyDelays.of(rules).mapToObj(rules::event).findFirst();
    heavy.ifPresent(
        event ->
            request
                .evaluation()
                .warnings()
                .warning(
                    event.transition(),
                    "its delay has an infinite "
                        + HeavyDelays.lacking(event)
                        + ", so the mean and the deviation of the time may be infinite, and are left out",
                    "Solve it with first-passage, give --times, or bound the delay with truncated(LAW, max=...)."));
    Value unknown = Value.of(Double.NaN);
    boolean always = experiment.total(0) == experiment.runs();
    return Passages.summary(
        request.timeUnit(),
        Values.of(share.apply(0)),
        always,
        heavy.isPresent() ? unknown : time,
        heavy.isPresent() ? unknown : deviation,
        always
            ? List.of(
                note, "Every run arrived. If a rare one never does, the mean time is infinite.")
            : List.of(note));
  }

  /** Plain simulation needs z^2 (1 - p) / (p e^2) runs for the relative error e. */
  private Table work(Experiment plain, Experiment split, Interval found) {
    double relative = Math.max(RELATIVE, found.reach() / found.value());
    double runs =
        Math.pow(Interval.normalReach(sampling.confidence()) / relative, 2)
            * (1 - found.value())
            / found.value();
    List<Entry> entries =
        new ArrayList<>(
            List.of(
                Entry.of(
                    Quantity.of("simulated-steps", "Steps taken"),
                    Subject.NONE,
                    Value.of(plain.steps() + split.steps()))));
    if (Double.isFinite(runs)) {
      entries.add(
          Entry.of(
              Quantity.of("plain-steps", "Steps that plain runs would need"),
              Subject.NONE,
              Value.of(Math.rint(runs * plain.steps() / plain.runs()))));
    }
    return Table.byQuantity(
        "Work",
        entries,
        "Plain runs are counted for an interval of "
            + Digits.trimmed(100 * RELATIVE, 2)
            + "% of the probability, or the wider one that was found.");
  }
}
