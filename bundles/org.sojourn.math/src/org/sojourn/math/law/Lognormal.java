package org.sojourn.math.law;

import java.util.random.RandomGenerator;

/** The law of a time whose logarithm is normal, with mean mu and deviation sigma. */
public record Lognormal(double mu, double sigma) implements Law {
  public Lognormal {
    Checks.finite("mu", mu);
    Checks.positive("sigma", sigma);
  }

  @Override
  public double cdf(double time) {
    return time <= 0 ? 0 : StandardNormal.above(-score(time));
  }

  @Override
  public double survival(double time) {
    return time <= 0 ? 1 : StandardNormal.above(score(time));
  }

  @Override
  public double density(double time) {
    return StandardNormal.density(score(time)) / time / sigma;
  }

  @Override
  public double mean() {
    return Math.exp(mu + sigma * sigma / 2);
  }

  private double score(double time) {
    return (Math.log(time) - mu) / sigma;
  }

  @Override
  public double meanSquare() {
    return Math.exp(2 * (mu + sigma * sigma));
  }

  @Override
  public double sample(RandomGenerator random) {
    return Math.exp(random.nextGaussian(mu, sigma));
  }
}
