package org.sojourn.math.time;

/** A number, and how far from it the truth can be. */
public record Bounded(double value, double error) {
  /** This number times a factor. */
  public Bounded times(double factor) {
    return new Bounded(value * factor, error * Math.abs(factor));
  }

  /** The sum of the two. */
  public Bounded plus(Bounded other) {
    return new Bounded(value + other.value, error + other.error);
  }

  /** The nearest value in a range that the truth is known to lie in. */
  public Bounded within(double least, double most) {
    return new Bounded(Math.max(least, Math.min(most, value)), error);
  }
}
