package org.sojourn.formats.greatspn;

import static org.sojourn.formats.greatspn.Formulas.filled;

import java.util.List;
import org.sojourn.core.formula.Formula;

/**
 * One colour: a variable or a named colour, moved on so many steps in its circular class.
 *
 * @param name its name in the study
 */
record ColourTerm(ColourClass type, String name, boolean variable, int steps) {
  ColourTerm moved(int step) {
    GreatSpnTokens.checkDepth(Math.abs(steps + step));
    return new ColourTerm(type, name, variable, steps + step);
  }

  Formula formula() {
    Formula term = new Formula.Name(name);
    for (int step = 0; step < Math.abs(steps); step++) {
      term = Formulas.call(steps > 0 ? "next" : "prev", List.of(term));
    }
    return term;
  }

  /** Its number in its class, from 1. */
  Formula ordinal() {
    if (variable) {
      return Formulas.call("ordinal", List.of(formula()));
    }
    Formula start = type.ordinal(name).orElseThrow();
    int turns = Math.abs(steps);
    return steps == 0
        ? start
        : filled(
            "Mod(a - 1 + b + c * d, d) + 1",
            start,
            Formulas.whole(steps),
            Formulas.whole(turns),
            type.size());
  }

  /** The condition that it lies in a subclass. */
  Formula isIn(ColourClass.Subclass subclass) {
    return filled("a >= b & a <= c", ordinal(), subclass.first(), subclass.last());
  }

  /** Its size keeps the variable, as a transition has a binding for each colour of that. */
  Multiset alone() {
    return new Multiset(formula(), variable ? filled("If(a == a, 1, 0)", formula()) : Formulas.ONE);
  }
}
