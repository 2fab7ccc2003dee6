package org.sojourn.core.formula;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.math.Digits;

/** Writes formulas in another tool's syntax. By default it writes Sojourn's own. */
public class FormulaPrinter {
  /** The formula where a number is wanted. */
  public String number(Formula formula) {
    return isTruth(formula) ? asNumber(print(formula)) : print(formula);
  }

  /** The formula where a condition is wanted. */
  public String truth(Formula formula) {
    return isTruth(formula) ? print(formula) : asTruth(operand(formula, false));
  }

  /** A number, which is not negative. */
  protected String literal(double value) {
    return Digits.exact(value);
  }

  /** A name. */
  protected String name(String name) {
    return FormulaText.spell(name);
  }

  /** The negative of an operand. */
  protected String negation(String operand) {
    return "-" + operand;
  }

  /** Two operands with an operator. */
  protected String operation(String left, Operator operator, String right) {
    return left + " " + operator.symbol + " " + right;
  }

  /** A condition as 1 or 0. */
  protected String asNumber(String condition) {
    return condition;
  }

  /** The condition that an operand is not 0. */
  protected String asTruth(String operand) {
    return operand;
  }

  /** A call; see {@link #arguments}. */
  protected String call(Formula.Call call) {
    List<String> arguments = arguments(call);
    return IntStream.range(0, arguments.size())
        .mapToObj(
            i ->
                (call.labels().get(i).isEmpty() ? "" : call.labels().get(i) + "=")
                    + arguments.get(i))
        .collect(Collectors.joining(", ", call.function() + "(", ")"));
  }

  /** The arguments of a call, as text. */
  protected final List<String> arguments(Formula.Call call) {
    return IntStream.range(0, call.parts().size())
        .mapToObj(
            i ->
                i == 0 && call.function().equalsIgnoreCase("if")
                    ? truth(call.parts().get(i))
                    : number(call.parts().get(i)))
        .toList();
  }

  private String print(Formula formula) {
    if (formula instanceof Formula.Literal literal) {
      return literal.value() < 0 ? negation(literal(-literal.value())) : literal(literal.value());
    }
    if (formula instanceof Formula.Name name) {
      return name(name.name());
    }
    if (formula instanceof Formula.Negation negation) {
      return negation(operand(negation.operand(), false));
    }
    if (formula instanceof Formula.Not not) {
      return "!(" + truth(not.operand()) + ")";
    }
    if (formula instanceof Formula.Series series) {
      boolean logical = series.operators().get(0).rank < Operator.EQUAL.rank;
      String text = operand(series.parts().get(0), logical);
      for (int i = 0; i < series.operators().size(); i++) {
        text =
            operation(text, series.operators().get(i), operand(series.parts().get(i + 1), logical));
      }
      return text;
    }
    return call((Formula.Call) formula);
  }

  /** In brackets unless it is plainly one piece, as tools differ on what binds first. */
  private String operand(Formula formula, boolean logical) {
    String text = logical ? truth(formula) : number(formula);
    return text.matches("[#\\w.]+|'[^']*'|(#|\\w+)[(\\[][^()\\[\\]]*[)\\]]")
        ? text
        : "(" + text + ")";
  }

  private static boolean isTruth(Formula formula) {
    return formula instanceof Formula.Not
        || formula instanceof Formula.Series series
            && series.operators().get(0).rank <= Operator.EQUAL.rank;
  }
}
