package org.sojourn.math.law;

import java.util.function.DoublePredicate;

/** Inverts monotone functions of time. */
final class Bisection {
  private Bisection() {}

  /** Non-negative doubles are ordered as their bits are, so 63 halvings find the exact one. */
  static double least(DoublePredicate reached) {
    long low = 0;
    long high = Double.doubleToLongBits(Double.MAX_VALUE);
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (reached.test(Double.longBitsToDouble(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return Double.longBitsToDouble(low);
  }
}
