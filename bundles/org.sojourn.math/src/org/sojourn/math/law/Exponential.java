package org.sojourn.math.law;

import java.util.random.RandomGenerator;

/** The memoryless law. */
public record Exponential(double rate) implements Law {
  public Exponential {
    Checks.positive("rate", rate);
  }

  /** The exponential law that has this mean. */
  public static Exponential withMean(double mean) {
    Checks.positive("mean", mean);
    return new Exponential(1 / mean);
  }

  @Override
  public double cdf(double time) {
    return time <= 0 ? 0 : -Math.expm1(-rate * time);
  }

  @Override
  public double survival(double time) {
    return time <= 0 ? 1 : Math.exp(-rate * time);
  }

  @Override
  public double density(double time) {
    return rate * survival(time);
  }

  @Override
  public double mean() {
    return 1 / rate;
  }

  @Override
  public double meanSquare() {
    return 2 / (rate * rate);
  }

  @Override
  public double sample(RandomGenerator random) {
    return random.nextExponential() / rate;
  }

  @Override
  public Law after(double elapsed) {
    return this;
  }
}
