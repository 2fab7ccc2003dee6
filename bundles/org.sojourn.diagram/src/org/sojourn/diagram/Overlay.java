package org.sojourn.diagram;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Studies;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.math.Digits;
import org.sojourn.model.Element;
import org.sojourn.model.SemiMarkovProcess;

/**
 * A result as it is painted on a diagram.
 *
 * @param values what to write beside nodes
 * @param routes for each element on a ranked path, the share that passes it
 * @param legend what these mean, a line each
 */
public record Overlay(
    Map<Element, Value.Numeric> values,
    Map<Element, Double> routes,
    List<String> legend,
    boolean stale) {
  /** No result. */
  public static final Overlay NONE = new Overlay(Map.of(), Map.of(), List.of(), false);

  /**
   * What the result paints for its first scenario. Of several quantities, that of a policy is
   * shown, or else the first.
   */
  public static Overlay of(Result result) {
    List<Entry> painted =
        result.tables().stream()
            .sorted(
                Comparator.comparing(
                    table ->
                        table.entries().stream()
                            .noneMatch(entry -> entry.quantity().paint() == Quantity.Paint.POLICY)))
            .flatMap(table -> table.entries().stream())
            .filter(
                entry ->
                    (entry.quantity().paint() == Quantity.Paint.VALUE
                            || entry.quantity().paint() == Quantity.Paint.ROUTE)
                        && entry.value() instanceof Value.Numeric)
            .toList();
    Map<Element, Value.Numeric> values = new HashMap<>();
    Map<Element, Double> routes = new HashMap<>();
    Map<Quantity.Paint, Quantity> shown = new EnumMap<>(Quantity.Paint.class);
    String scenario = painted.isEmpty() ? "" : painted.get(0).scenario();
    for (Entry entry : painted) {
      Quantity quantity = entry.quantity();
      if (entry.scenario().equals(scenario)
          && Double.isNaN(entry.time())
          && shown.computeIfAbsent(quantity.paint(), paint -> quantity).equals(quantity)) {
        Value.Numeric value = (Value.Numeric) entry.value();
        entry
            .subject()
            .elements()
            .forEach(
                quantity.paint() == Quantity.Paint.VALUE
                    ? element -> values.putIfAbsent(element, value)
                    : element -> routes.merge(element, value.number(), Double::sum));
      }
    }
    List<String> legend =
        shown.values().stream()
            .map(
                quantity ->
                    (quantity.paint() == Quantity.Paint.VALUE
                            ? "Blue: " + quantity.heading().toLowerCase(Locale.ROOT)
                            : "Orange: main paths, thicker for a larger share")
                        + (scenario.isEmpty() ? "" : " (scenario " + scenario + ")"))
            .toList();
    List<Element> best = bestArcs(result);
    best.forEach(arc -> routes.put(arc, 1.0));
    return new Overlay(
        values,
        routes,
        best.isEmpty()
            ? legend
            : Stream.concat(legend.stream(), Stream.of("Orange: the best action in each state"))
                .toList(),
        false);
  }

  /** The arcs of the best actions, in the first scenario that has any. */
  private static List<Element> bestArcs(Result result) {
    List<Entry> actions =
        result
            .entries()
            .filter(entry -> entry.quantity().paint() == Quantity.Paint.POLICY)
            .toList();
    Map<Element, String> best = new HashMap<>();
    actions.stream()
        .filter(entry -> entry.scenario().equals(actions.get(0).scenario()))
        .forEach(
            entry ->
                entry
                    .subject()
                    .elements()
                    .forEach(state -> best.putIfAbsent(state, entry.value().display())));
    return best.keySet().stream()
        .flatMap(state -> Studies.enclosing(state, SemiMarkovProcess.class).stream())
        .distinct()
        .flatMap(process -> process.getArcs().stream())
        .filter(arc -> Studies.action(arc).equals(best.get(arc.getSource())))
        .map(Element.class::cast)
        .toList();
  }

  /** The same, marked as being from before the last edit. */
  public Overlay outdated() {
    return new Overlay(values, routes, legend, true);
  }

  /** The text beside a node, if it has a value. */
  public Optional<String> text(Element element) {
    return Optional.ofNullable(values.get(element)).map(value -> brief(value));
  }

  /** How much of the ranked paths passes the element, where 1 is the most that passes any. */
  public double strength(Element element) {
    return routes.containsKey(element) ? routes.get(element) / Collections.max(routes.values()) : 0;
  }

  /** The colour of that text. */
  public int colour() {
    return stale ? Ink.tint(Ink.QUIET, 0.6) : Ink.RESULT;
  }

  /** Short enough to fit in a state, and with no digit that its bounds do not support. */
  private static String brief(Value.Numeric value) {
    double number = value.number();
    if (value.error() > 1e-4 * Math.abs(number)) {
      return value.display(3);
    }
    return number > 0 && number < 1e-3
        ? String.format(Locale.ROOT, "%.2e", number).replace("e-0", "e-")
        : Digits.significant(number, number < 0.01 ? 3 : 4);
  }
}
