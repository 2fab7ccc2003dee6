package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/**
 * A cell for each row and column of the first scenario: numbers as shades of one colour, and words
 * as colours of their own.
 */
record HeatMap(String title, Grid grid) implements Drawable {
  /** Cells of advice have their markers about so far apart. */
  private static final double MARKED = 16;

  private static final int KEY_STEPS = 24;

  @Override
  public Drawing draw(double width, double height, View view) {
    String scenario = grid.columns().get(0).scenario();
    int[] columns =
        IntStream.range(0, grid.columns().size())
            .filter(column -> grid.columns().get(column).scenario().equals(scenario))
            .toArray();
    List<Grid.Row> rows =
        grid.rows().stream().sorted(Comparator.comparingDouble(row -> row.first().time())).toList();
    List<Value> cells =
        rows.stream()
            .flatMap(row -> Arrays.stream(columns).mapToObj(row.cells()::get))
            .filter(Objects::nonNull)
            .toList();
    List<String> words =
        grid.isNumeric(columns[0])
            ? List.of()
            : cells.stream().map(Value::display).distinct().toList();
    Sketch sketch = new Sketch(width, height, View.PLAIN);
    ToIntFunction<Value> colour =
        words.isEmpty() ? shades(cells, width, sketch) : colours(words, sketch);
    List<String> labels =
        Arrays.stream(columns)
            .mapToObj(column -> shortened(grid.columns().get(column).title()))
            .toList();
    String heading = grid.heading() + (scenario.isEmpty() ? "" : "; only " + scenario);
    Box room =
        sketch.room(
            14
                + Math.min(
                    0.35 * width, labels.stream().mapToDouble(Face.SMALL::width).max().orElse(0)),
            heading);
    Box box = new Box(room.left(), Math.max(32, room.top()), room.right(), room.bottom());
    sketch.readIn(box, new Vec(1, 1));
    Vec cell = new Vec(box.width() / rows.size(), box.height() / columns.length);
    List<Shape> signs = new ArrayList<>();
    for (int y = 0; y < columns.length; y++) {
      for (int x = 0; x < rows.size(); x++) {
        Value value = rows.get(x).cells().get(columns[y]);
        Vec middle =
            new Vec(box.left() + (x + 0.5) * cell.x(), box.bottom() - (y + 0.5) * cell.y());
        if (value != null) {
          sketch.add(
              Shape.Outline.of(
                  Box.around(middle, cell.x() + 0.5, cell.y() + 0.5),
                  Shape.Style.filled(colour.applyAsInt(value))));
          Series series = new Series("", Math.max(0, words.indexOf(value.display())), 0);
          sketch.spot(
              middle,
              grid.heading() + "=" + rows.get(x).label() + ", " + labels.get(y),
              series,
              value);
          if (!words.isEmpty()
              && x % Math.ceil(MARKED / cell.x()) == 0
              && y % Math.ceil(MARKED / cell.y()) == 0) {
            signs.add(series.marker(middle));
          }
        }
      }
    }
    addLabels(labels, box, sketch);
    signs.forEach(sketch::add);
    addTimes(rows, box, sketch);
    sketch.foot(box, heading);
    return sketch.finish(title);
  }

  private static void addLabels(List<String> labels, Box box, Sketch sketch) {
    double step = box.height() / labels.size();
    for (int y = 0; y < labels.size(); y++) {
      if (y % (int) Math.ceil(Face.SMALL.height() / step) == 0) {
        sketch.add(
            new Shape.Text(
                new Vec(box.left() - 6, box.bottom() - (y + 0.5) * step),
                Shape.Anchor.END,
                Wrapping.cut(labels.get(y), box.left() - 14, Face.SMALL::width),
                Face.SMALL));
      }
    }
  }

  private static void addTimes(List<Grid.Row> rows, Box box, Sketch sketch) {
    double step = box.width() / rows.size();
    for (int x = 0; x < rows.size(); x += (int) Math.ceil(56 / step)) {
      sketch.add(
          new Shape.Text(
              new Vec(box.left() + (x + 0.5) * step, box.bottom() + 10),
              Shape.Anchor.MIDDLE,
              Axis.label(rows.get(x).first().time()),
              Face.SMALL));
    }
  }

  /** The end of a subject such as {@code fleet/rate=0.333333333333}, with fewer digits. */
  private static String shortened(String subject) {
    Matcher parts = Pattern.compile("([^/]*=)([-\\d.e]+)$").matcher(subject);
    return parts.find() ? parts.group(1) + Axis.label(Double.parseDouble(parts.group(2))) : subject;
  }

  private static ToIntFunction<Value> shades(List<Value> cells, double width, Sketch sketch) {
    DoubleSummaryStatistics range =
        cells.stream()
            .mapToDouble(cell -> ((Value.Numeric) cell).number())
            .filter(Double::isFinite)
            .summaryStatistics();
    Axis scale = Axis.spanning(range);
    double step = Math.min(8, width / 3 / KEY_STEPS);
    Vec start = new Vec(width / 2 - step * KEY_STEPS / 2, 10);
    IntStream.range(0, KEY_STEPS)
        .forEach(
            i ->
                sketch.add(
                    Shape.Outline.of(
                        Box.between(
                            start.plus(new Vec(i * step, 0)),
                            start.plus(new Vec((i + 1.1) * step, 12))),
                        Shape.Style.filled(shade(i / (KEY_STEPS - 1.0))))));
    sketch.add(
        new Shape.Text(
            start.plus(new Vec(-6, 6)), Shape.Anchor.END, Axis.label(range.getMin()), Face.SMALL));
    sketch.add(
        new Shape.Text(
            start.plus(new Vec(KEY_STEPS * step + 6, 6)),
            Shape.Anchor.START,
            Axis.label(range.getMax()) + (scale.logarithmic() ? ", log scale" : ""),
            Face.SMALL));
    return cell -> shade(scale.share(((Value.Numeric) cell).number()));
  }

  private static int shade(double share) {
    return Ink.tint(0x08407A, 0.06 + 0.94 * Math.max(0, Math.min(1, share)));
  }

  private static ToIntFunction<Value> colours(List<String> words, Sketch sketch) {
    sketch.legend(Series.named(words), false, false);
    return cell -> Ink.tint(Ink.series(words.indexOf(cell.display())), 0.4);
  }
}
