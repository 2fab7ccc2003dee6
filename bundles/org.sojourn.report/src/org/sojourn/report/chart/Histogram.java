package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** The outline of each scenario's bins. The columns are their middles and then their shares. */
record Histogram(String title, Grid grid, List<Series> series) implements Drawable {
  static Histogram of(String title, Grid grid) {
    return new Histogram(
        title,
        grid,
        Series.named(
            grid.columns().stream()
                .limit(grid.columns().size() / 2)
                .map(Grid.Column::scenario)
                .toList()));
  }

  @Override
  public Drawable without(Set<String> hidden) {
    return new Histogram(
        title, grid, series.stream().filter(each -> !hidden.contains(each.name())).toList());
  }

  @Override
  public Drawing draw(double width, double height, View view) {
    Sketch sketch = new Sketch(width, height, view);
    if (grid.columns().size() > 2) {
      sketch.legend(series, true, true);
    }
    sketch.heading("Share of the samples");
    List<Series> shown = series.stream().filter(sketch::shows).toList();
    List<Vec> corners =
        (shown.isEmpty() ? series : shown)
            .stream().flatMap(each -> outline(bins(each)).stream()).toList();
    DoubleSummaryStatistics range = corners.stream().mapToDouble(Vec::x).summaryStatistics();
    String heading = grid.columns().get(0).title();
    Plot plot =
        Plot.within(
            sketch,
            view,
            heading,
            corners.isEmpty()
                ? Axis.linear(range)
                : new Axis(range.getMin(), range.getMax(), false),
            Axis.linear(
                corners.stream().mapToDouble(point -> 1.05 * point.y()).summaryStatistics()));
    plot.addAxes(heading, sketch);
    sketch.readIn(plot.box(), new Vec(1, 0.05));
    for (int i = 0; i < shown.size(); i++) {
      Series own = shown.get(i);
      if (shown.size() == 1) {
        plot.addArea(outline(bins(own)), Shape.Style.filled(Ink.tint(own.colour(), 0.3)), sketch);
      }
      Marker.along(own, i, shown.size(), plot.addLine(outline(bins(own)), own.line(), sketch))
          .forEach(sketch::add);
      bins(own)
          .forEach(
              bin ->
                  sketch.spot(
                      plot.place(bin), "Around " + Axis.label(bin.x()), own, Value.of(bin.y())));
    }
    sketch.allow(Optional.of(plot), Drawing.Scales.FIXED);
    return sketch.finish(title);
  }

  private List<Vec> bins(Series own) {
    return grid.rows().stream()
        .map(
            row ->
                new Vec(
                    BarChart.number(row, own.number()),
                    BarChart.number(row, grid.columns().size() / 2 + own.number())))
        .filter(bin -> !Double.isNaN(bin.x()))
        .toList();
  }

  private static List<Vec> outline(List<Vec> bins) {
    double half = (bins.get(Math.min(1, bins.size() - 1)).x() - bins.get(0).x()) / 2;
    List<Vec> corners = new ArrayList<>(List.of(new Vec(bins.get(0).x() - half, 0)));
    bins.forEach(
        bin ->
            corners.addAll(
                List.of(new Vec(bin.x() - half, bin.y()), new Vec(bin.x() + half, bin.y()))));
    corners.add(new Vec(bins.get(bins.size() - 1).x() + half, 0));
    return corners;
  }
}
