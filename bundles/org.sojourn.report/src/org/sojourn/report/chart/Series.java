package org.sojourn.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/**
 * What tells one curve or one row of bars from the others.
 *
 * @param number picks its colour and its marker
 * @param dashes the pattern of its line; 0 for a solid one
 */
record Series(String name, int number, int dashes) {
  /** One for each name, in order, with solid lines. */
  static List<Series> named(List<String> names) {
    return IntStream.range(0, names.size()).mapToObj(i -> new Series(names.get(i), i, 0)).toList();
  }

  int colour() {
    return Ink.series(number);
  }

  Shape.Style line() {
    return Shape.Style.stroked(colour(), 1.8).dashed(dashes);
  }

  Shape marker(Vec centre) {
    return Marker.of(number, centre);
  }
}
