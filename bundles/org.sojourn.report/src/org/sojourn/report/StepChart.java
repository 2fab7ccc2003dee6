package org.sojourn.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** A realisation: which state holds from each time on. Of several scenarios it shows the first. */
record StepChart(String title, Grid grid) implements Chart {
  private static final double LEAST_ROW = 12;

  @Override
  public Picture draw(double width, double height) {
    List<Grid.Row> steps =
        grid.rows().stream()
            .filter(row -> row.cells().get(0) != null)
            .sorted(Comparator.comparingDouble(row -> row.first().time()))
            .toList();
    List<String> states =
        steps.stream()
            .map(row -> row.display(0))
            .distinct()
            .sorted(Comparator.comparing(StepChart::padded))
            .toList();
    double left =
        14 + Math.min(0.35 * width, states.stream().mapToDouble(Face.SMALL::width).max().orElse(0));
    Box plot = new Box(left, 8, width - 22, height - 36);
    DoubleSummaryStatistics times =
        steps.stream().mapToDouble(row -> row.first().time()).summaryStatistics();
    Axis across =
        steps.get(0).first().quantity().paint() == Quantity.Paint.CURVE
            ? Axis.spanning(times)
            : Axis.linear(times);
    double pitch = plot.height() / states.size();
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < states.size(); i += (int) Math.ceil(LEAST_ROW / pitch)) {
      double level = plot.bottom() - (i + 0.5) * pitch;
      shapes.add(
          Shape.Outline.line(
              new Vec(left, level),
              new Vec(plot.right(), level),
              Shape.Style.stroked(Ink.FAINT, 1)));
      shapes.add(
          new Shape.Text(
              new Vec(left - 7, level),
              Shape.Anchor.END,
              BarChart.cut(states.get(i), left - 14),
              Face.SMALL.in(Ink.DARK)));
    }
    String scenario = grid.columns().get(0).scenario();
    LineChart.bottomAxis(
        across, plot, grid.heading() + (scenario.isEmpty() ? "" : "; " + scenario), shapes);
    List<Vec> corners = new ArrayList<>();
    for (Grid.Row step : steps) {
      double x = left + across.share(step.first().time()) * plot.width();
      if (!corners.isEmpty()) {
        corners.add(new Vec(x, corners.get(corners.size() - 1).y()));
      }
      corners.add(new Vec(x, plot.bottom() - (states.indexOf(step.display(0)) + 0.5) * pitch));
    }
    shapes.add(new Shape.Outline(corners, false, Shape.Style.stroked(Ink.series(0), 1.8)));
    return new Picture(title, new Box(0, 0, width, height), shapes);
  }

  /** Sorts s2 before s10. */
  private static String padded(String name) {
    return Pattern.compile("\\d+")
        .matcher(name)
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group());
  }
}
