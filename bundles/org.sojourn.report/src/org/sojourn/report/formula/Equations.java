package org.sojourn.report.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.formula.Operator;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;

/**
 * The formulas of a table for a reader. A sum that occurs several times, or that is too long for a
 * fraction, gets a name and an equation of its own: D if it divides a result, and else S.
 *
 * @param scenario empty if all scenarios have the same formulas
 * @param states the names that subscripts are made of
 */
public record Equations(String scenario, List<Equation> equations, Set<String> states) {
  private static final int LONG_SUM = 8;

  /** A symbol and what it equals. */
  public record Equation(String symbol, Formula value) {}

  /** Whether the table's values are formulas. */
  public static boolean areIn(Table table) {
    return !table.entries().isEmpty()
        && table.entries().stream()
            .allMatch(entry -> entry.quantity().paint() == Quantity.Paint.FORMULA);
  }

  /** One set for each scenario, or a single one if they agree. */
  public static List<Equations> of(Table table) {
    Map<String, List<Equation>> byScenario = new LinkedHashMap<>();
    table
        .entries()
        .forEach(
            entry ->
                byScenario
                    .computeIfAbsent(entry.scenario(), any -> new ArrayList<>())
                    .add(
                        new Equation(
                            entry.subject().description(),
                            Formula.parse(entry.value().display()))));
    Set<String> states =
        table.entries().stream()
            .map(entry -> entry.subject().description().replaceFirst("^[^_]*_", ""))
            .collect(Collectors.toSet());
    boolean same = Set.copyOf(byScenario.values()).size() == 1;
    return byScenario.entrySet().stream()
        .limit(same ? 1 : byScenario.size())
        .map(
            each ->
                new Equations(
                    same ? "" : each.getKey(), new Naming(each.getValue()).shortened(), states))
        .toList();
  }

  /** The equations in Sojourn's syntax, a line each. */
  public List<String> lines() {
    return equations.stream()
        .map(each -> FormulaText.spell(each.symbol) + " = " + text(each.value))
        .toList();
  }

  /** With brackets only around the sums, as products bind first. */
  private static String text(Formula formula) {
    if (!(formula instanceof Formula.Series series)
        || !isSum(formula) && factors(formula, true).equals(List.of(formula))) {
      return new FormulaPrinter().number(formula);
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < series.parts().size(); i++) {
      Formula part = series.parts().get(i);
      boolean bare =
          !(part instanceof Formula.Series)
              || isSum(formula) && !factors(part, true).equals(List.of(part));
      text.append(i == 0 ? "" : " " + series.operators().get(i - 1).symbol() + " ")
          .append(bare ? text(part) : "(" + text(part) + ")");
    }
    return text.toString();
  }

  /** A symbol's letter, and then its subscript if it has one. */
  List<String> letterAndSubscript(String symbol) {
    String[] parts = symbol.split("_", 2);
    if (parts.length < 2 || !parts[0].matches("[pTPDS]|pi")) {
      return List.of(symbol);
    }
    String rest = parts[1];
    for (int at = rest.indexOf('_');
        at >= 0 && parts[0].equals("p");
        at = rest.indexOf('_', at + 1)) {
      if (states.contains(rest.substring(0, at)) && states.contains(rest.substring(at + 1))) {
        return List.of("p", rest.substring(0, at) + "," + rest.substring(at + 1));
      }
    }
    return List.of(parts[0].replace("pi", "π"), rest);
  }

  static boolean isSum(Formula formula) {
    return formula instanceof Formula.Series series
        && List.of(Operator.PLUS, Operator.MINUS).contains(series.operators().get(0));
  }

  /**
   * The factors of a product above its line, or those below. Any other formula is its own only
   * factor.
   */
  static List<Formula> factors(Formula formula, boolean above) {
    if (!(formula instanceof Formula.Series series)
        || !List.of(Operator.TIMES, Operator.DIVIDED).contains(series.operators().get(0))) {
      return above ? List.of(formula) : List.of();
    }
    return IntStream.range(0, series.parts().size())
        .filter(i -> above == (i == 0 || series.operators().get(i - 1) == Operator.TIMES))
        .mapToObj(series.parts()::get)
        .toList();
  }

  /** Finds the sums to name. */
  private static final class Naming {
    private final List<Equation> given;
    private final Map<Formula, Integer> counts = new HashMap<>();
    private final Set<Formula> denominators = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<Formula, String> names = new HashMap<>();
    private final Deque<Formula> undefined = new ArrayDeque<>();

    Naming(List<Equation> given) {
      this.given = given;
      for (Equation equation : given) {
        count(equation.value);
        equation.value.names().forEach(taken::add);
        factors(equation.value, false).stream()
            .filter(Equations::isSum)
            .reduce((first, last) -> last)
            .ifPresent(denominators::add);
      }
    }

    /** What lies within a sum counts once, however often that sum occurs. */
    private void count(Formula formula) {
      if (!isSum(formula) || counts.merge(formula, 1, Integer::sum) == 1) {
        formula.parts().forEach(this::count);
      }
    }

    List<Equation> shortened() {
      List<Equation> all = new ArrayList<>();
      given.forEach(
          equation -> all.add(new Equation(equation.symbol, equation.value.with(this::shorten))));
      while (!undefined.isEmpty()) {
        Formula sum = undefined.pop();
        all.add(new Equation(names.get(sum), sum.with(this::shorten)));
      }
      return all;
    }

    private Formula shorten(Formula formula) {
      long leaves = leaves(formula);
      if (!isSum(formula)
          || leaves <= LONG_SUM
              && (counts.get(formula) < 2 || leaves < 3 && !denominators.contains(formula))) {
        return formula.with(this::shorten);
      }
      if (!names.containsKey(formula)) {
        String letter = denominators.contains(formula) ? "D" : "S";
        names.put(
            formula,
            Stream.concat(
                    Stream.of("D").filter(letter::equals).filter(any -> denominators.size() == 1),
                    Stream.iterate(1, number -> number + 1).map(number -> letter + "_" + number))
                .filter(taken::add)
                .findFirst()
                .orElseThrow());
        undefined.add(formula);
      }
      return new Formula.Name(names.get(formula));
    }

    private static long leaves(Formula formula) {
      return Math.max(1, formula.parts().stream().mapToLong(Naming::leaves).sum());
    }
  }
}
