package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;

/**
 * Cuts shapes down to a box, one edge at a time.
 *
 * <p>Sutherland and Hodgman, "Reentrant polygon clipping", Communications of the ACM 17(1), 1974.
 */
final class Clip {
  private Clip() {}

  /** The pieces of a line through the points that lie in the box. */
  static List<List<Vec>> line(List<Vec> points, Box box) {
    List<List<Vec>> pieces = List.of(points);
    for (ToDoubleFunction<Vec> depth : depths(box)) {
      pieces = pieces.stream().flatMap(piece -> inside(piece, depth).stream()).toList();
    }
    return pieces;
  }

  static List<Vec> polygon(List<Vec> corners, Box box) {
    List<Vec> outline = corners;
    for (ToDoubleFunction<Vec> depth : depths(box)) {
      outline =
          inside(Stream.concat(outline.stream(), outline.stream().limit(1)).toList(), depth)
              .stream()
              .flatMap(List::stream)
              .toList();
    }
    return outline;
  }

  /** How far a point is inside each edge. */
  private static List<ToDoubleFunction<Vec>> depths(Box box) {
    return List.of(
        point -> point.x() - box.left(),
        point -> box.right() - point.x(),
        point -> point.y() - box.top(),
        point -> box.bottom() - point.y());
  }

  private static List<List<Vec>> inside(List<Vec> points, ToDoubleFunction<Vec> depth) {
    List<List<Vec>> pieces = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      double now = depth.applyAsDouble(points.get(i));
      double before = i == 0 ? now : depth.applyAsDouble(points.get(i - 1));
      if (now >= 0 && (i == 0 || before < 0)) {
        pieces.add(new ArrayList<>());
      }
      if (now >= 0 != before >= 0) {
        pieces
            .get(pieces.size() - 1)
            .add(points.get(i - 1).towards(points.get(i), before / (before - now)));
      }
      if (now >= 0) {
        pieces.get(pieces.size() - 1).add(points.get(i));
      }
    }
    return pieces;
  }
}
