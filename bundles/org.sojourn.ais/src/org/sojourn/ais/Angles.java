package org.sojourn.ais;

/**
 * Latitudes and longitudes as binary angles, in which the 2³² values of an int make a full turn.
 * One step is under a centimetre, and differences wrap around the date line by themselves.
 */
final class Angles {
  private static final double DEGREE = 0x1p32 / 360;

  /** The steps in a minute of latitude, which counts as a nautical mile. */
  static final double MILE = DEGREE / 60;

  private Angles() {}

  static int of(double degrees) {
    return (int) Math.round(degrees * DEGREE);
  }

  static double degrees(double angle) {
    return angle / DEGREE;
  }

  /** The length of a step of longitude at that latitude, in steps of latitude. */
  static double narrowing(double latitude) {
    return Math.cos(latitude * (Math.PI / 0x1p31));
  }
}
