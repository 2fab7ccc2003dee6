package org.sojourn.math.law;

import java.util.random.RandomGenerator;
import org.sojourn.math.Digits;

/** A density that rises in a line from min to the mode, and falls in a line to max. */
public record Triangular(double min, double mode, double max) implements Law {
  public Triangular {
    Checks.range(min, max);
    Checks.require(
        mode >= min && mode <= max,
        () -> "mode must lie from min to max, but is " + Digits.plain(mode));
  }

  @Override
  public double cdf(double time) {
    return area(time - min, mode - min, max - mode);
  }

  @Override
  public double survival(double time) {
    return area(max - time, max - mode, mode - min);
  }

  @Override
  public double density(double time) {
    if (time <= min || time >= max) {
      return 0;
    }
    return 2
        / (max - min)
        * (time < mode ? (time - min) / (mode - min) : (max - time) / (max - mode));
  }

  @Override
  public double mean() {
    return (min + mode + max) / 3;
  }

  @Override
  public double[] breakpoints() {
    return new double[] {min, mode, max};
  }

  /** The area within a distance of one end, whose side is {@code near} long. */
  private double area(double distance, double near, double far) {
    double width = max - min;
    if (distance <= 0) {
      return 0;
    }
    if (distance >= width) {
      return 1;
    }
    if (distance <= near) {
      return distance * distance / (width * near);
    }
    double past = distance - near;
    return (near + past * (2 - past / far)) / width;
  }

  @Override
  public double meanSquare() {
    return (min * (min + mode) + mode * (mode + max) + max * (max + min)) / 6;
  }

  @Override
  public double sample(RandomGenerator random) {
    double share = random.nextDouble() * (max - min);
    return share < mode - min
        ? min + Math.sqrt(share * (mode - min))
        : max - Math.sqrt((max - min - share) * (max - mode));
  }
}
