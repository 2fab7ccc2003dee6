package org.sojourn.report.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.edit.Labels;

/**
 * The first quantity of a table, a bar for each row and scenario; dots if it spans decades.
 *
 * @param series one for each of the first columns, whose number is that of its column
 */
record BarChart(String title, Grid grid, List<Series> series) implements Drawable {
  private static final double WIDE_RANGE = 200;
  private static final double LEAST_ROW = 14;
  private static final double TALLEST = 620;

  static BarChart of(String title, Grid grid) {
    String quantity = grid.columns().get(0).title();
    return new BarChart(
        title,
        grid,
        Series.named(
            grid.columns().stream()
                .takeWhile(column -> column.title().equals(quantity))
                .map(Grid.Column::scenario)
                .toList()));
  }

  @Override
  public Drawable without(Set<String> hidden) {
    return new BarChart(
        title, grid, series.stream().filter(each -> !hidden.contains(each.name())).toList());
  }

  @Override
  public double height(double width) {
    return Math.min(
        TALLEST,
        start(width, 0, View.PLAIN).top()
            + 58
            + Math.max(20, 10 * series.size()) * grid.rows().size());
  }

  private Sketch start(double width, double height, View view) {
    Sketch sketch = new Sketch(width, height, view);
    if (series.stream().anyMatch(each -> !each.name().isEmpty())) {
      sketch.legend(series, false, true);
    }
    return sketch;
  }

  @Override
  public Drawing draw(double width, double height, View view) {
    Sketch sketch = start(width, height, view);
    List<Series> shown = series.stream().filter(sketch::shows).toList();
    List<Grid.Row> rows = fitting((int) Math.max(1, (height - sketch.top() - 54) / LEAST_ROW));
    double[] values =
        rows.stream()
            .flatMap(row -> shown.stream().map(each -> row.cells().get(each.number())))
            .flatMapToDouble(
                cell ->
                    cell instanceof Value.Numeric value
                        ? DoubleStream.of(value.number(), reach(value))
                        : DoubleStream.empty())
            .filter(Double::isFinite)
            .toArray();
    Axis axis = axis(values, view);
    String heading =
        grid.columns().get(0).title()
            + (axis.logarithmic()
                ? ", log scale"
                : isTornado() ? ": % for 1% more (dark) or less (pale)" : "")
            + (Arrays.stream(values).allMatch(axis::takes) ? "" : ", without 0 and less")
            + (rows.size() < grid.rows().size()
                ? "; largest " + rows.size() + " of " + grid.rows().size()
                : "");
    Box room =
        sketch.room(
            14
                + Math.min(
                    0.45 * width,
                    rows.stream().mapToDouble(row -> Face.SMALL.width(label(row))).max().orElse(0)),
            heading);
    Plot plot =
        new Plot(
            new Box(
                room.left(),
                room.top(),
                room.right(),
                Math.min(room.bottom(), room.top() + rows.size() * 48)),
            axis,
            axis);
    sketch.bottomAxis(axis, plot.box(), heading);
    sketch.readIn(plot.box(), new Vec(0.01, 1));
    double pitch = plot.box().height() / rows.size();
    for (int i = 0; i < rows.size(); i++) {
      addRow(
          rows.get(i),
          shown,
          plot,
          plot.box().top() + (i + 0.5) * pitch,
          Math.min(18, 0.72 * pitch / shown.size()),
          sketch);
    }
    sketch.allow(
        Optional.empty(),
        new Drawing.Scales(
            Optional.of(axis.logarithmic()).filter(any -> !isTornado()), Optional.empty()));
    return sketch.finish(title);
  }

