package org.sojourn.core.formula;

import org.sojourn.math.Digits;

/** The binary operators. */
public enum Operator {
  OR("|", 0),
  AND("&", 1),
  EQUAL("==", 2),
  UNEQUAL("!=", 2),
  LESS("<", 2),
  AT_MOST("<=", 2),
  MORE(">", 2),
  AT_LEAST(">=", 2),
  PLUS("+", 3),
  MINUS("-", 3),
  TIMES("*", 4),
  DIVIDED("/", 4),
  POWER("^", 5);

  final String symbol;

  /** A higher rank binds more tightly. */
  final int rank;

  Operator(String symbol, int rank) {
    this.symbol = symbol;
    this.rank = rank;
  }

  /** How it is written. */
  public String symbol() {
    return symbol;
  }

  /** Whether it compares its operands. */
  public boolean compares() {
    return rank == EQUAL.rank;
  }

  /** Whether the left operand alone decides, so that the right is not evaluated. */
  public boolean isSettledBy(double left) {
    return this == OR && left != 0 || this == AND && left == 0;
  }

  /** Its value, or a {@link FormulaException} if there is none. */
  public double apply(double left, double right) {
    if (this == DIVIDED && right == 0) {
      throw new FormulaException("it divides by zero", "");
    }
    double value =
        switch (this) {
          case OR -> truth(left != 0 || right != 0);
          case AND -> truth(left != 0 && right != 0);
          case EQUAL -> truth(left == right);
          case UNEQUAL -> truth(left != right);
          case LESS -> truth(left < right);
          case AT_MOST -> truth(left <= right);
          case MORE -> truth(left > right);
          case AT_LEAST -> truth(left >= right);
          case PLUS -> left + right;
          case MINUS -> left - right;
          case TIMES -> left * right;
          case DIVIDED -> left / right;
          case POWER -> Math.pow(left, right);
        };
    if (Double.isNaN(value)
        || Double.isInfinite(value) && Double.isFinite(left) && Double.isFinite(right)) {
      throw new FormulaException(
          Digits.plain(left) + " " + symbol + " " + Digits.plain(right) + " has no finite value",
          "");
    }
    return value;
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
