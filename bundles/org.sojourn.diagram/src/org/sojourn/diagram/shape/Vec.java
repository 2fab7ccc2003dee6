package org.sojourn.diagram.shape;

/** A point or a direction. */
public record Vec(double x, double y) {
  /** The origin. */
  public static final Vec ZERO = new Vec(0, 0);

  /** The direction at an angle from the right, clockwise. */
  public static Vec at(double radians) {
    return new Vec(Math.cos(radians), Math.sin(radians));
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Vec other) {
    return minus(other).length();
  }

  /** The same direction at length 1; to the right if there is none. */
  public Vec unit() {
    return length() == 0 ? new Vec(1, 0) : times(1 / length());
  }

  /** A quarter turn to the left, as seen on the screen. */
  public Vec left() {
    return new Vec(y, -x);
  }

  /** The point that share of the way to the other. */
  public Vec towards(Vec other, double share) {
    return plus(other.minus(this).times(share));
  }

  /** The distance to the segment between two points. */
  public double distance(Vec from, Vec to) {
    Vec along = to.minus(from);
    double share = along.length() == 0 ? 0 : minus(from).dot(along) / along.dot(along);
    return distance(from.towards(to, Math.max(0, Math.min(1, share))));
  }
}
