package org.sojourn.estimation.internal.fit;

import java.util.List;
import java.util.Optional;
import org.sojourn.math.simulation.Interval;

/** A family whose laws do not cover all times, and which must therefore see the times first. */
interface Restricted extends Family {
  /**
   * The family to fit to these holding times.
   *
   * @throws IllegalArgumentException with a clause, if none of its laws allows them
   */
  Family allowing(Durations ended, Durations censored);

  /** The same, where some of the holding times are interval-censored. */
  default Family allowing(Durations exact, Brackets brackets, Durations censored) {
    return exact.count > 0 ? allowing(exact, censored) : this;
  }

  /** The number of its coordinates. Any parameter beyond those is read off the times. */
  default int size() {
    return names().size();
  }

  /** The law as it is written in a study. */
  String formula(double[] parameters);

  /** The intervals of the parameters, from Wald's. */
  default List<Interval> intervals(
      List<Interval> wald, Durations censored, Durations entered, double confidence) {
    return wald;
  }

  /** Throws an {@link IllegalArgumentException} with a clause if these are no estimate. */
  default void check(double[] parameters) {}

  /** A clause that says why the intervals of this estimate may not hold. */
  default Optional<String> doubt(double[] parameters) {
    return Optional.empty();
  }
}
