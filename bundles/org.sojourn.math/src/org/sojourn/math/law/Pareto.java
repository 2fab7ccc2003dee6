package org.sojourn.math.law;

import java.util.random.RandomGenerator;

/**
 * The law with survival (scale / t)^shape from the scale on. Moments from the order shape on are
 * infinite.
 */
public record Pareto(double shape, double scale) implements Law {
  public Pareto {
    Checks.positive("shape", shape);
    Checks.positive("scale", scale);
  }

  @Override
  public double cdf(double time) {
    return -Math.expm1(-cumulativeHazard(time));
  }

  @Override
  public double survival(double time) {
    return Math.exp(-cumulativeHazard(time));
  }

  @Override
  public double density(double time) {
    return time < scale ? 0 : shape * survival(time) / time;
  }

  private double cumulativeHazard(double time) {
    if (time <= scale) {
      return 0;
    }
    double excess = (time - scale) / scale;
    return shape
        * (Double.isFinite(excess) ? Math.log1p(excess) : Math.log(time) - Math.log(scale));
  }

  @Override
  public double mean() {
    return shape > 1 ? scale * (shape / (shape - 1)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double meanSquare() {
    return shape > 2 ? scale * scale * (shape / (shape - 2)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double[] breakpoints() {
    return new double[] {scale};
  }

  /** A draw stays finite, as an infinite time stands for a clock that does not run. */
  @Override
  public double sample(RandomGenerator random) {
    return Math.min(Tails.LONGEST_DRAW, scale * Math.exp(random.nextExponential() / shape));
  }
}
