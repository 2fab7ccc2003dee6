package org.sojourn.math.law;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.sojourn.math.Digits;

/** The gamma law, whose mean is shape times scale. */
public record Gamma(double shape, double scale) implements Law {
  /** Beyond this many scales the survival is zero in double precision, for any sensible shape. */
  private static final double FAR = 1e100;

  public Gamma {
    Checks.positive("shape", shape);
    Checks.positive("scale", scale);
  }

  /** The sum of so many exponential stages, each with the rate. */
  public static Gamma erlang(double stages, double rate) {
    Checks.require(
        stages >= 1 && stages == Math.rint(stages),
        () -> "stages must be a whole number from 1, but is " + Digits.plain(stages));
    Checks.positive("rate", rate);
    return new Gamma(stages, 1 / rate);
  }

  @Override
  public double cdf(double time) {
    return time <= 0 ? 0 : RegularizedGamma.P.value(shape, scaled(time));
  }

  @Override
  public double survival(double time) {
    return time <= 0 ? 1 : RegularizedGamma.Q.value(shape, scaled(time));
  }

  @Override
  public double density(double time) {
    return RegularizedGamma.P.derivative(shape, scaled(time)) / scale;
  }

  @Override
  public double mean() {
    return shape * scale;
  }

  private double scaled(double time) {
    return Math.min(time / scale, FAR);
  }

  @Override
  public double meanSquare() {
    return shape * (shape + 1) * scale * scale;
  }

  @Override
  public double sample(RandomGenerator random) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape, scale).sample();
  }
}
