package org.sojourn.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sojourn.math.Digits;

/** Maps numbers onto a stretch of pixels, with round ticks. */
record Axis(double low, double high, boolean logarithmic) {
  private static final int FEWEST_TICKS = 4;
  private static final int MOST_TICKS = 10;
  private static final int WIDE = 100;

  /** A linear axis from 0 or below that holds the values. */
  static Axis linear(DoubleSummaryStatistics values) {
    double low = Math.min(0, values.getMin());
    double high = Math.max(0, values.getMax());
    return new Axis(low, high > low ? high : 1, false);
  }

  /**
   * From the least value to the largest; logarithmic if they are positive and span several decades.
   */
  static Axis spanning(DoubleSummaryStatistics values) {
    if (values.getMin() > 0 && values.getMax() >= WIDE * values.getMin()) {
      return new Axis(Math.log10(values.getMin()), Math.log10(values.getMax()), true);
    }
    return values.getMax() - values.getMin() > 1e-9 * Math.abs(values.getMax())
        ? new Axis(values.getMin(), values.getMax(), false)
        : linear(values);
  }

  /** From the least of the positive values to the largest, on a logarithmic scale. */
  static Axis logarithmic(DoubleSummaryStatistics values) {
    return values.getMax() > (1 + 1e-9) * values.getMin()
        ? new Axis(Math.log10(values.getMin()), Math.log10(values.getMax()), true)
        : decades(values);
  }

  /** With 0 in the middle. */
  static Axis symmetric(DoubleSummaryStatistics values) {
    Axis linear = linear(values);
    return new Axis(-Math.max(linear.high, -linear.low), Math.max(linear.high, -linear.low), false);
  }

  /** Whole decades that hold the positive values. */
  static Axis decades(DoubleSummaryStatistics values) {
    if (values.getCount() == 0) {
      return new Axis(-1, 0, true);
    }
    return new Axis(
        Math.ceil(Math.log10(values.getMin())) - 1, Math.ceil(Math.log10(values.getMax())), true);
  }

  /** How far along the value lies, from 0 to 1. */
  double share(double value) {
    return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  /** The value that lies so far along. */
  double at(double share) {
    double position = low + share * (high - low);
    return logarithmic ? Math.pow(10, position) : position;
  }

  /** Whether the value has a place on an axis of this kind. */
  boolean takes(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  /** The same kind of axis between two values. */
  Axis between(double from, double to) {
    return takes(from) && takes(to)
        ? new Axis(
            logarithmic ? Math.log10(from) : from, logarithmic ? Math.log10(to) : to, logarithmic)
        : this;
  }

  /** Round values, about as many as there is room for. */
  List<Double> ticks(double room) {
    double rough = (high - low) / Math.max(FEWEST_TICKS, Math.min(MOST_TICKS, room));
    if (logarithmic && high - low < 1) {
      return new Axis(at(0), at(1), false).ticks(room);
    }
    if (logarithmic && high - low < 2) {
      return LongStream.rangeClosed((long) Math.floor(low), (long) high + 1)
          .boxed()
          .flatMap(power -> Stream.of(1, 2, 5).map(factor -> factor * Math.pow(10, power)))
          .filter(tick -> share(tick) > -1e-9 && share(tick) < 1 + 1e-9)
          .toList();
    }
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
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .limit(2 * MOST_TICKS)
        .mapToObj(tick -> logarithmic ? Math.pow(10, tick * step) : tick * step)
        .toList();
  }

  static String label(double tick) {
    return Digits.trimmed(tick, 4);
  }

  /** In as many digits as tell it from the other ticks. */
  static String label(double tick, List<Double> ticks) {
    double step = ticks.size() < 2 ? tick : ticks.get(1) - ticks.get(0);
    return Digits.trimmed(
        tick, (int) Math.max(4, Math.min(15, 2 + Math.log10(Math.abs(tick / step) + 1))));
  }

  /** The {@link #share} of a bound, which may lie off the axis, at the nearest end. */
  double shareInside(double value) {
    return logarithmic && value <= 0 ? 0 : Math.max(0, Math.min(1, share(value)));
  }
}
