package org.sojourn.formats.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.core.formula.MathFunction;
import org.sojourn.core.formula.Operator;
import org.sojourn.math.Digits;

/** Formulas to and from GreatSPN's syntax. */
final class GreatSpnFormulas extends FormulaPrinter {
  private static final Pattern FOREIGN =
      Pattern.compile("\\b(Pow|Mod|Fract|Round|Triangular|Erlang|True|False)\\b|\\b(I|Uniform)\\[");

  private final UnaryOperator<String> names;

  /** A printer that writes each name as the function has it. */
  GreatSpnFormulas(UnaryOperator<String> names) {
    this.names = names;
  }

  /**
   * The text in Sojourn's syntax, with some names replaced. What cannot be parsed is left for
   * validation to mark.
   */
  static String read(String text, Map<String, String> renamed) {
    String plain = text.replace("#", "").replace('[', '(').replace(']', ')');
    try {
      Formula formula = Formula.parse(plain);
      return FOREIGN.matcher(text).find() || formula.names().anyMatch(renamed::containsKey)
          ? new FormulaPrinter().number(translated(formula, renamed))
          : plain;
    } catch (FormulaException malformed) {
      return plain;
    }
  }

  private static Formula translated(Formula formula, Map<String, String> renamed) {
    if (formula instanceof Formula.Name name) {
      return name.name().matches("True|False")
          ? Formula.parse(name.name().equals("True") ? "1" : "0")
          : new Formula.Name(renamed.getOrDefault(name.name(), name.name()));
    }
    Formula inner = formula.with(part -> translated(part, renamed));
    if (!(inner instanceof Formula.Call call)) {
      return inner;
    }
    String pattern =
        switch (call.function() + "/" + call.parts().size()) {
          case "Pow/2" -> "a ^ b";
          case "Fract/2" -> "a / b";
          case "Mod/2" -> "a - b * floor(a / b)";
          case "Round/1" -> "floor(a + 0.5)";
          case "I/1" -> "deterministic(a)";
          case "Uniform/2" -> "uniform(a, b)";
          case "Triangular/2" -> "triangular(a, (a + b) / 2, b)";
          case "Erlang/2" -> "erlang(stages=b, rate=a)";
          default -> "";
        };
    return pattern.isEmpty() ? call : filled(Formula.parse(pattern), call.parts());
  }

  private static Formula filled(Formula pattern, List<Formula> arguments) {
    return pattern instanceof Formula.Name name
        ? arguments.get(name.name().charAt(0) - 'a')
        : pattern.with(part -> filled(part, arguments));
  }

  @Override
  protected String literal(double value) {
    return new BigDecimal(Digits.exact(value)).toPlainString();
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
      case POWER -> "Pow[" + left + ", " + right + "]";
      case AND -> left + " && " + right;
      case OR -> left + " || " + right;
      default -> super.operation(left, operator, right);
    };
  }

  @Override
  protected String call(Formula.Call call) {
    String word =
        MathFunction.named(call.function())
            .orElseThrow(() -> new FormulaException("GreatSPN has no " + call.function(), ""))
            .word();
    String function = word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    List<String> arguments = arguments(call);
    return word.startsWith("m")
        ? arguments.stream()
            .reduce((left, right) -> function + "[" + left + ", " + right + "]")
            .orElseThrow()
        : function + "[" + String.join(", ", arguments) + "]";
  }
}
