package org.sojourn.core.result;

import org.sojourn.math.Digits;

/** A number or a word in a result. */
public sealed interface Value {
  /** The significant digits shown to a reader. */
  int DIGITS = 6;

  /** A number that is exact but for rounding. */
  static Value of(double number) {
    return new Numeric(number, Double.NaN, Double.NaN);
  }

  /** A number with bounds from its relative error; without bounds if that is 0. */
  static Value within(double number, double relativeError) {
    double error = Math.abs(number) * relativeError;
    return relativeError == 0 ? of(number) : new Numeric(number, number - error, number + error);
  }

  /** A word, such as a piece of advice. */
  static Value of(String text) {
    return new Word(text);
  }

  /** The value for a reader. */
  String display();

  /** A number, with error bounds or a confidence interval unless those are NaN. */
  record Numeric(double number, double lower, double upper) implements Value {
    /** Whether it has bounds. */
    public boolean isBounded() {
      return !Double.isNaN(lower);
    }

    /** Bounds that agree in all the digits shown are left out. */
    @Override
    public String display() {
      boolean wide = isBounded() && upper - lower > 1e-7 * Math.abs(number);
      return digits(number) + (wide ? " [" + digits(lower) + ", " + digits(upper) + "]" : "");
    }

    private static String digits(double number) {
      if (Double.isInfinite(number)) {
        return number > 0 ? "∞" : "-∞";
      }
      return number == Math.rint(number) && Math.abs(number) < 1e12
          ? Digits.exact(number)
          : Digits.significant(number, DIGITS);
    }
  }

  /** Text. */
  record Word(String display) implements Value {}
}
