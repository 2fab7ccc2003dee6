package org.sojourn.report.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** The alternatives of a choice on one scale, each with its value, and the advised ones dark. */
public record Standings(String heading, List<Standing> standings, boolean decided)
    implements Drawable {
  private static final double PITCH = 24;

  /** An alternative with its expected consequence. */
  public record Standing(String name, Value.Numeric value, boolean advised) {}

  @Override
  public double height(double width) {
    return 50 + PITCH * standings.size();
  }

  @Override
  public Drawing draw(double width, double height, View view) {
    Sketch sketch = new Sketch(width, height(width), View.PLAIN);
    Axis axis =
        Axis.linear(
            standings.stream()
                .mapToDouble(each -> each.value.number())
                .filter(Double::isFinite)
                .summaryStatistics());
    Face strong = Face.PLAIN.strong();
    double left =
        16
            + Math.min(
                0.4 * width,
                standings.stream().mapToDouble(each -> strong.width(each.name)).max().orElse(0));
    Box box = new Box(left, 8, width - 70, 8 + PITCH * standings.size());
    sketch.bottomAxis(axis, box, Wrapping.cut(heading, width - 14, Face.SMALL::width));
    DoubleUnaryOperator place = number -> box.left() + axis.shareInside(number) * box.width();
    for (int i = 0; i < standings.size(); i++) {
      Standing each = standings.get(i);
      double middle = box.top() + (i + 0.5) * PITCH;
      Face face = each.advised ? strong : Face.PLAIN;
      Box bar =
          Box.between(
              new Vec(place.applyAsDouble(0), middle - 8),
              new Vec(place.applyAsDouble(each.value.number()), middle + 8));
      sketch.add(
          new Shape.Text(
              new Vec(left - 8, middle),
              Shape.Anchor.END,
              Wrapping.cut(each.name, left - 14, face::width),
              face));
      sketch.add(
          Shape.Outline.of(
              bar,
              Shape.Style.filled(
                  each.advised ? decided ? Ink.RESULT : Ink.WARNING : Ink.tint(Ink.QUIET, 0.35))));
      sketch.add(
          new Shape.Text(
              new Vec(bar.right() + 6, middle), Shape.Anchor.START, each.value.display(4), face));
    }
    return sketch.finish(heading);
  }
}
