package org.sojourn.tests.ais;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.ais.Voyages.encounters;
import static org.sojourn.tests.ais.Voyages.row;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.subjects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sojourn.core.result.Result;

/** Compares the search with one that measures every pair every second, along great circles. */
class BruteForceTest {
  private static final int SECONDS = 3600;
  private static final int SHIPS = 7;

  /** The most that a range changes in a second, in miles, and a speed, in knots. */
  private static final double RANGE_STEP = 0.015;

  private static final double SPEED_STEP = 0.4;

  private record Fix(double latitude, double longitude, double speed) {
    Fix towards(Fix next, double share) {
      return new Fix(
          latitude + share * (next.latitude - latitude),
          longitude + share * (next.longitude - longitude),
          speed + share * (next.speed - speed));
    }

    /** By the haversine formula, on the sphere on which a minute of arc is a mile. */
    double range(Fix other) {
      double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
      double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
      double narrowing =
          Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
      return 120 * Math.toDegrees(Math.asin(Math.sqrt(north * north + narrowing * east * east)));
    }
  }

  @Property(tries = 80, seed = "22")
  void theIndexMissesNoPairAndInventsNone(@ForAll long seed) {
    Random random = new Random(seed);
    double latitude = List.of(0.0, 56.0, -70.0).get(random.nextInt(3));
    double longitude = List.of(0.0, 180.0, -74.0).get(random.nextInt(3));
    double within = List.of(0.2, 1.0, 4.0).get(random.nextInt(3));
    double minSpeed = List.of(0.0, 1.0, 8.0).get(random.nextInt(3));
    int maxGap = 2 + random.nextInt(8);
    List<String> rows = new ArrayList<>();
    Fix[][] tracks = new Fix[SHIPS][];
    for (int ship = 0; ship < SHIPS; ship++) {
      tracks[ship] = wander(ship, new Fix(latitude, longitude, 10), 60 * maxGap, random, rows);
    }
    Collections.shuffle(rows, random);
    Result result =
        encounters(
            rows,
            Map.of("within", "" + within, "min-speed", "" + minSpeed, "max-gap", "" + maxGap));
    for (int one = 0; one < SHIPS; one++) {
      for (int two = one + 1; two < SHIPS; two++) {
        String pair = "%09d/%09d".formatted(one, two);
        double found =
            subjects(result, "least-range").contains(pair)
                ? number(result, "least-range", pair)
                : Double.POSITIVE_INFINITY;
        // The samples can only miss the least range, and by less than a second's sailing.
        double atMost = least(tracks[one], tracks[two], within - 1e-3, minSpeed);
        double atLeast =
            least(tracks[one], tracks[two], within + RANGE_STEP, minSpeed - SPEED_STEP);
        assertTrue(
            found <= atMost + 1e-3 && found >= atLeast - RANGE_STEP,
            pair + ": " + found + " is not from " + atLeast + " to " + atMost);
      }
    }
  }

  /** Adds a ship's rows, and gives her place in each second; null where she is not seen. */
  private static Fix[] wander(int mmsi, Fix centre, int maxGap, Random random, List<String> rows) {
    Fix[] seen = new Fix[SECONDS];
    Fix at = moved(centre, random.nextDouble(360), random.nextDouble(4), 10);
    double course = random.nextDouble(360);
    for (int second = random.nextInt(900); second < SECONDS; ) {
      rows.add(
          row(mmsi, second, at.latitude, Math.IEEEremainder(at.longitude, 360), at.speed, course));
      int wait = 20 + random.nextInt(random.nextBoolean() ? 60 : 400);
      double speed = Math.max(0, Math.min(24, at.speed + random.nextInt(-6, 7)));
      Fix next = moved(at, course, (at.speed + speed) / 2 * wait / 3600, speed);
      for (int i = 0; i <= wait && wait <= maxGap && second + wait < SECONDS; i++) {
        seen[second + i] = at.towards(next, (double) i / wait);
      }
      at = next;
      second += wait;
      course = (course + 360 + random.nextDouble(-60, 60)) % 360;
    }
    return seen;
  }

  private static Fix moved(Fix from, double course, double miles, double speed) {
    return new Fix(
        from.latitude + miles * Math.cos(Math.toRadians(course)) / 60,
        from.longitude
            + miles
                * Math.sin(Math.toRadians(course))
                / 60
                / Math.cos(Math.toRadians(from.latitude)),
        speed);
  }

  /** Only whole seconds in which both are seen count, as tracks that merely touch share no time. */
  private static double least(Fix[] one, Fix[] two, double within, double minSpeed) {
    double least = Double.POSITIVE_INFINITY;
    for (int second = 1; second < SECONDS; second++) {
      boolean seen =
          one[second - 1] != null
              && two[second - 1] != null
              && one[second] != null
              && two[second] != null;
      for (int end = second - 1; seen && end <= second; end++) {
        if (Math.min(one[end].speed, two[end].speed) >= minSpeed
            && 60 * Math.abs(one[end].latitude - two[end].latitude) < Math.min(least, within)) {
          least = Math.min(least, one[end].range(two[end]));
        }
      }
    }
    return least <= within ? least : Double.POSITIVE_INFINITY;
  }
}
