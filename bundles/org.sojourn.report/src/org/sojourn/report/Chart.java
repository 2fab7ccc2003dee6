package org.sojourn.report;

import java.util.Optional;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.math.law.Law;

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
    Quantity.Paint paint =
        table.entries().stream()
            .map(entry -> entry.quantity().paint())
            .findFirst()
            .orElse(Quantity.Paint.MATRIX);
    if (paint == Quantity.Paint.GRAPH || paint == Quantity.Paint.MATRIX) {
      return Optional.<Chart>of(new GraphChart(table)).filter(any -> paint == Quantity.Paint.GRAPH);
    }
    Grid grid = Grid.of(table);
    if (grid.rows().size() < 2
        || table.layout() == Table.Layout.BY_QUANTITY
        || !grid.isNumeric(0) && table.layout() != Table.Layout.BY_TIME) {
      return Optional.empty();
    }
    return Optional.of(
        switch (paint) {
          case TRACK -> new TrackChart(table);
          case MAP -> new HeatMap(table.title(), grid);
          case HISTOGRAM -> new Histogram(table.title(), grid);
          default -> plain(table, grid);
        });
  }

  private static Chart plain(Table table, Grid grid) {
    if (!grid.isNumeric(0)) {
      return new StepChart(table.title(), grid);
    }
    return table.layout() == Table.Layout.BY_TIME
        ? LineChart.of(table, grid)
        : new BarChart(table.title(), grid);
  }

  /** The density of a law with its mean marked, and its point masses as stems. */
  static Chart of(Law law, String timeUnit) {
    return LineChart.of(law, timeUnit);
  }
}
