package org.sojourn.math.law;

import java.util.random.RandomGenerator;

/** Every time from min to max is equally likely. */
public record Uniform(double min, double max) implements Law {
  public Uniform {
    Checks.range(min, max);
  }

  @Override
  public double cdf(double time) {
    return share(time - min);
  }

  @Override
  public double survival(double time) {
    return share(max - time);
  }

  @Override
  public double density(double time) {
    return time < min || time > max ? 0 : 1 / (max - min);
  }

  @Override
  public double mean() {
    return (min + max) / 2;
  }

  @Override
  public double[] breakpoints() {
    return new double[] {min, max};
  }

  private double share(double length) {
    return Math.max(0, Math.min(1, length / (max - min)));
  }

  @Override
  public double meanSquare() {
    return (min * min + min * max + max * max) / 3;
  }

  @Override
  public double sample(RandomGenerator random) {
    return min + (max - min) * random.nextDouble();
  }
}
