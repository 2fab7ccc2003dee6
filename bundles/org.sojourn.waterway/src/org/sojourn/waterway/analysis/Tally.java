package org.sojourn.waterway.analysis;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.sojourn.waterway.model.Meeting;

/** Candidates per year, by the way in which the ships meet. */
public final class Tally {
  private final double[] candidates = new double[Meeting.values().length];

  void add(Meeting meeting, double more) {
    candidates[meeting.ordinal()] += more;
  }

  /** Those that meet in one way. */
  public double of(Meeting meeting) {
    return candidates[meeting.ordinal()];
  }

  /**
   * The sum, each way with a weight. With causation factors for weights, it is the collisions per
   * year.
   */
  public double sum(ToDoubleFunction<Meeting> weight) {
    return Arrays.stream(Meeting.values())
        .mapToDouble(meeting -> of(meeting) * weight.applyAsDouble(meeting))
        .sum();
  }
}
