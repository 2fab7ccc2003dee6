package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.estimation.internal.log.Log;
import org.sojourn.estimation.internal.panel.Panel;
import org.sojourn.estimation.internal.panel.PanelFit;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.stochastic.spi.Values;

/** A Markov process estimated from visits, and its report. */
final class PanelEstimation implements Estimates {
  private final Inquiry inquiry;
  private final Log log;
  private final String origin;
  private final Panel panel;
  private final PanelFit fit;
  private final double confidence;

  PanelEstimation(Inquiry inquiry, Log log) {
    this.inquiry = inquiry;
    this.log = log;
    confidence = inquiry.arguments().get(Options.CONFIDENCE);
    PanelOptions options = new PanelOptions(inquiry, log);
    panel = options.panel();
    origin = options.origin();
    try {
      fit = PanelFit.of(panel, inquiry.progress());
    } catch (NumericalException failure) {
      throw StudyException.at(
          0,
          "the visits cannot be fitted, as " + failure.getMessage(),
          "If the rows date the changes closely, leave out --method panel.");
    }
  }

  private List<Panel.Move> leaving(int state) {
    return panel.arcs().stream().filter(arc -> arc.from() == state).toList();
  }

  /**
   * Rates are written as racing clocks. These have no rate of 0, so a state with such an arc gets
   * probabilities and one law instead, and so do all states that scenarios will differ in.
   */
  private List<ProcessArc> set(ProcessUpdate update, int state, PanelFit found) {
    List<Panel.Move> arcs = leaving(state);
    double exit = found.exit(state);
    if (exit == 0) {
      return List.of();
    }
    boolean racing =
        log.groups().names().isEmpty()
            && arcs.stream().allMatch(arc -> found.rate(arc) > 0)
            && update.leadsOnlyTo(state, arcs.stream().map(Panel.Move::to).toList());
    return update.set(
        state,
        arcs.stream()
            .map(
                arc ->
                    new EstimatedArc(
                        arc.to(),
                        racing ? null : Digits.trimmed(found.rate(arc) / exit, 14),
                        "exponential(rate="
                            + Digits.trimmed(racing ? found.rate(arc) : exit, 10)
                            + ")"))
            .toList());
  }

  @Override
  public List<Table> write(SemiMarkovProcess process) {
    ProcessUpdate update = new ProcessUpdate(process, log, inquiry.warnings());
    String unit = TimeUnits.symbol(log.timeUnit());
    List<Entry> states = new ArrayList<>();
    List<Entry> rates = new ArrayList<>();
    for (int number = 0; number < panel.states(); number++) {
      State state = update.state(number);
      List<ProcessArc> arcs = set(update, number, fit);
      if (arcs.isEmpty() && (panel.isLeft(number) || update.hadArcs(number))) {
        inquiry
            .warnings()
            .warning(
                state,
                "the visits never show that it is left, so "
                    + (update.hadArcs(number)
                        ? "its arcs keep their numbers"
                        : "the model never leaves it"),
                "If it does not absorb, use a longer log.");
      }
      if (!arcs.isEmpty()) {
        states.add(
            Entry.of(
                Quantity.of("mean-holding-time", "Mean holding time").in(unit),
                Subject.of(state),
                Values.of(fit.meanHoldingTime(number, confidence))));
      }
      for (int i = 0; i < arcs.size(); i++) {
        rates.addAll(entries(arcs.get(i), leaving(number).get(i), unit));
      }
    }
    if (!fit.isClear()) {
      inquiry
          .warnings()
          .warning(
              null,
              "the likelihood has no clear maximum, so the rates are doubtful and have no intervals",
              "The visits may be too far apart to tell so many rates. Name fewer arcs with --arcs, or merge states with --map.");
    }
    List<String> notes = new ArrayList<>(log.notes());
    notes.add(
        "By maximum likelihood for a Markov process that is seen only at visits, with "
            + Digits.plain(100 * confidence)
            + "% Wald intervals.");
    List<Table> tables = new ArrayList<>();
    tables.add(new Table("Holding times", Table.Layout.BY_SUBJECT, "State", states, notes));
    tables.add(Table.bySubject("Rates", "Arc", rates, origin));
    tables.add(
        FitTables.likelihood(fit.logLikelihood(), 2 * (panel.arcs().size() - fit.logLikelihood())));
    tables.addAll(new PanelChecks(log, panel, fit, update::state).tables(inquiry, unit));
    return tables;
  }

  private List<Entry> entries(ProcessArc arc, Panel.Move move, String unit) {
    if (fit.rate(move) == 0) {
      inquiry
          .warnings()
          .warning(
              arc,
              "the visits are explained best without it, so its rate is 0 and has no interval",
              "If it is merely rare, use a longer log, or set it by hand.");
    } else if (fit.isOpen(move)) {
      inquiry
          .warnings()
          .warning(
              arc,
              "the visits hardly limit its rate, which may be far from the estimate",
              "Its state may last much less than the time between visits. Merge it with another by --map.");
    }
    return List.of(
        Entry.of(
            Quantity.of("rate", "Rate").in(unit.isEmpty() ? "" : "1/" + unit),
            Subject.of(arc),
            Values.of(fit.rate(move, confidence))),
        Entry.of(
            Quantity.of("transition-probability", "Transition probability"),
            Subject.of(arc),
            Values.of(fit.probability(move, confidence))));
  }

  @Override
  public void redraw(SemiMarkovProcess process, RandomGenerator random) {
    ProcessUpdate update = new ProcessUpdate(process, log, new Findings());
    PanelFit drawn = PanelFit.of(panel.redrawn(random), Progress.NONE);
    for (int state = 0; state < panel.states(); state++) {
      if (drawn.exit(state) == 0 && fit.exit(state) > 0) {
        throw new NumericalException("it never leaves " + Names.quote(log.states().get(state)));
      }
      set(update, state, drawn);
    }
  }
}
