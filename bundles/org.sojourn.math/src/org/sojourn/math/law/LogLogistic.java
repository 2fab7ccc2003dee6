package org.sojourn.math.law;

import java.util.random.RandomGenerator;

/**
 * The law with survival 1 / (1 + (t / scale)^shape), whose median is the scale. Moments from the
 * order shape on are infinite.
 */
public record LogLogistic(double shape, double scale) implements Law {
  public LogLogistic {
    Checks.positive("shape", shape);
    Checks.positive("scale", scale);
  }

  @Override
  public double cdf(double time) {
    return time <= 0 ? 0 : 1 / (1 + Math.pow(time / scale, -shape));
  }

  @Override
  public double survival(double time) {
    return time <= 0 ? 1 : 1 / (1 + Math.pow(time / scale, shape));
  }

  @Override
  public double density(double time) {
    return time <= 0 ? 0 : shape * cdf(time) * survival(time) / time;
  }

  @Override
  public double mean() {
    return scale * moment(1);
  }

  @Override
  public double meanSquare() {
    return shape > 2 ? scale * scale * moment(2) : Double.POSITIVE_INFINITY;
  }

  /**
   * For the scale 1, it is x / sin x with x = π order / shape. Near π, the sine is that of π − x.
   */
  private double moment(int order) {
    return shape > order
        ? Math.PI * order / shape / Math.sin(Math.PI * Math.min(order, shape - order) / shape)
        : Double.POSITIVE_INFINITY;
  }

  /** The ratio of two exponential times has the shape 1. */
  @Override
  public double sample(RandomGenerator random) {
    double odds = random.nextExponential() / Math.max(Double.MIN_NORMAL, random.nextExponential());
    return Math.min(Tails.LONGEST_DRAW, scale * Math.pow(odds, 1 / shape));
  }
}
