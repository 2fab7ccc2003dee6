package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.estimation.internal.fit.FamilyFailure;
import org.sojourn.estimation.internal.fit.FamilyText;
import org.sojourn.estimation.internal.fit.Fitter;
import org.sojourn.estimation.internal.fit.Sample;
import org.sojourn.estimation.internal.log.HoldingTimes;
import org.sojourn.estimation.internal.log.Log;
import org.sojourn.estimation.internal.log.LogOptions;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Parallel;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.stochastic.spi.Realisation;
import org.sojourn.stochastic.spi.Values;

/** One estimate of a process from a log, and its report. */
final class Estimation implements Estimates {
  private static final int MOST_FITTED_STATES = 2000;

  private final Arguments arguments;
  private final Findings warnings;
  private final Log log;
  private final String method;
  private final int[][] holdingTimes;
  private final List<Sample> samples;
  private final StateEstimate[] estimates;

  Estimation(Inquiry inquiry, Log log) {

    this.log = log;
    arguments = inquiry.arguments();
    warnings = inquiry.warnings();
    method = arguments.get(LogOptions.METHOD);
    holdingTimes = log.holdingTimes().byState(log.states().size());
    samples =
        Arrays.stream(holdingTimes)
            .map(
                own ->
                    new Sample(
                        Arrays.stream(own).mapToDouble(log.holdingTimes()::duration).toArray(),
                        Arrays.stream(own).map(log.holdingTimes()::next).toArray(),
                        log.holdingTimes().hasEntries()
                            ? Arrays.stream(own).mapToDouble(log.holdingTimes()::entry).toArray()
                            : new double[0],
                        log.holdingTimes().hasBounds()
                            ? Arrays.stream(own).mapToDouble(log.holdingTimes()::after).toArray()
                            : new double[0]))
            .toList();
    estimates = new StateEstimate[samples.size()];
    if (samples.stream().allMatch(sample -> sample.complete() == 0)) {
      throw StudyException.at(
          0,
          "the log holds no complete holding time, as no unit is seen to enter and leave a state",
          "Check the columns. " + log.notes().get(0));
    }
    if (isCounting() && (log.holdingTimes().hasEntries() || log.holdingTimes().hasBounds())) {
      throw new UsageException(
          "--method counts cannot allow for "
              + (log.holdingTimes().hasEntries()
                  ? "the ages at entry"
                  : "times between two inspections")
              + ". Use --method mixture.");
    }
    if (!isCounting() && estimates.length > MOST_FITTED_STATES) {
      throw StudyException.at(
          0,
          "the log has "
              + estimates.length
              + " states, and the limit for fitting laws is "
              + MOST_FITTED_STATES,
          "Check the columns, or use --method counts. " + log.notes().get(0));
    }
    Fitter fitter =
        new Fitter(
            method.equals("competing"),
            IntStream.range(0, log.holdingTimes().size())
                    .mapToDouble(log.holdingTimes()::duration)
                    .filter(length -> length > 0)
                    .min()
                    .orElse(0)
                / 2,
            inquiry.progress());
    estimateAll(fitter);
  }

  /**
   * A faulty candidate is dropped for all states, so that they are chosen from the same families.
   */
  private void estimateAll(Fitter fitter) {
    try {
      Parallel.forEach(
          estimates.length,
          Parallel.cores(),
          state ->
              estimates[state] =
                  samples.get(state).complete() == 0 ? null : estimate(state, fitter));
    } catch (FamilyFailure failure) {
      if (arguments.find(LogEstimator.LAW).isPresent()) {
        throw StudyException.at(
            0, failure.getMessage(), "Tell the plug-in's maker, or choose another --law.");
      }
      warnings.warning(
          null,
          failure.getMessage() + "; it was left out of the choice of law",
          "Tell the plug-in's maker, or remove the plug-in.");
      estimateAll(fitter.without(failure.family()));
    }
  }

  private boolean isCounting() {
    return method.equals(LogEstimator.COUNTS);
  }

  private StateEstimate estimate(int state, Fitter fitter) {
    double confidence = arguments.get(Options.CONFIDENCE);
    try {
      return isCounting()
          ? new CountingEstimate(samples.get(state), confidence)
          : LikelihoodEstimate.of(
              fitter,
              samples.get(state),
              arguments.find(LogEstimator.LAW).map(FamilyText::read),
              confidence);
    } catch (NumericalException | IllegalArgumentException failure) {
      throw StudyException.at(
          0,
          "the state "
              + Names.quote(log.states().get(state))
              + " cannot be fitted, as "
              + failure.getMessage(),
          "Try --law exponential, or --method counts.");
    }
  }

