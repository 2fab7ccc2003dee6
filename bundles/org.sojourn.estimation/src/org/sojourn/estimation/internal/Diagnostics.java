package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.sojourn.core.Findings;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.estimation.internal.fit.ObservedSurvival;
import org.sojourn.estimation.internal.fit.Sample;
import org.sojourn.estimation.internal.fit.StateFit;
import org.sojourn.estimation.internal.log.Log;
import org.sojourn.math.Digits;
import org.sojourn.model.State;

/** The table of the checks of each state, and the warnings that come of them. */
final class Diagnostics {
  /** The chance that a log which meets the assumptions still gets a warning of each kind. */
  private static final double LEVEL = 0.01;

  /**
   * Kolmogorov's 5% point, which is on the safe side for a law that was fitted to the same holding
   * times.
   */
  private static final double FAR = 1.36;

  private static final Quantity DISTANCE = Quantity.of("fit-distance", "Distance of the fit");
  private static final Quantity TREND = Quantity.of("trend-p-value", "No trend (p)");
  private static final Quantity LENGTH =
      Quantity.of("length-memory-p-value", "Length free of the past (p)");
  private static final Quantity NEXT =
      Quantity.of("next-memory-p-value", "Next state free of the past (p)");

  private final Log log;
  private final Findings warnings;
  private final List<Entry> entries = new ArrayList<>();

  Diagnostics(Log log, Findings warnings) {
    this.log = log;
    this.warnings = warnings;
  }

  void fit(State state, Sample sample, StateFit fit) {
    double distance = ObservedSurvival.of(sample).distance(fit.survival());
    entries.add(Entry.of(DISTANCE, Subject.of(state), Value.of(distance)));
    // Late entries leave few holding times at risk early on, where Kolmogorov's bound then fails.
    // So it does between inspections.
    if (sample.entries().length == 0
        && !sample.hasBrackets()
        && distance > Math.max(0.02, FAR / Math.sqrt(sample.complete()))) {
      warnings.warning(
          state,
          "its laws fit its stays poorly: the survival is off by up to "
              + Digits.trimmed(distance, 2),
          "Look at the curves with --points. Try another --law or --method, or split the state.");
    }
  }

  void assumptions(State state, int[] holdingTimes) {
    AssumptionTests tests = new AssumptionTests(log.holdingTimes(), holdingTimes);
    tests
        .trend()
        .ifPresent(
            score ->
                judge(
                    state,
                    TREND,
                    2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(score)),
                    "there is a trend in its stays, which get "
                        + (score < 0 ? "shorter" : "longer")
                        + " with time",
                    "One law then fits neither the past nor the future. Estimate from the recent part of the log."));
    String mend = "A semi-Markov process has no such memory. Split the state by what came before.";
    tests
        .lengthByPrevious()
        .ifPresent(
            p ->
                judge(
                    state, LENGTH, p, "the length of its stays depends on the state before", mend));
    tests
        .nextByPrevious()
        .ifPresent(
            p -> judge(state, NEXT, p, "where its stays lead depends on the state before", mend));
  }

  private void judge(State state, Quantity quantity, double p, String cause, String mend) {
    entries.add(Entry.of(quantity, Subject.of(state), Value.of(p)));
    if (p < LEVEL / log.states().size()) {
      warnings.warning(
          state,
          cause + " (p " + (p < 1e-12 ? "< 1e-12" : "= " + Digits.trimmed(p, 2)) + ")",
          mend);
    }
  }

  Table table() {
    return Table.bySubject(
        "Checks",
        "State",
        entries,
        "A small p speaks against what its column assumes; a state with too few holding times has none."
            + (entries.stream().anyMatch(entry -> entry.quantity() == DISTANCE)
                ? " The distance is the largest between the fitted survival and "
                    + (log.holdingTimes().hasBounds() ? "Turnbull's." : "Kaplan and Meier's.")
                : ""));
  }
}
