package org.sojourn.formats.greatspn;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.core.formula.MathFunction;
import org.sojourn.core.formula.Operator;
import org.sojourn.math.Digits;

/**
 * Prints formulas for GreatSPN. Every divisor, and the base of every power, is made a real number,
 * since whole ones would drop the remainder.
 */
final class GreatSpnFormulas extends FormulaPrinter {
  private final UnaryOperator<String> names;

  /** A printer that writes each name as the function has it. */
  GreatSpnFormulas(UnaryOperator<String> names) {
    this.names = names;
  }

  /** The formula where GreatSPN wants the type of whole numbers, given the names that have it. */
  String whole(Formula formula, Set<String> wholes) {
    return hasWholeType(formula, wholes) ? number(formula) : "Round[" + number(formula) + "]";
  }

  private static boolean hasWholeType(Formula formula, Set<String> wholes) {
    if (formula instanceof Formula.Literal literal) {
      return isInteger(literal.value());
    }
    if (formula instanceof Formula.Name name) {
      return wholes.contains(name.name());
    }
    if (formula instanceof Formula.Call call && !call.function().matches("(?i)if|min|max|abs")) {
      return call.function().matches("(?i)floor|ceil");
    }
    boolean real =
        formula instanceof Formula.Series series
            && (series.operators().contains(Operator.DIVIDED)
                || series.operators().contains(Operator.POWER));
    return !real && formula.parts().stream().allMatch(part -> hasWholeType(part, wholes));
  }

  /** Whether a number is whole and fits GreatSPN's 32 bits. */
  static boolean isInteger(double value) {
    return value == (int) value;
  }

  @Override
  protected String literal(double value) {
    String digits = new BigDecimal(Digits.exact(value)).toPlainString();
    return isInteger(value) || digits.contains(".") ? digits : digits + ".0";
  }

  @Override
  protected String name(String name) {
    return names.apply(name);
  }

  @Override
  protected String asNumber(String condition) {
    return "If[" + condition + ", 1, 0]";
  }

  @Override
  protected String asTruth(String operand) {
    return operand + " != 0";
  }

  @Override
  protected String operation(String left, Operator operator, String right) {
    return switch (operator) {
      case POWER -> "Pow[" + real(left) + ", " + right + "]";
      case DIVIDED -> left + " / " + real(right);
      case AND -> left + " && " + right;
      case OR -> left + " || " + right;
      default -> super.operation(left, operator, right);
    };
  }

  private static String real(String operand) {
    return operand.matches("\\d+")
        ? operand + ".0"
        : operand.matches("[\\d.]+") ? operand : "(1.0 * " + operand + ")";
  }

  /** Whether the formula is the tokens of a place divided by a positive whole number. */
  private boolean isShare(Formula formula) {
    return formula instanceof Formula.Series series
        && series.operators().equals(List.of(Operator.DIVIDED))
        && series.parts().get(0) instanceof Formula.Name place
        && name(place.name()).startsWith("#")
        && series.parts().get(1) instanceof Formula.Literal divisor
        && divisor.value() > 0
        && isInteger(divisor.value());
  }

  @Override
  protected String call(Formula.Call call) {
    String word =
        MathFunction.named(call.function())
            .orElseThrow(() -> new FormulaException("GreatSPN has no " + call.function(), ""))
            .word();
    if (word.equals("radians")) {
      return "((" + arguments(call).get(0) + ") * " + literal(Math.toRadians(1)) + ")";
    }
    if (List.of("sin", "cos", "tan", "normal_cdf").contains(word)) {
      throw new FormulaException(
          word + " cannot be written for GreatSPN", "Write it as .pnml instead.");
    }
    if (word.equals("floor") && isShare(call.parts().get(0))) {
      // The solvers cannot parse the Floor that GreatSPN's editor hands them.
      List<Formula> share = call.parts().get(0).parts();
      return "(%1$s - Mod[%1$s, %2$s]) / %2$s"
          .formatted(number(share.get(0)), number(share.get(1)));
    }
    String function = word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    List<String> arguments = arguments(call);
    return word.startsWith("m")
        ? arguments.stream()
            .reduce((left, right) -> function + "[" + left + ", " + right + "]")
            .orElseThrow()
        : function + "[" + String.join(", ", arguments) + "]";
  }
}
