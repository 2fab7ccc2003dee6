package org.sojourn.semimarkov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.evaluation.Question;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.Operator;
import org.sojourn.model.Arc;
import org.sojourn.model.Node;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;

/**
 * Reads conditions on the states of a process: names of states and groups and {@code deadlock},
 * joined by commas or by {@code | & !}. A fault is a {@link FormulaException}.
 */
public final class StateSets {
  private static final String DEADLOCK = "deadlock";

  private final SemiMarkovProcess process;
  private final Map<String, List<State>> byName = new LinkedHashMap<>();

  public StateSets(SemiMarkovProcess process) {
    this.process = process;
    process.getStates().forEach(state -> byName.putIfAbsent(Names.of(state), List.of(state)));
    process.getGroups().forEach(group -> byName.putIfAbsent(Names.of(group), group.getStates()));
    Set<Node> left = process.getArcs().stream().map(Arc::getSource).collect(Collectors.toSet());
    byName.putIfAbsent(
        DEADLOCK, process.getStates().stream().filter(state -> !left.contains(state)).toList());
  }

  /** A condition as typed in an option, where a name needs no quotes unless it is in a formula. */
  public BitSet parse(String text) {
    List<String> names =
        byName.containsKey(text)
            ? List.of(text)
            : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    if (names.stream().allMatch(byName::containsKey) || !text.matches("(?s).*[|&!'\"()].*")) {
      return numbered(names.stream().flatMap(name -> named(name).stream()).toList());
    }
    Formula any = Formula.parse("any(" + text + ")");
    return union(
        any instanceof Formula.Call call ? call.arguments(1, Integer.MAX_VALUE) : List.of(any));
  }

  /** The states that meet any of the conditions. */
  public BitSet union(List<Formula> conditions) {
    BitSet states = new BitSet();
    conditions.forEach(condition -> states.or(select(condition)));
    return states;
  }

  /** The numbers of the states. */
  public BitSet numbered(Collection<State> states) {
    Set<State> wanted = new HashSet<>(states);
    BitSet numbers = new BitSet();
    IntStream.range(0, process.getStates().size())
        .filter(number -> wanted.contains(process.getStates().get(number)))
        .forEach(numbers::set);
    return numbers;
  }

  private BitSet select(Formula condition) {
    if (condition instanceof Formula.Not not) {
      BitSet states = select(not.operand());
      states.flip(0, process.getStates().size());
      return states;
    }
    if (condition instanceof Formula.Series series && series.operators().get(0) == Operator.OR) {
      return union(series.parts());
    }
    if (condition instanceof Formula.Series series && series.operators().get(0) == Operator.AND) {
      BitSet states = select(series.parts().get(0));
      series.parts().forEach(part -> states.and(select(part)));
      return states;
    }
    return numbered(
        named(
            Question.nameIn(condition)
                .orElseThrow(
                    () ->
                        new FormulaException(
                            "a condition on a process joins names with | & ! only",
                            "Put a name that is not a plain word in quotes."))));
  }

  private List<State> named(String name) {
    if (!byName.containsKey(name)) {
      throw new FormulaException(
          "there is no state or group " + Names.quote(name), Names.suggest(name, byName.keySet()));
    }
    return byName.get(name);
  }
}
