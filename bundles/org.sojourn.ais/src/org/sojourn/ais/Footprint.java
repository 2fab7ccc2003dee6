package org.sojourn.ais;

import java.util.Optional;
import org.sojourn.ais.Track.Stretch;

/**
 * The box that holds a ship through one slice of time, grown by half the range that counts. Ships
 * can only come within that range if their boxes overlap. It is in the steps of {@link Angles}.
 *
 * @param leg the leg that she is on as the slice starts, or her first
 */
record Footprint(Stretch stretch, int leg, int south, int north, int west, int width) {
  /** The footprint, unless the ship is too slow throughout. */
  static Optional<Footprint> of(
      Stretch stretch, int firstLeg, double from, double to, Criteria criteria) {
    Track track = stretch.track();
    int meridian = track.reports().longitude(firstLeg);
    double share = Math.max(0, track.share(firstLeg, from));
    double south = track.latitude(firstLeg, share);
    double north = south;
    double west = track.eastOf(meridian, firstLeg, share);
    double east = west;
    boolean underWay = false;
    for (int leg = firstLeg; leg < stretch.last() && track.time(leg) <= to; leg++) {
      share = track.time(leg + 1) <= to ? 1 : track.share(leg, to);
      double latitude = track.latitude(leg, share);
      double longitude = track.eastOf(meridian, leg, share);
      south = Math.min(south, latitude);
      north = Math.max(north, latitude);
      west = Math.min(west, longitude);
      east = Math.max(east, longitude);
      underWay =
          underWay || Math.max(track.speed(leg, 0), track.speed(leg, 1)) >= criteria.minSpeed();
    }
    if (!underWay) {
      return Optional.empty();
    }
    // Two steps more make up for the rounding to whole ones.
    double margin = criteria.within() / 2 * Angles.MILE + 2;
    double wider = margin / Angles.narrowing(Math.max(-south, north) + margin);
    return Optional.of(
        new Footprint(
            stretch,
            firstLeg,
            (int) (south - margin),
            (int) (north + margin),
            meridian + (int) (west - wider),
            (int) (east - west + 2 * wider)));
  }

  boolean overlaps(Footprint other) {
    int ahead = other.west - west;
    return south <= other.north && other.south <= north && ahead <= width && ahead >= -other.width;
  }

  /** The western edge of the overlap with another. */
  int sharedWest(Footprint other) {
    return other.west - west > 0 ? other.west : west;
  }
}
