package org.sojourn.report.advice;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.decision.AdviceTable;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.model.Parameter;

/**
 * What would change the advice.
 *
 * @param table the nearest turning points, the smallest change first; absent if there is none
 * @param remarks sentences on what the table leaves out
 */
public record Turns(Optional<Grid> table, List<String> remarks) {
  private static final int MOST = 6;

  /** For a decision that is undecided. */
  static final Turns NO_ADVICE =
      new Turns(
          Optional.empty(), List.of("There is no advice to change. Better figures may settle it."));

  static Turns of(AdviceRows rows) {
    Map<Subject, List<Entry>> searches =
        rows.entries(AdviceTable.TURNING_POINTS).stream()
            .collect(
                Collectors.groupingBy(Entry::subject, LinkedHashMap::new, Collectors.toList()));
    List<List<Entry>> turning = new ArrayList<>();
    Map<Parameter, List<Value>> holding = new LinkedHashMap<>();
    searches.forEach(
        (subject, entries) -> {
          Parameter parameter = (Parameter) subject.elements().get(0);
          AdviceRows.value(entries, "holds-to")
              .ifPresentOrElse(
                  end -> holding.computeIfAbsent(parameter, any -> new ArrayList<>()).add(end),
                  () -> turning.add(row(parameter, entries)));
        });
    List<String> remarks = new ArrayList<>();
    if (!turning.isEmpty()) {
      remarks.add(
          "Each row changes one parameter alone."
              + (turning.size() > MOST
                  ? " Larger changes that also turn it: " + (turning.size() - MOST) + "."
                  : ""));
    }
    List<String> idle =
        holding.entrySet().stream()
            .filter(each -> each.getValue().size() == 2)
            .map(each -> span(each.getKey(), each.getValue()))
            .toList();
    if (!idle.isEmpty()) {
      remarks.add("The advice stays the same with " + Names.list(idle) + ".");
    }
    return new Turns(
        Optional.of(turning)
            .filter(any -> !turning.isEmpty())
            .map(
                any ->
                    Grid.of(
                        Table.bySubject(
                            "",
                            "If this goes",
                            turning.stream().limit(MOST).flatMap(List::stream).toList()))),
        remarks);
  }

  /** Whether there is nothing to say, as when the search has not been made. */
  public boolean isEmpty() {
    return table.isEmpty() && remarks.isEmpty();
  }

  private static String span(Parameter parameter, List<Value> ends) {
    DoubleSummaryStatistics range =
        ends.stream().mapToDouble(end -> ((Value.Numeric) end).number()).summaryStatistics();
    String upper =
        AdviceRows.amount(
            Value.of(Double.parseDouble(Digits.trimmed(range.getMax(), 3))), parameter);
    return parameter.getName()
        + (range.getMin() == range.getMax()
            ? " at " + upper + " (no other value was tried)"
            : " from " + Digits.trimmed(range.getMin(), 3) + " to " + upper);
  }

  private static List<Entry> row(Parameter parameter, List<Entry> entries) {
    Value.Numeric present =
        (Value.Numeric) AdviceRows.value(entries, "present-value").orElseThrow();
    Value.Numeric turning =
        (Value.Numeric) AdviceRows.value(entries, "turning-value").orElseThrow();
    double percent = 100 * (turning.number() - present.number()) / Math.abs(present.number());
    Subject subject =
        new Subject(
            Studies.isBlank(parameter.getDescription())
                ? parameter.getName()
                : parameter.getDescription(),
            "",
            List.of(parameter));
    BiFunction<String, String, Entry> cell =
        (head, text) -> Entry.of(Quantity.of(head, head), subject, Value.of(text));
    return List.of(
        cell.apply("from", Digits.trimmed(present.number(), 4)),
        cell.apply("to", AdviceRows.amount(turning, parameter)),
        cell.apply("by", (percent > 0 ? "+" : "−") + Digits.trimmed(Math.abs(percent), 2) + "%"),
        cell.apply(
            "the advice is", AdviceRows.value(entries, "turning-advice").orElseThrow().display()));
  }
}
