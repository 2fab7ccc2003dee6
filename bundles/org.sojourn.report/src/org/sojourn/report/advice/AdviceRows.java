package org.sojourn.report.advice;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.Studies;
import org.sojourn.core.decision.AdviceTable;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.model.Decision;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Variable;

/** The rows of a result that are about one decision in one scenario. */
record AdviceRows(Decision decision, List<Table> tables, String scenario) {
  /** The entries of one kind of table; none if the result lacks it. */
  List<Entry> entries(AdviceTable kind) {
    return tables.stream()
        .filter(table -> table.title().equals(kind.title(decision)))
        .map(
            table ->
                table.entries().stream()
                    .filter(
                        entry -> entry.scenario().isEmpty() || entry.scenario().equals(scenario))
                    .toList())
        .filter(entries -> !entries.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** A row of the table of the decision itself. */
  Optional<Value> stated(String quantity) {
    return value(entries(AdviceTable.DECISION), quantity);
  }

  /** The measure, or for a choice the best expected consequence. */
  Value.Numeric value() {
    return (Value.Numeric) stated("decision-value").orElseThrow();
  }

  /** The share of the samples that gave the advice, if any were drawn. */
  Optional<Value.Numeric> chance(String advice) {
    return entries(AdviceTable.CHANCES).stream()
        .filter(entry -> entry.subject().name().equals(decision.getName() + "/" + advice))
        .map(entry -> (Value.Numeric) entry.value())
        .findFirst();
  }

  /** How many valid samples those shares are of. */
  long samples() {
    List<Entry> all =
        tables.stream()
            .flatMap(table -> table.entries().stream())
            .filter(entry -> entry.scenario().equals(scenario))
            .toList();
    ToDoubleFunction<String> count =
        quantity -> value(all, quantity).map(found -> ((Value.Numeric) found).number()).orElse(0.0);
    return Math.round(count.applyAsDouble("samples") - count.applyAsDouble("invalid-samples"));
  }

  /** The number with the unit of the decision's measure. */
  String amount(Value value) {
    return amount(value, decision.getMeasure());
  }

  static String amount(Value value, Variable variable) {
    Value.Numeric number = (Value.Numeric) value;
    String text =
        !number.isBounded()
            ? Digits.trimmed(number.number(), 4)
            : number.statistical() ? number.display() : number.display(4);
    return Studies.isBlank(variable.getUnit()) ? text : text + " " + variable.getUnit();
  }

  static Optional<Value> value(List<Entry> entries, String quantity) {
    return entries.stream()
        .filter(entry -> entry.quantity().id().equals(quantity))
        .map(Entry::value)
        .findFirst();
  }

  /** The name, and then its description in brackets if it has one. */
  static String described(NamedElement element) {
    String description = Objects.requireNonNullElse(element.getDescription(), "").strip();
    return element.getName()
        + (description.isEmpty() ? "" : " (" + description.replaceFirst("\\.$", "") + ")");
  }
}
