package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** A realisation: which state holds from each time on. Of several scenarios it shows the first. */
record StepChart(String title, Grid grid) implements Drawable {
  private static final double LEAST_ROW = 14;

  @Override
  public double height(double width) {
    return Math.min(Drawable.super.height(width), 70 + 30.0 * states(steps()).size());
  }

  private List<Grid.Row> steps() {
    return grid.rows().stream()
        .filter(row -> row.cells().get(0) != null)
        .sorted(Comparator.comparingDouble(row -> row.first().time()))
        .toList();
  }

  private static List<String> states(List<Grid.Row> steps) {
    return steps.stream()
        .map(row -> row.display(0))
        .distinct()
        .sorted(Comparator.comparing(StepChart::padded))
        .toList();
  }

  @Override
  public Drawing draw(double width, double height, View view) {
    List<Grid.Row> steps = steps();
    List<String> states = states(steps);
    Sketch sketch = new Sketch(width, height, view);
    String scenario = grid.columns().get(0).scenario();
    String heading = grid.heading() + (scenario.isEmpty() ? "" : "; only " + scenario);
    Box box =
        sketch.room(
            14
                + Math.min(
                    0.35 * width, states.stream().mapToDouble(Face.SMALL::width).max().orElse(0)),
            heading);
    DoubleSummaryStatistics times =
        steps.stream().mapToDouble(row -> row.first().time()).summaryStatistics();
    Axis whole =
        steps.get(0).first().quantity().paint() == Quantity.Paint.CURVE
            ? Axis.spanning(times)
            : Axis.linear(times);
    Plot plot =
        new Plot(
            box,
            view.window().map(part -> whole.between(part.left(), part.right())).orElse(whole),
            new Axis(-0.5, states.size() - 0.5, false));
    double pitch = box.height() / states.size();
    for (int i = 0; i < states.size(); i += (int) Math.ceil(LEAST_ROW / pitch)) {
      double level = box.bottom() - (i + 0.5) * pitch;
      sketch.line(new Vec(box.left(), level), new Vec(box.right(), level), Ink.FAINT);
      sketch.label(
          new Vec(box.left() - 7, level),
          Shape.Anchor.END,
          Wrapping.cut(states.get(i), box.left() - 14, Face.SMALL::width));
    }
    sketch.bottomAxis(plot.across(), box, heading);
    sketch.readIn(box, new Vec(1, 0.2));
    Series series = new Series("", 0, 0);
    List<Vec> corners = new ArrayList<>();
    for (Grid.Row step : steps) {
      Vec corner = new Vec(step.first().time(), states.indexOf(step.display(0)));
      if (!corners.isEmpty()) {
        corners.add(new Vec(corner.x(), corners.get(corners.size() - 1).y()));
      }
      corners.add(corner);
      sketch.spot(
          plot.place(corner), grid.heading() + ": " + step.label(), series, step.cells().get(0));
    }
    plot.addLine(corners, series.line(), sketch);
    sketch.allow(Optional.of(plot), Drawing.Scales.FIXED);
    return sketch.finish(title);
  }

  /** Sorts s2 before s10. */
  private static String padded(String name) {
    return Pattern.compile("\\d+")
        .matcher(name)
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group());
  }
}
