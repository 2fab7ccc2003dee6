package org.sojourn.math.law;

import java.util.function.Supplier;
import org.sojourn.math.Digits;

/** Checks of a law's parameters, worded for the user who typed them. */
final class Checks {
  private Checks() {}

  static void positive(String name, double value) {
    require(
        value > 0 && Double.isFinite(value),
        () -> name + " must be above 0, but is " + Digits.plain(value));
  }

  static void notNegative(String name, double value) {
    require(
        value >= 0 && Double.isFinite(value),
        () -> name + " must be 0 or more, but is " + Digits.plain(value));
  }

  static void finite(String name, double value) {
    require(Double.isFinite(value), () -> name + " must be a finite number");
  }

  static void range(double min, double max) {
    notNegative("min", min);
    finite("max", max);
    require(
        max > min,
        () ->
            "max must be above min, but "
                + Digits.plain(max)
                + " is not above "
                + Digits.plain(min));
  }

  static void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise.get());
    }
  }
}
