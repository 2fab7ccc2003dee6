package org.sojourn.formats.greatspn;

import java.util.Collections;
import java.util.List;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.core.formula.Operator;

/** Puts formulas together from parts. */
final class Formulas {
  static final Formula ZERO = whole(0);
  static final Formula ONE = whole(1);

  private Formulas() {}

  static Formula whole(long number) {
    return new Formula.Literal(number, String.valueOf(number));
  }

  static Formula call(String function, List<Formula> arguments) {
    return new Formula.Call(function, arguments, Collections.nCopies(arguments.size(), ""));
  }

  /** The parts, of which there is at least one, with the operator between them. */
  static Formula join(Operator operator, List<Formula> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Formula.Series(parts, Collections.nCopies(parts.size() - 1, operator));
  }

  /** The pattern with the arguments for its names a, b, c and so on. */
  static Formula filled(String pattern, Formula... arguments) {
    return filled(pattern, List.of(arguments));
  }

  static Formula filled(String pattern, List<Formula> arguments) {
    return filled(Formula.parse(pattern), arguments);
  }

  private static Formula filled(Formula pattern, List<Formula> arguments) {
    return pattern instanceof Formula.Name name
        ? arguments.get(name.name().charAt(0) - 'a')
        : pattern.with(part -> filled(part, arguments));
  }

  /** The value of a formula of whole numbers that has no names, and any other as it is. */
  static Formula folded(Formula formula) {
    return formula.names().findAny().isEmpty() ? whole((long) formula.evaluate(null)) : formula;
  }

  static String print(Formula formula) {
    return new FormulaPrinter().number(formula);
  }
}
