package org.sojourn.whatif.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.sojourn.core.Findings;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.simulation.Interval;
import org.sojourn.model.Measure;

/**
 * The empirical distribution of one measure over the valid samples. The interval of its mean is
 * Student's, mean ± t s / √n, and those of its quantiles lie between order statistics. Sorting
 * makes the cost O(n log n).
 *
 * <p>Law, "Simulation Modeling and Analysis", 5th edition, McGraw-Hill, 2015.
 */
final class OutputDistribution {
  private static final int BINS = 20;

  /** The share of the samples at each end that may lie beyond the even bins. */
  private static final double TAIL = 0.002;

  /** Below this many samples' worth, the largest values rule the variance. */
  private static final int LEAST_EFFECTIVE = 10;

  /** A kurtosis that few samples of an ordinary law reach. */
  private static final int HEAVY = 10;

  private final Measure measure;
  private final double[] values;
  private final double[] errors;
  private final double[] sorted;
  private final double confidence;
  private final double mean;
  private final double deviation;
  private final double kurtosis;

  /** The errors are the numerical ones of the values. */
  OutputDistribution(Measure measure, double[] values, double[] errors, double confidence) {
    this.measure = measure;
    this.values = values;
    this.errors = errors;
    this.confidence = confidence;
    sorted = Arrays.stream(values).sorted().toArray();
    // In units of the largest value, no sum or square overflows.
    double largest = Math.max(-sorted[0], sorted[sorted.length - 1]);
    double unit =
        largest > 0 && Double.isFinite(largest) ? Math.scalb(1.0, Math.getExponent(largest)) : 1;
    double centre = Arrays.stream(values).map(value -> value / unit).average().orElseThrow();
    double[] squares =
        Arrays.stream(values)
            .map(value -> (value / unit - centre) * (value / unit - centre))
            .toArray();
    double sum = Arrays.stream(squares).sum();
    mean = centre * unit;
    deviation = Math.sqrt(sum / Math.max(1, values.length - 1)) * unit;
    kurtosis =
        values.length * Arrays.stream(squares).map(square -> square / sum * (square / sum)).sum();
  }

  Measure measure() {
    return measure;
  }

  /** Whether it is finite, and differs by more than rounding. */
  boolean varies() {
    return deviation > 1e-12 * Math.abs(mean);
  }

  /** A value in deviations from the mean. */
  double standardised(double value) {
    return (value - mean) / deviation;
  }

  /** Whether it is no probability, and shows the tail of a parameter of infinite variance. */
  boolean mayLackMoments(boolean heavyInput) {
    return heavyInput && kurtosis > HEAVY && (sorted[0] < 0 || sorted[sorted.length - 1] > 1);
  }

  /** The intervals of moments take the samples as typical, which a few huge values belie. */
  void warn(Findings warnings, boolean heavyInput) {
    if (mayLackMoments(heavyInput)) {
      warnings.warning(
          measure,
          "its mean and deviation may be infinite, as a parameter's variance is, and are left out",
          "Rely on its median and quantiles, or bound the parameter with truncated(LAW, max=...).");
    } else if (varies() && kurtosis > HEAVY && values.length / kurtosis < LEAST_EFFECTIVE) {
      warnings.warning(
          measure,
          "a few samples make most of its variance, so the intervals of its mean, deviation and variance shares may be too narrow",
          "Draw more --samples, or rely on its median and quantiles.");
    }
  }

  List<Entry> summary(boolean heavyInput) {
    Subject subject =
        new Subject(
            measure.getName(),
            Objects.requireNonNullElse(measure.getUnit(), ""),
            Subject.of(measure).elements());
    double[] lowest = shifted(-1);
    double[] highest = shifted(1);
    DoubleFunction<Value> quantile = share -> quantile(share, lowest, highest);
    List<Entry> entries =
        List.of(
            Entry.of(Quantity.of("mean", "Mean").painted(Quantity.Paint.MATRIX), subject, mean()),
            Entry.of(Quantity.of("deviation", "Deviation"), subject, deviation()),
            Entry.of(
                Quantity.of("lower-quantile", "Lower"),
                subject,
                quantile.apply((1 - confidence) / 2)),
            Entry.of(Quantity.of("median", "Median"), subject, quantile.apply(0.5)),
            Entry.of(
                Quantity.of("upper-quantile", "Upper"),
                subject,
                quantile.apply((1 + confidence) / 2)));
    return entries.subList(mayLackMoments(heavyInput) ? 2 : 0, entries.size());
  }

  private Value mean() {
    if (!Double.isFinite(mean)) {
      return Value.of(mean);
    }
    double reach = varies() ? reach() * deviation / Math.sqrt(values.length) : 0;
    Interval sampled = new Interval(mean, mean - reach, mean + reach);
    return withError(sorted[0] >= 0 ? sampled.onLogScale() : sampled, sorted[0] >= 0);
  }

  /** The logarithm of a sample's deviation has a variance of about (kurtosis - 1) / 4n. */
  private Value deviation() {
    if (!varies()) {
      return Value.of(Double.isFinite(mean) ? 0 : Double.POSITIVE_INFINITY);
    }
    double factor =
        Math.exp(reach() * Math.sqrt((kurtosis - 1 + 2.0 / values.length) / (4 * values.length)));
    return withError(new Interval(deviation, deviation / factor, deviation * factor), true);
  }

  private Value withError(Interval sampled, boolean positive) {
    double error = Arrays.stream(errors).average().orElseThrow();
    double lower = sampled.lower() - error;
    return new Value.Numeric(
        sampled.value(), positive ? Math.max(0, lower) : lower, sampled.upper() + error, varies());
  }

  /**
   * The interval is between the order statistics that the binomial law gives, and so holds for any
   * distribution.
   */
  private Value quantile(double share, double[] lowest, double[] highest) {
    double value = quantile(share);
    if (Double.isInfinite(value)) {
      return Value.of(value);
    }
    if (sorted[0] == sorted[sorted.length - 1]) {
      return mean();
    }
    BinomialDistribution below = BinomialDistribution.of(values.length, share);
    int from = below.inverseCumulativeProbability((1 - confidence) / 2) - 1;
    int to = below.inverseSurvivalProbability((1 - confidence) / 2);
    double least = sorted[0] >= 0 ? 0 : Double.NEGATIVE_INFINITY;
    return new Value.Numeric(
        value,
        Math.min(value, from < 0 ? least : Math.max(least, lowest[from])),
        Math.max(value, to >= values.length ? Double.POSITIVE_INFINITY : highest[to]));
  }

  private double[] shifted(int side) {
    return IntStream.range(0, values.length)
        .mapToDouble(sample -> values[sample] + side * errors[sample])
        .sorted()
        .toArray();
  }

  private double reach() {
    return TDistribution.of(Math.max(1, values.length - 1))
        .inverseSurvivalProbability((1 - confidence) / 2);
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
      entries.add(Entry.of(Quantity.of("bin-share", "Share"), subject, share(counts[bin])));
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

  private Value share(int count) {
    Interval share = Interval.proportion(count, values.length, confidence);
    return new Value.Numeric(share.value(), share.lower(), share.upper());
  }
}
