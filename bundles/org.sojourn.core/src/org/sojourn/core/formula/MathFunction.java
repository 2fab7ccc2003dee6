package org.sojourn.core.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.Erfc;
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
  CEIL,
  SIN,
  COS,
  TAN,
  RADIANS,
  NORMAL_CDF;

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
    return switch (this) {
      case IF -> arguments.get(first != 0 ? 1 : 2).evaluate(scope);
      case MIN -> rest.reduce(first, Math::min);
      case MAX -> rest.reduce(first, Math::max);
      default -> of(first);
    };
  }

  /** The value of a function of one argument, or a {@link FormulaException} if there is none. */
  public double of(double argument) {
    double value =
        switch (this) {
          case EXP -> Math.exp(argument);
          case LOG -> Math.log(argument);
          case SQRT -> Math.sqrt(argument);
          case ABS -> Math.abs(argument);
          case FLOOR -> Math.floor(argument);
          case CEIL -> Math.ceil(argument);
          case SIN -> Math.sin(argument);
          case COS -> Math.cos(argument);
          case TAN -> Math.tan(argument);
          case RADIANS -> Math.toRadians(argument);
          case NORMAL_CDF -> Erfc.value(-argument / Math.sqrt(2)) / 2;
          case IF, MIN, MAX -> throw new IllegalStateException(word() + " takes several arguments");
        };
    if (Double.isNaN(value) || Double.isInfinite(value) && Double.isFinite(argument)) {
      throw new FormulaException(
          word() + "(" + Digits.plain(argument) + ") has no finite value", "");
    }
    return value;
  }
}
