package org.sojourn.math.law;

import java.util.random.RandomGenerator;

/** The law with survival exp(-(t / scale)^shape). */
public record Weibull(double shape, double scale) implements Law {
  public Weibull {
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
    double hazard = cumulativeHazard(time);
    return hazard == 0 || Double.isInfinite(hazard)
        ? 0
        : shape * (hazard * Math.exp(-hazard)) / time;
  }

  @Override
  public double mean() {
    return scale * org.apache.commons.numbers.gamma.Gamma.value(1 + 1 / shape);
  }

  private double cumulativeHazard(double time) {
    return time <= 0 ? 0 : Math.pow(time / scale, shape);
  }

  @Override
  public double meanSquare() {
    return scale * scale * org.apache.commons.numbers.gamma.Gamma.value(1 + 2 / shape);
  }

  @Override
  public double sample(RandomGenerator random) {
    return scale * Math.pow(random.nextExponential(), 1 / shape);
  }
}
