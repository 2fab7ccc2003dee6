package org.sojourn.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** The sign of a series, which tells it from the others by its shape as well as by its colour. */
final class Marker {
  private static final double RADIUS = 4.5;
  private static final int ON_A_CURVE = 4;

  /** For each shape its corners, and its turn in halves of the angle between two corners. */
  private static final int[] CORNERS = {16, 4, 3, 4, 3};

  private static final int[] TURNS = {0, 1, 0, 0, 1};

  private Marker() {}

  /** The first five are filled, and the next five are hollow. */
  static Shape of(int series, Vec centre) {
    int corners = CORNERS[series % CORNERS.length];
    double turn = TURNS[series % TURNS.length] * Math.PI / corners - Math.PI / 2;
    double radius = corners > 4 ? 0.8 * RADIUS : RADIUS;
    return new Shape.Outline(
        IntStream.range(0, corners)
            .mapToObj(i -> centre.plus(Vec.at(turn + 2 * Math.PI * i / corners).times(radius)))
            .toList(),
        true,
        new Shape.Style(
            series / CORNERS.length % 2 == 0 ? Ink.series(series) : Ink.PAPER,
            Ink.series(series),
            1.2));
  }

  /**
   * A few on the points of one of several curves, staggered so that they do not hide the others'.
   */
  static List<Shape> along(Series series, int position, int of, List<Vec> points) {
    return IntStream.range(0, of > 1 && !points.isEmpty() ? ON_A_CURVE : points.size() == 1 ? 1 : 0)
        .map(i -> (int) (points.size() * (i + (position + 0.5) / of) / ON_A_CURVE))
        .distinct()
        .mapToObj(point -> series.marker(points.get(point)))
        .toList();
  }
}
