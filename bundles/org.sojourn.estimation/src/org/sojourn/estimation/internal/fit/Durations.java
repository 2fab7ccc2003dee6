package org.sojourn.estimation.internal.fit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Lengths of holding times, each distinct one with its count, as sampled logs are full of ties. */
public final class Durations {
  static final Durations NONE = new Durations(new double[0]);

  final double[] times;
  final double[] logs;
  final double[] counts;
  final double count;
  final double sum;
  final double meanLog;

  /** The mean square of the logarithms about their mean. */
  final double logVariance;

  /** Sorts the lengths in place. */
  public Durations(double[] lengths) {
    this(tallied(lengths));
  }

  /** From the distinct times, and their counts. */
  private Durations(double[][] tally) {
    times = tally[0];
    counts = tally[1];
    logs = Arrays.stream(times).map(Math::log).toArray();
    count = Arrays.stream(counts).sum();
    sum = total(i -> times[i]);
    meanLog = total(i -> logs[i]) / count;
    logVariance = total(i -> (logs[i] - meanLog) * (logs[i] - meanLog)) / count;
  }

  private static double[][] tallied(double[] lengths) {
    Arrays.sort(lengths);
    double[] distinct = new double[lengths.length];
    double[] ties = new double[lengths.length];
    int size = 0;
    for (double length : lengths) {
      // Differences of rounded times may miss one another in their last digits.
      if (size == 0 || length > distinct[size - 1] * (1 + 1e-11)) {
        distinct[size++] = length;
      }
      ties[size - 1]++;
    }
    return new double[][] {Arrays.copyOf(distinct, size), Arrays.copyOf(ties, size)};
  }

  /** What is left of each after a time that none is short of. */
  Durations less(double shift) {
    return new Durations(
        new double[][] {Arrays.stream(times).map(time -> time - shift).toArray(), counts});
  }

  double shortest() {
    return times.length == 0 ? 0 : times[0];
  }

  double longest() {
    return times.length == 0 ? 0 : times[times.length - 1];
  }

  double total(IntToDoubleFunction term) {
    return IntStream.range(0, times.length)
        .mapToDouble(i -> counts[i] * term.applyAsDouble(i))
        .sum();
  }
}
