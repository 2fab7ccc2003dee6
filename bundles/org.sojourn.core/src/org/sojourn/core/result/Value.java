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
    return relativeError == 0 || !Double.isFinite(number)
        ? of(number)
        : new Numeric(number, number - error, number + error, false);
  }

  /** A word, such as a piece of advice. */
  static Value of(String text) {
    return new Word(text);
  }

  /** The value for a reader. */
  String display();

  /**
   * A number, with bounds unless those are NaN.
   *
   * @param statistical whether the bounds are a confidence interval, rather than those of a
   *     numerical error
   */
  record Numeric(double number, double lower, double upper, boolean statistical) implements Value {
    /** A number with a confidence interval. */
    public Numeric(double number, double lower, double upper) {
      this(number, lower, upper, true);
    }

    /** Whether it has bounds. */
    public boolean isBounded() {
      return !Double.isNaN(lower);
    }

    /**
     * An interval is shown beside its number. An error bound instead limits the digits that are
     * shown.
     */
    @Override
    public String display() {
      boolean wide = isBounded() && upper - lower > 1e-7 * Math.abs(number);
      if (wide && !statistical) {
        return trusted();
      }
      if (!wide) {
        return digits(number, DIGITS);
      }
      // Enough digits to give the width of the interval two.
      double size = Math.max(Math.abs(lower), Math.abs(upper));
      int shown =
          Double.isFinite(size)
              ? (int)
                  Math.max(3, Math.min(DIGITS, Math.ceil(Math.log10(size / (upper - lower))) + 2))
              : DIGITS;
      return digits(number, shown)
          + " ["
          + digits(lower, shown)
          + ", "
          + digits(upper, shown)
          + "]";
    }

    /** The digits whose last is worth no less than the error, or a bound if there are none. */
    private String trusted() {
      double error = Math.max(upper - number, number - lower);
      int digits =
          (int)
              Math.min(
                  DIGITS,
                  Math.floor(Math.log10(Math.abs(number))) - Math.ceil(Math.log10(error)) + 1);
      return digits > 0
          ? Digits.significant(number, digits)
          : (lower < 0 ? "± " : "< ") + Digits.above(Math.max(upper, -lower));
    }

    private static String digits(double number, int count) {
      if (Double.isInfinite(number)) {
        return number > 0 ? "∞" : "-∞";
      }
      return number == Math.rint(number) && Math.abs(number) < 1e12
          ? Digits.exact(number)
          : Digits.significant(number, count);
    }
  }

  /** Text. */
  record Word(String display) implements Value {}
}
