package org.sojourn.core.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sojourn.math.Digits;

/** The functions that every formula may use. */
public enum MathFunction {
  IF,
  MIN,
  MAX,
  EXP,
  LOG,
  SQRT,
  ABS,
  FLOOR,
  CEIL;

  /** The function as it is written. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The function of that name, in any letter case. */
  public static Optional<MathFunction> named(String name) {
    return Arrays.stream(values())
        .filter(function -> function.name().equalsIgnoreCase(name))
        .findFirst();
  }

  /** The arguments of a call, if their number suits this function. */
  public List<Formula> arguments(Formula.Call call) {
    return switch (this) {
      case IF -> call.arguments(3, 3);
      case MIN, MAX -> call.arguments(2, Integer.MAX_VALUE);
      default -> call.arguments(1, 1);
    };
  }

  double apply(Formula.Call call, Scope scope) {
    List<Formula> arguments = arguments(call);
    double first = arguments.get(0).evaluate(scope);
    DoubleStream rest =
        arguments.stream().skip(1).mapToDouble(argument -> argument.evaluate(scope));
    double value =
        switch (this) {
          case IF -> arguments.get(first != 0 ? 1 : 2).evaluate(scope);
          case MIN -> rest.reduce(first, Math::min);
          case MAX -> rest.reduce(first, Math::max);
          case EXP -> Math.exp(first);
          case LOG -> Math.log(first);
          case SQRT -> Math.sqrt(first);
          case ABS -> Math.abs(first);
          case FLOOR -> Math.floor(first);
          case CEIL -> Math.ceil(first);
        };
    if (Double.isNaN(value)
        || arguments.size() == 1 && Double.isInfinite(value) && Double.isFinite(first)) {
      throw new FormulaException(word() + "(" + Digits.plain(first) + ") has no finite value", "");
    }
    return value;
  }
}
