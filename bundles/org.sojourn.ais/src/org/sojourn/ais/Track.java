package org.sojourn.ais;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sojourn.maritime.Offset;
import org.sojourn.maritime.Ship;

/**
 * A ship's way through time. A leg has the number of the report that it starts from, and the ship
 * moves evenly along it to the next. Times are in seconds since 1970.
 *
 * @param legs the reports that start a leg; after the others the ship is not seen
 */
record Track(Reports reports, BitSet legs) {
  /** Over fewer seconds, the errors of the positions would swamp the speed and the course. */
  private static final double BASELINE = 30;

  /** The fastest that {@link Ship} takes. */
  private static final double FASTEST = 200;

  /** Legs that follow one another without a gap, from the first report to the last. */
  record Stretch(Track track, int first, int last) {
    double start() {
      return track.time(first);
    }

    double end() {
      return track.time(last);
    }

    /** The leg that the ship is on at that time, or the nearest. */
    int legAt(double time) {
      int low = first;
      int high = last - 1;
      while (low < high) {
        int middle = (low + high + 1) >>> 1;
        if (track.time(middle) <= time) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      return low;
    }
  }

  List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    for (int first = legs.nextSetBit(0); first >= 0; ) {
      int last = legs.nextClearBit(first);
      stretches.add(new Stretch(this, first, last));
      first = legs.nextSetBit(last);
    }
    return stretches;
  }

  /** The stretch that has this leg. */
  Stretch stretchOf(int leg) {
    return new Stretch(this, legs.previousClearBit(leg) + 1, legs.nextClearBit(leg));
  }

  double time(int report) {
    return reports.time(report);
  }

  /** How much of the leg is sailed at that time. */
  double share(int leg, double time) {
    return (time - time(leg)) / (time(leg + 1) - time(leg));
  }

  /** In the steps of {@link Angles}. */
  double latitude(int leg, double share) {
    return reports.latitude(leg) + share * (reports.latitude(leg + 1) - reports.latitude(leg));
  }

  /** How far east of a meridian she is, the short way round, in the steps of {@link Angles}. */
  double eastOf(int meridian, int leg, double share) {
    return (reports.longitude(leg) - meridian)
        + share * (reports.longitude(leg + 1) - reports.longitude(leg));
  }

  /** In knots. It changes evenly from one reported speed to the next. */
  double speed(int leg, double share) {
    double start = reports.speed(leg);
    double end = reports.speed(leg + 1);
    if (Double.isNaN(start + end)) {
      double made = madeGood(leg).length();
      start = Double.isNaN(start) ? made : start;
      end = Double.isNaN(end) ? made : end;
    }
    return share == 1 ? end : start + share * (end - start);
  }

  /** The ship at a time on the leg. She turns evenly from one reported course to the next. */
  Ship ship(int leg, double time) {
    double share = share(leg, time);
    double start = course(leg, leg);
    double turn = Math.IEEEremainder(course(leg, leg + 1) - start, 360);
    return new Ship(
        Math.max(-85, Math.min(85, Angles.degrees(latitude(leg, share)))),
        Math.IEEEremainder(Angles.degrees(eastOf(0, leg, share)), 360),
        (start + share * turn + 360) % 360,
        Math.max(0, Math.min(FASTEST, speed(leg, share))));
  }

  private double course(int leg, int report) {
    return Double.isNaN(reports.course(report)) ? madeGood(leg).bearing() : reports.course(report);
  }

  /** The velocity that the positions give, over the leg or over half a minute around it. */
  private Offset madeGood(int leg) {
    int from = leg;
    int to = leg + 1;
    while (time(to) - time(from) < BASELINE) {
      boolean earlier = from > 0 && legs.get(from - 1);
      if (!earlier && !legs.get(to)) {
        break;
      }
      from -= earlier ? 1 : 0;
      to += legs.get(to) ? 1 : 0;
    }
    return reports.way(from, to).times(3600 / (time(to) - time(from)));
  }
}
