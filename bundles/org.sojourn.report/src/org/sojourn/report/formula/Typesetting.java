package org.sojourn.report.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.core.formula.Operator;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;

/**
 * Sets a formula as mathematics does, with fractions, subscripts and powers.
 *
 * @param <T> a piece of the result
 */
interface Typesetting<T> {
  T text(String text);

  T symbol(String letter, Optional<String> subscript);

  T fraction(T above, T below);

  T power(T base, T exponent);

  T brackets(T inner);

  T row(List<T> pieces);

  /** An operator, with the space around it. */
  T sign(String sign);

  /** The equation in the pieces between which a line may break. */
  default List<T> pieces(Equations.Equation equation, Equations all) {
    List<T> pieces =
        new ArrayList<>(
            List.of(row(List.of(set(new Formula.Name(equation.symbol()), all), sign("=")))));
    pieces.addAll(
        Equations.isSum(equation.value())
            ? addends((Formula.Series) equation.value(), all)
            : List.of(set(equation.value(), all)));
    return pieces;
  }

  private List<T> addends(Formula.Series sum, Equations all) {
    return IntStream.range(0, sum.parts().size())
        .mapToObj(
            i -> {
              T addend = bracketed(sum.parts().get(i), all);
              return i == 0
                  ? addend
                  : row(
                      List.of(
                          sign(sum.operators().get(i - 1) == Operator.PLUS ? "+" : "−"), addend));
            })
        .toList();
  }

  private T set(Formula formula, Equations all) {
    if (formula instanceof Formula.Name name) {
      List<String> parts = all.letterAndSubscript(name.name());
      return symbol(parts.get(0), parts.stream().skip(1).findFirst());
    }
    if (formula instanceof Formula.Literal literal) {
      return text(Digits.trimmed(literal.value(), Value.DIGITS));
    }
    if (formula instanceof Formula.Call call && call.parts().size() == 1) {
      return row(List.of(text(call.function()), brackets(set(call.parts().get(0), all))));
    }
    if (Equations.isSum(formula)) {
      return row(addends((Formula.Series) formula, all));
    }
    if (formula instanceof Formula.Series series
        && series.operators().equals(List.of(Operator.POWER))) {
      Formula base = series.parts().get(0);
      return power(
          base.parts().isEmpty() ? set(base, all) : brackets(set(base, all)),
          set(series.parts().get(1), all));
    }
    List<Formula> above = Equations.factors(formula, true);
    List<Formula> below = Equations.factors(formula, false);
    if (above.equals(List.of(formula))) {
      return text(new FormulaPrinter().number(formula));
    }
    return below.isEmpty()
        ? product(above, all)
        : fraction(product(above, all), product(below, all));
  }

  private T product(List<Formula> factors, Equations all) {
    List<T> pieces = new ArrayList<>();
    for (Formula factor : factors) {
      if (!pieces.isEmpty()) {
        pieces.add(sign("·"));
      }
      pieces.add(factors.size() == 1 ? set(factor, all) : bracketed(factor, all));
    }
    return row(pieces);
  }

  private T bracketed(Formula formula, Equations all) {
    boolean loose =
        Equations.isSum(formula)
            || formula instanceof Formula.Negation
            || formula instanceof Formula.Series series
                && series.operators().get(0).compareTo(Operator.PLUS) < 0;
    return loose ? brackets(set(formula, all)) : set(formula, all);
  }
}
