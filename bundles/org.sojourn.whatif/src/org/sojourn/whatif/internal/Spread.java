package org.sojourn.whatif.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.simulation.Interval;
import org.sojourn.model.Measure;

/** The values of one measure over the valid samples. */
final class Spread {
  private static final int BINS = 20;

  /** The share of the samples at each end that may lie beyond the even bins. */
  private static final double TAIL = 0.002;

  private final Measure measure;
  private final double[] values;
  private final double[] sorted;
  private final double confidence;
  private final double mean;
  private final double deviation;

  Spread(Measure measure, double[] values, double confidence) {
    this.measure = measure;
    this.values = values;
    this.confidence = confidence;
    sorted = values.clone();
    Arrays.sort(sorted);
    mean = Arrays.stream(values).average().orElseThrow();
    deviation =
        Math.sqrt(
            Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
                / Math.max(1, values.length - 1));
  }

  Measure measure() {
    return measure;
  }

  /** Whether it is finite, and differs by more than rounding. */
  boolean varies() {
    return deviation > 1e-12 * Math.abs(mean);
  }

  /** The values, with mean 0 and deviation 1. */
  double[] standardised() {
    return Arrays.stream(values).map(value -> (value - mean) / deviation).toArray();
  }

  List<Entry> summary() {
    double reach = Interval.normalReach(confidence) * deviation / Math.sqrt(values.length);
    Subject subject =
        new Subject(
            measure.getName(),
            Objects.requireNonNullElse(measure.getUnit(), ""),
            Subject.of(measure).elements());
    return Stream.of(
            Entry.of(
                Quantity.of("mean", "Mean").painted(Quantity.Paint.MATRIX),
                subject,
                varies() ? new Value.Numeric(mean, mean - reach, mean + reach) : Value.of(mean)),
            Entry.of(
                Quantity.of("deviation", "Deviation"),
                subject,
                Value.of(
                    varies() ? deviation : Double.isFinite(mean) ? 0 : Double.POSITIVE_INFINITY)),
            Entry.of(
                Quantity.of("lower-quantile", "Lower"),
                subject,
                Value.of(quantile((1 - confidence) / 2))),
            Entry.of(Quantity.of("median", "Median"), subject, Value.of(quantile(0.5))),
            Entry.of(
                Quantity.of("upper-quantile", "Upper"),
                subject,
                Value.of(quantile((1 + confidence) / 2))))
        .toList();
  }

  Table histogram() {
    boolean trimmed = quantile(1 - TAIL) > quantile(TAIL);
    double low = quantile(trimmed ? TAIL : 0);
    double width = (quantile(trimmed ? 1 - TAIL : 1) - low) / BINS;
    int[] counts = new int[BINS];
    Arrays.stream(values)
        .forEach(value -> counts[(int) Math.max(0, Math.min(BINS - 1, (value - low) / width))]++);
    List<Entry> entries = new ArrayList<>();
    for (int bin = 0; bin < BINS; bin++) {
      Subject subject = Subject.NONE.called(measure.getName() + "/" + (bin + 1));
      entries.add(
          Entry.of(
              Quantity.of("bin-middle", measure.getName())
                  .in(measure.getUnit())
                  .painted(Quantity.Paint.HISTOGRAM),
              subject,
              Value.of(low + (bin + 0.5) * width)));
      entries.add(
          Entry.of(
              Quantity.of("bin-share", "Share"),
              subject,
              Value.of((double) counts[bin] / values.length)));
    }
    return Table.bySubject(
        "Histogram of " + measure.getName(),
        "Bin",
        entries,
        "Each bin is given by its middle. The first and the last also hold the few samples beyond them.");
  }

  private double quantile(double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }
}
