package org.sojourn.core.formula;

/** Gives meaning to the names and calls in a formula. */
public interface Scope {
  /** The value of a name, or a {@link FormulaException}. */
  double valueOf(String name);

  /** The value of a call that is not one of {@link MathFunction}, or a {@link FormulaException}. */
  double call(Formula.Call call);
}
