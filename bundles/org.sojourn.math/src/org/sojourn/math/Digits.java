package org.sojourn.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale. */
public final class Digits {
  private Digits() {}

  /** Text that reads back as exactly the same number. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  /** For messages: up to twelve digits, which hides the noise of binary arithmetic. */
  public static String plain(double value) {
    return trimmed(value, 12);
  }

  /** Rounded to so many significant digits, without trailing zeros. */
  public static String trimmed(double value, int digits) {
    return Double.isFinite(value)
        ? layOut(round(value, digits).stripTrailingZeros(), digits)
        : exact(value);
  }

  /** Rounded to so many significant digits. Trailing zeros stay unless the value is that short. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return exact(value);
    }
    BigDecimal rounded = round(value, digits);
    boolean whole = Math.abs(rounded.doubleValue() - value) <= 1e-14 * Math.abs(value);
    return layOut(whole ? rounded.stripTrailingZeros() : rounded, digits);
  }

  private static BigDecimal round(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static String layOut(BigDecimal value, int digits) {
    int exponent = value.precision() - value.scale() - 1;
    if (value.signum() == 0 || exponent >= -4 && exponent < Math.max(digits, 6)) {
      return value.toPlainString();
    }
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** One significant digit, rounded up, for a bound. */
  public static String above(double value) {
    return layOut(
        BigDecimal.valueOf(value)
            .round(new MathContext(1, RoundingMode.CEILING))
            .stripTrailingZeros(),
        1);
  }
}
