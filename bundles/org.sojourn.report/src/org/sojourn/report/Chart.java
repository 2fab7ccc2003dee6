package org.sojourn.report;

import java.util.Optional;
import org.sojourn.core.result.Table;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.math.law.Law;
import org.sojourn.report.chart.Drawable;
import org.sojourn.report.chart.LawChart;
import org.sojourn.report.chart.View;

/** A chart that can be drawn at any size, from the same shapes as diagrams. */
@FunctionalInterface
public interface Chart {
  /** So many points make a curve look smooth. */
  int SMOOTH_POINTS = 201;

  /** Draws it to fill so many pixels, unless it needs a size of its own. */
  Picture draw(double width, double height);

  /**
   * Curves or steps for a table over time, bars for one of subjects, and nothing if neither would
   * tell.
   */
  static Optional<Chart> of(Table table) {
    return Drawable.of(table).map(Chart::plain);
  }

  /** The density of a law with its mean marked, and its point masses as stems. */
  static Chart of(Law law, String timeUnit) {
    return plain(LawChart.of(law, timeUnit));
  }

  private static Chart plain(Drawable drawable) {
    return (width, height) -> drawable.draw(width, height, View.PLAIN).picture();
  }
}
