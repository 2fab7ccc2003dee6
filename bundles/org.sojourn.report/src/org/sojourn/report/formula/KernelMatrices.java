package org.sojourn.report.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.model.Arc;
import org.sojourn.model.Model;
import org.sojourn.model.Node;

/**
 * The kernel Q(t) and the matrix P of a process, with 0 for a missing arc. The states are numbered
 * from 0.
 *
 * @param matrices Q(t), and then P for each scenario
 */
public record KernelMatrices(List<String> states, List<Matrix> matrices) {
  private static final int MOST_STATES = 30;

  /** A cell: its text, or the indices of an entry of the kernel. */
  record Cell(String text, boolean isKernel) {}

  /** A square matrix with its name. The scenario may be empty. */
  record Matrix(String name, String scenario, List<List<Cell>> rows) {}

  /** Those of a table of transition probabilities, unless the process is too large for a page. */
  public static Optional<KernelMatrices> of(Table table) {
    List<Entry> entries =
        table.entries().stream()
            .filter(entry -> entry.quantity().paint() == Quantity.Paint.KERNEL)
            .toList();
    List<Node> states =
        entries.stream()
            .limit(1)
            .flatMap(entry -> entry.subject().elements().stream())
            .flatMap(arc -> Studies.enclosing(arc, Model.class).stream())
            .flatMap(model -> Studies.nodes(model).stream())
            .toList();
    if (states.isEmpty()
        || states.size() > MOST_STATES
        || entries.size() < table.entries().size()) {
      return Optional.empty();
    }
    Map<String, Map<List<Node>, String>> byScenario = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Arc arc = (Arc) entry.subject().elements().get(0);
      byScenario
          .computeIfAbsent(entry.scenario(), any -> new HashMap<>())
          .put(
              Arrays.asList(arc.getSource(), arc.getTarget()),
              Digits.trimmed(((Value.Numeric) entry.value()).number(), 4));
    }
    String between = states.size() > 10 ? "," : "";
    List<Matrix> matrices =
        new ArrayList<>(
            List.of(
                matrix(
                    "Q(t)",
                    "",
                    states.size(),
                    (i, j) ->
                        byScenario.values().stream()
                                .anyMatch(
                                    arcs -> arcs.containsKey(List.of(states.get(i), states.get(j))))
                            ? new Cell(i + between + j, true)
                            : new Cell("0", false))));
    boolean same = Set.copyOf(byScenario.values()).size() == 1;
    byScenario.entrySet().stream()
        .limit(same ? 1 : byScenario.size())
        .forEach(
            each ->
                matrices.add(
                    matrix(
                        "P",
                        same ? "" : each.getKey(),
                        states.size(),
                        (i, j) ->
                            new Cell(
                                each.getValue()
                                    .getOrDefault(List.of(states.get(i), states.get(j)), "0"),
                                false))));
    return Optional.of(new KernelMatrices(Names.all(states), matrices));
  }

  private static Matrix matrix(
      String name, String scenario, int size, BiFunction<Integer, Integer, Cell> cell) {
    return new Matrix(
        name,
        scenario,
        IntStream.range(0, size)
            .mapToObj(i -> IntStream.range(0, size).mapToObj(j -> cell.apply(i, j)).toList())
            .toList());
  }

  /** The sentence that says which number stands for which state. */
  String key() {
    return IntStream.range(0, states.size())
        .mapToObj(i -> i + " is " + states.get(i))
        .collect(Collectors.joining(", ", "The states are numbered: ", "."));
  }
}
