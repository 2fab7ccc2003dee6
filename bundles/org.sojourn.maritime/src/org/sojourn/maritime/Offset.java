package org.sojourn.maritime;

/** A displacement in nautical miles, or a velocity in knots. */
public record Offset(double east, double north) {
  /** One mile on a bearing. The cardinal points are exact, so that opposite courses cancel. */
  static Offset towards(double degrees) {
    double radians = Math.toRadians(degrees % 360);
    return degrees % 90 == 0
        ? new Offset(Math.rint(Math.sin(radians)), Math.rint(Math.cos(radians)))
        : new Offset(Math.sin(radians), Math.cos(radians));
  }

  /** The sum. */
  public Offset plus(Offset other) {
    return new Offset(east + other.east, north + other.north);
  }

  /** The multiple. */
  public Offset times(double factor) {
    return new Offset(east * factor, north * factor);
  }

  /** The length. */
  public double length() {
    return Math.hypot(east, north);
  }

  /** The true bearing, from 0 up to 360. */
  public double bearing() {
    return (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
  }
}
