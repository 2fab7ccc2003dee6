package org.sojourn.semimarkov.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Names;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.semimarkov.Limit;
import org.sojourn.semimarkov.StateSets;

/** The limiting distribution. */
public final class SteadyState implements ProcessAnalysis {
  private static final Quantity LIMITING =
      Quantity.of("limiting-probability", "Limiting probability").painted(Quantity.Paint.VALUE);
  private static final Quantity EMBEDDED =
      Quantity.of("embedded-probability", "Embedded probability");

  @Override
  public String id() {
    return "steady-state";
  }

  @Override
  public String title() {
    return "Steady state";
  }

  @Override
  public String description() {
    return "The share of time in each state in the long run.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Options.FROM, Options.WHERE);
  }

  @Override
  public List<Table> overview(Request request) {
    return run(request);
  }

  @Override
  public List<Table> run(Request request) {
    SemiMarkovProcess process = request.model(SemiMarkovProcess.class);
    Optional<String> where = request.arguments().find(Options.WHERE);
    Optional<BitSet> wanted = where.map(text -> condition(process, text));
    Limit limit = Limit.of(request.evaluation(), process);
    List<Table> tables = new ArrayList<>();
    wanted.ifPresent(
        states ->
            tables.add(
                Table.byQuantity(
                    "Condition",
                    List.of(
                        Entry.of(
                            Quantity.of("probability", "Probability of " + where.get()),
                            Subject.NONE,
                            Value.within(limit.probability(states), limit.relativeError()))))));
    Quantity holding = ProcessAnalysis.meanHoldingTime(request);
    List<Entry> entries = new ArrayList<>();
    for (int state = 0; state < limit.kernel().size(); state++) {
      Subject subject = Subject.of(limit.kernel().state(state));
      entries.add(
          Entry.of(
              LIMITING,
              subject,
              Value.within(limit.probabilities()[state], limit.relativeError())));
      entries.add(
          Entry.of(
              EMBEDDED, subject, Value.within(limit.embedded()[state], limit.relativeError())));
      entries.add(Entry.of(holding, subject, Value.of(limit.kernel().meanHoldingTime(state))));
    }
    tables.add(
        new Table(
            "Limiting distribution", Table.Layout.BY_SUBJECT, "State", entries, notes(limit)));
    return tables;
  }

  private static BitSet condition(SemiMarkovProcess process, String text) {
    try {
      return new StateSets(process).parse(text);
    } catch (FormulaException fault) {
      throw new UsageException(
          "--where, in "
              + Names.describe(process)
              + ": "
              + fault.getMessage()
              + ". "
              + fault.mend());
    }
  }

  private static List<String> notes(Limit limit) {
    List<String> notes =
        new ArrayList<>(
            List.of(
                "The limiting probability is the long-run share of time, and the embedded one the share of steps."));
    if (limit.classes() > 1) {
      notes.add(
          "The process ends in one of "
              + limit.classes()
              + " closed classes. Each counts by the chance of ending there, so the result depends on the start.");
    }
    if (limit.relativeError() > 0) {
      notes.add(
          "Solved by iteration, to an estimated relative error of "
              + Digits.trimmed(limit.relativeError(), 1)
              + ".");
    }
    return notes;
  }
}