  @Override
  public List<Table> write(SemiMarkovProcess process) {
    ProcessUpdate update = new ProcessUpdate(process, log, warnings);
    String unit = TimeUnits.symbol(log.timeUnit());
    List<Entry> stateEntries = new ArrayList<>();
    List<Entry> arcEntries = new ArrayList<>();
    FitTables fits = new FitTables(arguments, unit, warnings);
    Diagnostics checks = new Diagnostics(log, warnings);
    for (int number = 0; number < estimates.length; number++) {
      State state = update.state(number);
      Sample sample = samples.get(number);
      StateEstimate estimate = estimates[number];
      stateEntries.add(
          Entry.of(
              Quantity.of("complete", "Complete"), Subject.of(state), Value.of(sample.complete())));
      stateEntries.add(
          Entry.of(
              Quantity.of("censored", "Censored"),
              Subject.of(state),
              Value.of(holdingTimes[number].length - sample.complete())));
      warnOfFew(state, sample, update.hadArcs(number));
      if (estimate != null) {
        stateEntries.add(
            Entry.of(
                Quantity.of("mean-holding-time", "Mean holding time").in(unit),
                Subject.of(state),
                Values.of(estimate.meanHoldingTime())));
        List<ProcessArc> arcs = update.set(number, estimate.exits());
        arcEntries.addAll(transitions(arcs, sample, estimate));
        if (estimate instanceof LikelihoodEstimate fitted) {
          fits.add(state, arcs, sample, fitted);
          checks.fit(state, sample, fitted.fit());
        }
        checks.assumptions(state, holdingTimes[number]);
      }
    }
    String level = Digits.plain(100 * arguments.get(Options.CONFIDENCE)) + "% ";
    List<String> notes = new ArrayList<>(log.notes());
    notes.add(
        isCounting()
            ? "Means are of complete holding times only, with "
                + level
                + "Student intervals, on a log scale where they would reach 0."
            : "By maximum likelihood with censoring, as "
                + (method.equals("competing") ? "racing clocks" : "a mixture")
                + ", with "
                + level
                + "Wald intervals.");
    return Stream.of(
            List.of(
                new Table("Holding times", Table.Layout.BY_SUBJECT, "State", stateEntries, notes),
                Table.bySubject(
                    "Transitions",
                    "Arc",
                    arcEntries,
                    "Probabilities have "
                        + level
                        + (isCounting()
                            ? "Wilson intervals."
                            : "Wald intervals, and allow for the censored holding times."))),
            fits.tables(),
            List.of(checks.table()),
            fits.curves(),
            realisation(unit))
        .flatMap(List::stream)
        .filter(table -> !table.entries().isEmpty())
        .toList();
  }

  @Override
  public void redraw(SemiMarkovProcess process, RandomGenerator random) {
    ProcessUpdate update = new ProcessUpdate(process, log, new Findings());
    for (int state = 0; state < estimates.length; state++) {
      if (estimates[state] != null) {
        List<EstimatedArc> drawn = estimates[state].exitsFor(samples.get(state).redrawn(random));
        update.set(
            state,
            estimates[state].exits().stream()
                .map(
                    exit ->
                        drawn.stream()
                            .filter(other -> other.target() == exit.target())
                            .findFirst()
                            .orElseGet(exit::untaken))
                .toList());
      }
    }
  }

  private static List<Entry> transitions(
      List<ProcessArc> arcs, Sample sample, StateEstimate estimate) {
    int[] targets = sample.targets();
    return IntStream.range(0, arcs.size())
        .boxed()
        .flatMap(
            arc ->
                Stream.of(
                    Entry.of(
                        Quantity.of("transitions", "Transitions"),
                        Subject.of(arcs.get(arc)),
                        Value.of(sample.lengths(next -> next == targets[arc]).length)),
                    Entry.of(
                        Quantity.of("transition-probability", "Transition probability"),
                        Subject.of(arcs.get(arc)),
                        Values.of(estimate.probability(arc)))))
        .toList();
  }

  private void warnOfFew(State state, Sample sample, boolean hadArcs) {
    int complete = sample.complete();
    int all = sample.nexts().length;
    if (complete == 0 && !log.ofLifetimes()) {
      warnings.warning(
          state,
          "no stay in it is complete, so "
              + (hadArcs ? "its arcs keep their numbers" : "the model never leaves it"),
          hadArcs
              ? ""
              : "If it does not absorb, give it an arc by hand or use a longer log. If it only marks holding times as censored, give --map \""
                  + Names.of(state)
                  + "=censored\".");
    } else if (complete == 1 && isCounting()) {
      warnings.warning(
          state,
          "only one holding time in it is complete, so its mean has no interval",
          "Use a longer log.");
    }
    if (complete > 0 && all > 2 && all >= (isCounting() ? 2 : 5) * complete) {
      warnings.warning(
          state,
          (all - complete)
              + " of its "
              + all
              + " stays are censored, and "
              + (isCounting()
                  ? "leaving them out may make its mean too short"
                  : "so its mean depends much on the choice of law"),
          isCounting() ? "Use --method mixture, or a longer log." : "Use a longer log.");
    }
  }

  /** The holding times of the first unit, for as long as they follow one another. */
  private List<Table> realisation(String unit) {
    if (arguments.find(LogEstimator.POINTS).isEmpty()
        || log.holdingTimes().hasBounds()
        || !log.groups().names().isEmpty()) {
      return List.of();
    }
    HoldingTimes all = log.holdingTimes();
    int end =
        IntStream.range(1, all.size())
            .filter(holdingTime -> all.previous(holdingTime) == HoldingTimes.UNKNOWN)
            .findFirst()
            .orElse(all.size());
    Realisation history =
        new Realisation(
            OptionalDouble.of(
                IntStream.range(0, end).mapToDouble(all::duration).reduce(0, Double::sum)));
    boolean more = true;
    for (int holdingTime = 0; holdingTime < end && more; holdingTime++) {
      more = history.add(log.states().get(all.state(holdingTime)), all.duration(holdingTime));
    }
    if (more) {
      history.add(
          log.states()
              .get(
                  all.next(end - 1) == HoldingTimes.UNKNOWN
                      ? all.state(end - 1)
                      : all.next(end - 1)),
          Double.POSITIVE_INFINITY);
    }
    return List.of(history.table(unit));
  }
}
