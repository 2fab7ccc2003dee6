package org.sojourn.core.evaluation;

import java.util.random.RandomGenerator;

/** The distribution of an uncertain parameter. Unlike a time, a parameter may be negative. */
@FunctionalInterface
public interface Distribution {
  /** Draws a value. */
  double sample(RandomGenerator random);

  /** Whether its variance is known to be infinite, so that no mean of draws has an interval. */
  default boolean hasInfiniteVariance() {
    return false;
  }
}
