package org.sojourn.whatif.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.simulation.Interval;
import org.sojourn.model.Parameter;

/**
 * Sobol's first-order indices from the samples at hand: the variance of a measure's mean between
 * bins of one parameter, less what chance alone would put there, over its whole variance. The
 * interval is a jackknife over groups of samples.
 */
final class VarianceShares {
  private static final int GROUPS = 20;
  private static final int LEAST_SAMPLES = 100;

  private final List<Parameter> parameters;
  private final List<int[]> bins;
  private final int binCount;
  private final double confidence;

  VarianceShares(List<Parameter> parameters, List<double[]> draws, double confidence) {
    this.parameters = parameters;
    this.confidence = confidence;
    binCount = (int) Math.sqrt(draws.get(0).length / 2.0) + 1;
    bins = draws.parallelStream().map(this::binned).toList();
  }

  /** Equal values share a bin, so a law with point masses is not cut arbitrarily. */
  private int[] binned(double[] draws) {
    double[] sorted = draws.clone();
    Arrays.sort(sorted);
    double[] edges = new double[binCount - 1];
    Arrays.setAll(edges, edge -> sorted[(int) ((edge + 1L) * sorted.length / binCount)]);
    int[] numbers = new int[draws.length];
    for (int sample = 0; sample < draws.length; sample++) {
      int found = Arrays.binarySearch(edges, draws[sample]);
      numbers[sample] = found >= 0 ? found + 1 : -found - 1;
    }
    return numbers;
  }

  /** Nothing if the samples are too few. */
  Optional<Table> of(Spread spread) {
    double[] values = spread.standardised();
    if (values.length < LEAST_SAMPLES) {
      return Optional.empty();
    }
    String name = spread.measure().getName();
    List<Entry> entries =
        IntStream.range(0, parameters.size())
            .mapToObj(
                number ->
                    Entry.of(
                        Quantity.of("variance-share", "Share of the variance"),
                        Subject.of(parameters.get(number))
                            .called(name + "/" + parameters.get(number).getName()),
                        share(bins.get(number), values)))
            .sorted(Comparator.comparingDouble(entry -> -((Value.Numeric) entry.value()).number()))
            .toList();
    return Optional.of(
        Table.bySubject(
            "Variance of " + name + " by parameter",
            "Parameter",
            entries,
            "The share that would go if the parameter alone were known (Sobol's first-order index). What the shares leave of 1 comes of parameters acting together."));
  }

  private Value share(int[] bin, double[] values) {
    // The last row is of all groups.
    double[][] sums = new double[GROUPS + 1][binCount];
    double[][] counts = new double[GROUPS + 1][binCount];
    double[] squares = new double[GROUPS + 1];
    for (int sample = 0; sample < values.length; sample++) {
      for (int group : new int[] {sample % GROUPS, GROUPS}) {
        sums[group][bin[sample]] += values[sample];
        counts[group][bin[sample]]++;
        squares[group] += values[sample] * values[sample];
      }
    }
    double share = index(sums[GROUPS], counts[GROUPS], squares[GROUPS]);
    double[] partial =
        IntStream.range(0, GROUPS)
            .mapToDouble(
                group ->
                    index(
                        without(sums, group),
                        without(counts, group),
                        squares[GROUPS] - squares[group]))
            .toArray();
    Interval interval = Interval.jackknife(share, partial, confidence);
    DoubleUnaryOperator clamp = value -> Math.max(0, Math.min(1, value));
    return Double.isNaN(interval.reach())
        ? Value.of(clamp.applyAsDouble(share))
        : new Value.Numeric(
            clamp.applyAsDouble(share),
            clamp.applyAsDouble(interval.lower()),
            clamp.applyAsDouble(interval.upper()));
  }

  private static double[] without(double[][] rows, int group) {
    double[] rest = new double[rows[group].length];
    Arrays.setAll(rest, bin -> rows[GROUPS][bin] - rows[group][bin]);
    return rest;
  }

  /**
   * 1 less the variance within the bins over the whole variance, each with its degrees of freedom.
   */
  private static double index(double[] sums, double[] counts, double squares) {
    double total = 0;
    double samples = 0;
    double between = 0;
    int used = 0;
    for (int bin = 0; bin < sums.length; bin++) {
      if (counts[bin] > 0) {
        total += sums[bin];
        samples += counts[bin];
        between += sums[bin] * sums[bin] / counts[bin];
        used++;
      }
    }
    return 1
        - (squares - between)
            / (samples - used)
            / ((squares - total * total / samples) / (samples - 1));
  }
}
