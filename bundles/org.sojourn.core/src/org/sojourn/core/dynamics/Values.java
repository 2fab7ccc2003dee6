package org.sojourn.core.dynamics;

import org.sojourn.core.result.Value;
import org.sojourn.math.simulation.Interval;
import org.sojourn.math.time.Bounded;

/** Turns what solvers give into the values of a result. */
public final class Values {
  private Values() {}

  /** A number with its error bounds, all cut to a range that the truth lies in. */
  public static Value within(Bounded number, double least, double most) {
    double value = number.within(least, most).value();
    return Double.isFinite(value)
        ? new Value.Numeric(
            value,
            Math.max(least, value - number.error()),
            Math.min(most, value + number.error()),
            false)
        : Value.of(value);
  }

  /** A probability with its error bounds. */
  public static Value probability(Bounded number) {
    return within(number, 0, 1);
  }

  /** A number that cannot be negative, with its error bounds. */
  public static Value positive(Bounded number) {
    return within(number, 0, Double.POSITIVE_INFINITY);
  }

  /** Any number with its error bounds. */
  public static Value of(Bounded number) {
    return within(number, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** An estimate with its confidence interval. */
  public static Value of(Interval estimate) {
    return Double.isNaN(estimate.reach())
        ? Value.of(estimate.value())
        : new Value.Numeric(estimate.value(), estimate.lower(), estimate.upper());
  }
}
