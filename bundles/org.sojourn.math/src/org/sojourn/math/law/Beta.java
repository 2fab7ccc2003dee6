package org.sojourn.math.law;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The beta law on [0, 1], which suits an uncertain probability. */
public record Beta(double a, double b) implements Law {
  /** Both must be above 0. */
  public Beta {
    Checks.positive("a", a);
    Checks.positive("b", b);
  }

  @Override
  public double cdf(double time) {
    return RegularizedBeta.value(Math.max(0, Math.min(1, time)), a, b);
  }

  @Override
  public double survival(double time) {
    return RegularizedBeta.complement(Math.max(0, Math.min(1, time)), a, b);
  }

  @Override
  public double density(double time) {
    return time <= 0 || time >= 1 ? 0 : RegularizedBeta.derivative(time, a, b);
  }

  @Override
  public double mean() {
    return a / (a + b);
  }

  @Override
  public double meanSquare() {
    return mean() * (a + 1) / (a + b + 1);
  }

  @Override
  public double[] breakpoints() {
    return new double[] {1};
  }

  @Override
  public double sample(RandomGenerator random) {
    double first = new Gamma(a, 1).sample(random);
    double sum = first + new Gamma(b, 1).sample(random);
    return sum > 0 ? first / sum : Law.super.sample(random);
  }
}
