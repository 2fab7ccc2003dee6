package org.sojourn.ais;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.ais.Track.Stretch;
import org.sojourn.core.result.Traffic;
import org.sojourn.maritime.Offset;

/**
 * Thins tracks down to what a plot can hold. A line keeps the point that strays farthest from its
 * chord, and each half is treated alike. The tolerance is doubled until few enough points are left.
 *
 * <p>Douglas and Peucker, "Algorithms for the reduction of the number of points required to
 * represent a digitized line or its caricature", The Canadian Cartographer 10(2), 1973.
 */
final class Thinning {
  private static final int MOST_POINTS = 60_000;

  /** A first pass by distance alone leaves about so many points. */
  private static final int SAMPLED_POINTS = 300_000;

  /** In miles. */
  private static final double FINEST = 0.002;

  /** Some reports of one ship, by their numbers. */
  private record Line(Reports ship, int[] points) {}

  private Thinning() {}

  static List<List<Traffic.Position>> of(List<Track> tracks) {
    List<Stretch> stretches = tracks.stream().flatMap(track -> track.stretches().stream()).toList();
    double step =
        Math.max(FINEST, stretches.stream().mapToDouble(Thinning::length).sum() / SAMPLED_POINTS);
    List<Line> lines = stretches.stream().map(stretch -> sampled(stretch, step)).toList();
    for (double tolerance = step / 8;
        lines.stream().mapToLong(line -> line.points.length).sum() > MOST_POINTS;
        tolerance *= 2) {
      double allowed = tolerance;
      lines =
          lines.stream()
              .map(line -> simplified(line, allowed))
              .filter(
                  line ->
                      line.points.length > 2
                          || line.ship.bound(line.points[0], line.points[1]) > allowed)
              .toList();
    }
    return lines.stream().map(Thinning::positions).toList();
  }

  private static double length(Stretch stretch) {
    double miles = 0;
    for (int leg = stretch.first(); leg < stretch.last(); leg++) {
      miles += stretch.track().reports().bound(leg, leg + 1);
    }
    return miles;
  }

  private static Line sampled(Stretch stretch, double step) {
    Reports ship = stretch.track().reports();
    IntStream.Builder points = IntStream.builder().add(stretch.first());
    int last = stretch.first();
    for (int report = last + 1; report < stretch.last(); report++) {
      if (ship.bound(last, report) > step) {
        points.add(report);
        last = report;
      }
    }
    return new Line(ship, points.add(stretch.last()).build().toArray());
  }

  private static Line simplified(Line line, double tolerance) {
    int[] points = line.points;
    Offset[] places = new Offset[points.length];
    Arrays.setAll(places, point -> line.ship.way(points[0], points[point]));
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(points.length - 1);
    for (int from = 0; from < points.length - 1; ) {
      int to = kept.nextSetBit(from + 1);
      int farthest = to;
      double most = tolerance * tolerance;
      for (int point = from + 1; point < to; point++) {
        double stray = squaredDistance(places[point], places[from], places[to]);
        if (stray > most) {
          most = stray;
          farthest = point;
        }
      }
      kept.set(farthest);
      from = farthest == to ? to : from;
    }
    return new Line(line.ship, kept.stream().map(point -> points[point]).toArray());
  }

  private static double squaredDistance(Offset point, Offset from, Offset to) {
    double east = to.east() - from.east();
    double north = to.north() - from.north();
    double x = point.east() - from.east();
    double y = point.north() - from.north();
    double along = x * east + y * north;
    double share = along <= 0 ? 0 : Math.min(1, along / (east * east + north * north));
    return (x - share * east) * (x - share * east) + (y - share * north) * (y - share * north);
  }

  private static List<Traffic.Position> positions(Line line) {
    return Arrays.stream(line.points)
        .mapToObj(
            report ->
                new Traffic.Position(
                    Angles.degrees(line.ship.latitude(report)),
                    Angles.degrees(line.ship.longitude(report))))
        .toList();
  }
}
