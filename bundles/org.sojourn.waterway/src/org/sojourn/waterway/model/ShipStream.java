package org.sojourn.waterway.model;

import org.sojourn.model.Element;

/**
 * The numbers of a stream of ships. Lengths are in metres.
 *
 * @param course in degrees
 * @param offset the mean distance to starboard of the centre line
 * @param spread the standard deviation of that distance
 */
public record ShipStream(
    Element element,
    String shipType,
    double course,
    double shipsPerYear,
    double knots,
    double length,
    double breadth,
    double offset,
    double spread) {
  /** The metres in a nautical mile. */
  public static final double MILE = 1852;

  private static final double HOURS_PER_YEAR = 365.25 * 24;

  /** The ship type of a stream, which is "ship" if it names none. */
  public static String shipTypeOf(Element stream) {
    String type = WaterwayKind.text(stream, "shipType");
    return type.isEmpty() ? "ship" : type;
  }

  /** The speed in metres per year. */
  public double speed() {
    return knots * MILE * HOURS_PER_YEAR;
  }

  /** The angle between the two courses, from 0 to 180 degrees. */
  public double angleTo(ShipStream other) {
    return Math.abs(Math.IEEEremainder(course - other.course, 360));
  }
}
