package org.sojourn.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.sojourn.math.Digits;

/** Maps numbers onto a stretch of pixels, with round ticks. */
record Axis(double low, double high, boolean logarithmic) {
  private static final int MOST_TICKS = 5;

  /** A linear axis from 0 or below that holds the values. */
  static Axis linear(DoubleSummaryStatistics values) {
    double low = Math.min(0, values.getMin());
    double high = Math.max(0, values.getMax());
    return new Axis(low, high > low ? high : 1, false);
  }

  /** Whole decades that hold the positive values. */
  static Axis decades(DoubleSummaryStatistics values) {
    return new Axis(
        Math.ceil(Math.log10(values.getMin())) - 1, Math.ceil(Math.log10(values.getMax())), true);
  }

  /** How far along the value lies, from 0 to 1. */
  double share(double value) {
    return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  List<Double> ticks() {
    double rough = (high - low) / MOST_TICKS;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        logarithmic
            ? Math.ceil(rough)
            : DoubleStream.of(1, 2, 5)
                .map(factor -> factor * decade)
                .filter(round -> round >= rough)
                .findFirst()
                .orElse(10 * decade);
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step), (long) Math.floor(high / step + 1e-9))
        .mapToObj(tick -> logarithmic ? Math.pow(10, tick * step) : tick * step)
        .toList();
  }

  static String label(double tick) {
    return Digits.trimmed(tick, 4);
  }
}
