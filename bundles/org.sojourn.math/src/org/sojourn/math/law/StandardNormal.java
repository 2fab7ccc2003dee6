package org.sojourn.math.law;

import org.apache.commons.numbers.gamma.ErfDifference;
import org.apache.commons.numbers.gamma.Erfc;

/** The standard normal law, accurate far into its tails. */
final class StandardNormal {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  private StandardNormal() {}

  static double above(double z) {
    return Erfc.value(z / ROOT_TWO) / 2;
  }

  /** The probability of the interval that starts at z and has this width. */
  static double from(double z, double width) {
    double middle = z + width / 2;
    if (width * (1 + Math.abs(middle)) < 1e-3) {
      // The ends are too close to subtract: integrate the Taylor series about the middle.
      return density(middle) * width * (1 + (middle * middle - 1) * width * width / 24);
    }
    return ErfDifference.value(z / ROOT_TWO, (z + width) / ROOT_TWO) / 2;
  }

  static double density(double z) {
    return Math.exp(-z * z / 2) / ROOT_TWO_PI;
  }
}
