package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.estimation.internal.log.HoldingTimes;
import org.sojourn.estimation.internal.log.Log;
import org.sojourn.estimation.internal.panel.Panel;
import org.sojourn.estimation.internal.panel.PanelFit;
import org.sojourn.math.Digits;
import org.sojourn.math.linear.Vectors;
import org.sojourn.model.State;

/**
 * Sets what the visits found beside what the fitted process expects, each time from the visit
 * before. Dated entries and censored visits are left out, as their times are not chosen by the
 * observer.
 */
final class PanelChecks {
  private static final int MOST_BINS = 12;
  private static final int FEWEST_IN_BIN = 15;
  private static final double FAR = 4;
  private static final double FEW = 5;

  /** A visit, at a time after its unit's first, with the chance that it had to find each state. */
  private record Visit(double time, Panel.Step step, double[] chances) {}

  private final Log log;
  private final IntFunction<State> states;
  private final List<Visit> visits = new ArrayList<>();

  PanelChecks(Log log, Panel panel, PanelFit fit, IntFunction<State> states) {
    this.log = log;
    this.states = states;
    HoldingTimes steps = log.holdingTimes();
    Function<Panel.Step, double[]> forecast = fit.forecast();
    Map<Panel.Step, double[]> known = new HashMap<>();
    boolean[] left = new boolean[panel.states()];
    IntStream.range(0, left.length).forEach(state -> left[state] = fit.exit(state) > 0);
    double time = 0;
    for (int i = 0; i < steps.size(); i++) {
      Panel.Step step = PanelOptions.step(steps, i);
      time = (steps.previous(i) == HoldingTimes.UNKNOWN ? 0 : time) + step.gap();
      if (step.to() >= 0 && !panel.isDated(step) && left[step.from()]) {
        visits.add(new Visit(time, step, known.computeIfAbsent(step, forecast)));
      }
    }
    visits.sort(Comparator.comparingDouble(Visit::time));
  }

  List<Table> tables(Inquiry inquiry, String unit) {
    List<Table> tables = new ArrayList<>(List.of(pairs(inquiry.warnings())));
    List<List<Visit>> bins = bins();
    if (inquiry.arguments().find(LogEstimator.POINTS).isPresent() && bins.size() > 1) {
      IntStream.range(0, log.states().size())
          .filter(state -> visits.stream().anyMatch(visit -> visit.chances[state] > 0))
          .forEach(state -> tables.add(curve(state, bins, unit)));
    }
    return tables.stream().filter(table -> !table.entries().isEmpty()).toList();
  }

  private Table pairs(Findings warnings) {
    int size = log.states().size();
    double[][] found = new double[size][size];
    double[][] expected = new double[size][size];
    for (Visit visit : visits) {
      found[visit.step.from()][visit.step.to()]++;
      Vectors.add(expected[visit.step.from()], 1, visit.chances);
    }
    List<Entry> entries = new ArrayList<>();
    List<String> off = new ArrayList<>();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        Subject pair =
            Subject.NONE.called(log.states().get(from) + " then " + log.states().get(to));
        if (expected[from][to] > 0) {
          entries.add(
              Entry.of(
                  Quantity.of("observed-visits", "Observed"), pair, Value.of(found[from][to])));
          entries.add(
              Entry.of(
                  Quantity.of("expected-visits", "Fitted"),
                  pair,
                  Value.of(Math.rint(10 * expected[from][to]) / 10)));
        }
        if (Math.abs(found[from][to] - expected[from][to])
            > FAR * Math.sqrt(Math.max(FEW, expected[from][to]))) {
          off.add(Names.quote(pair.name()));
        }
      }
    }
    if (!off.isEmpty()) {
      warnings.warning(
          null,
          "the fitted process does not explain how often the visits find " + Names.list(off),
          "An arc may be missing, or the units may differ. Try other --arcs, or --by.");
    }
    return Table.bySubject(
        "Visits",
        "Found",
        entries,
        "How often two visits in a row found these states, and how often the fitted process expects that.");
  }

  /** Runs of about as many visits each, which do not part visits at one time. */
  private List<List<Visit>> bins() {
    int least = Math.max(FEWEST_IN_BIN, visits.size() / MOST_BINS);
    List<List<Visit>> bins = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= visits.size(); end++) {
      if (end == visits.size()
          || end - start >= least
              && visits.size() - end >= least / 2
              && visits.get(end).time > 1.001 * visits.get(end - 1).time) {
        bins.add(visits.subList(start, end));
        start = end;
      }
    }
    return bins;
  }

  private Table curve(int state, List<List<Visit>> bins, String unit) {
    Subject subject = Subject.of(states.apply(state));
    List<Entry> entries = new ArrayList<>();
    for (List<Visit> bin : bins) {
      double time = Double.parseDouble(Digits.trimmed(mean(bin, Visit::time), 4));
      entries.add(
          Entry.at(
              time,
              Quantity.of("observed-share", "Observed"),
              subject,
              Value.of(mean(bin, visit -> visit.step.to() == state ? 1 : 0))));
      entries.add(
          Entry.at(
              time,
              Quantity.of("fitted-share", "Fitted"),
              subject,
              Value.of(mean(bin, visit -> visit.chances[state]))));
    }
    return Table.byTime(
        "Fit: " + log.states().get(state),
        unit,
        entries,
        "The share of the visits that found this state, by the time since the unit's first visit: as observed, and as the fitted process expects from the visit before.");
  }

  private static double mean(List<Visit> bin, ToDoubleFunction<Visit> value) {
    return bin.stream().mapToDouble(value).average().orElseThrow();
  }
}