  private Axis axis(double[] values, View view) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    if (isTornado()) {
      return Axis.symmetric(range);
    }
    return view.logAcross()
            .orElse(
                range.getMin() > 0
                    && range.getMax() > WIDE_RANGE * range.getMin()
                    && !isEstimated())
        ? Axis.decades(Arrays.stream(values).filter(value -> value > 0).summaryStatistics())
        : Axis.linear(range);
  }

  private boolean isTornado() {
    return grid.rows().get(0).first().quantity().paint() == Quantity.Paint.TORNADO;
  }

  /** The small ones among estimates are noise, which a log scale would blow up. */
  private boolean isEstimated() {
    return grid.rows().get(0).first().value() instanceof Value.Numeric first
        && first.isBounded()
        && first.statistical();
  }

  /** The outer end of a whisker belongs on the axis, unless it would dwarf its bar. */
  private static double reach(Value.Numeric value) {
    double end = value.number() < 0 ? value.least() : value.most();
    return Math.abs(end) <= 2 * Math.abs(value.number()) ? end : value.number();
  }

  /** A tornado ranks parameters, whose names may tell little. */
  private String label(Grid.Row row) {
    return isTornado() ? described(row) : row.label();
  }

  private static String described(Grid.Row row) {
    return row.label() + (row.description().isEmpty() ? "" : ": " + row.description());
  }

  private void addRow(
      Grid.Row row, List<Series> shown, Plot plot, double middle, double thickness, Sketch sketch) {
    Box box = plot.box();
    Axis axis = plot.across();
    DoubleUnaryOperator place = value -> box.left() + axis.shareInside(value) * box.width();
    sketch.label(
        new Vec(box.left() - 7, middle),
        Shape.Anchor.END,
        Wrapping.cut(label(row), box.left() - 14, Face.SMALL::width));
    if (axis.logarithmic()) {
      sketch.line(new Vec(box.left(), middle), new Vec(box.right(), middle), Ink.FAINT);
    }
    for (int i = 0; i < shown.size(); i++) {
      Series own = shown.get(i);
      if (row.cells().get(own.number()) instanceof Value.Numeric value
          && axis.takes(value.number())) {
        Vec end =
            new Vec(
                place.applyAsDouble(value.number()),
                middle + (i - (shown.size() - 1) / 2.0) * thickness);
        DoubleFunction<Box> bar =
            to ->
                Box.between(
                    new Vec(place.applyAsDouble(0), end.y() - thickness / 2),
                    new Vec(place.applyAsDouble(to), end.y() + thickness / 2));
        if (isTornado()) {
          sketch.add(
              Shape.Outline.of(
                  bar.apply(-value.number()), Shape.Style.filled(Ink.tint(own.colour(), 0.3))));
        }
        sketch.add(
            axis.logarithmic()
                ? own.marker(end)
                : Shape.Outline.of(bar.apply(value.number()), Shape.Style.filled(own.colour())));
        if (series.size() > 1 && !axis.logarithmic()) {
          sketch.add(own.marker(new Vec(box.right() + 12, end.y())));
        }
        addWhisker(
            place.applyAsDouble(value.least()), place.applyAsDouble(value.most()), end.y(), sketch);
        sketch.spot(end, Labels.shortened(described(row)), own, value);
      }
    }
  }

  /** A line over the bounds, where they are far enough apart to be seen. */
  private static void addWhisker(double from, double to, double y, Sketch sketch) {
    if (to - from > 2) {
      sketch.line(new Vec(from, y), new Vec(to, y), Ink.DARK);
      DoubleStream.of(from, to)
          .forEach(x -> sketch.line(new Vec(x, y - 3), new Vec(x, y + 3), Ink.DARK));
    }
  }

  /** All rows in their order, or else the largest. */
  private List<Grid.Row> fitting(int most) {
    return grid.rows().size() <= most
        ? grid.rows()
        : grid.rows().stream()
            .filter(row -> !Double.isNaN(number(row, 0)))
            .sorted(Comparator.comparingDouble(row -> -Math.abs(number(row, 0))))
            .limit(most)
            .toList();
  }

  static double number(Grid.Row row, int column) {
    return row.cells().get(column) instanceof Value.Numeric numeric ? numeric.number() : Double.NaN;
  }
}
