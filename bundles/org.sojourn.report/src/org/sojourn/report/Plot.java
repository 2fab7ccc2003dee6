package org.sojourn.report;

import java.util.List;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** A rectangle with two axes, on which charts place their points. */
record Plot(Box box, Axis across, Axis up) {
  /** Leaves room for the numbers of the axes, and for a legend above. */
  static Plot within(double width, double top, double height, Axis across, Axis up) {
    return new Plot(
        new Box(
            12
                + up.ticks().stream()
                    .mapToDouble(tick -> Face.SMALL.width(Axis.label(tick)))
                    .max()
                    .orElse(0),
            top,
            width - 22,
            height - 36),
        across,
        up);
  }

  Vec place(Vec point) {
    return new Vec(
        box.left() + across.share(point.x()) * box.width(),
        box.bottom() - up.share(point.y()) * box.height());
  }

  /** Adds the grid lines with their numbers, and the heading under them. */
  void addAxes(String heading, List<Shape> shapes) {
    for (double tick : up.ticks()) {
      Vec start = new Vec(box.left(), box.bottom() - up.share(tick) * box.height());
      shapes.add(
          Shape.Outline.line(
              start, new Vec(box.right(), start.y()), Shape.Style.stroked(Ink.FAINT, 1)));
      shapes.add(
          new Shape.Text(
              start.minus(new Vec(6, 0)), Shape.Anchor.END, Axis.label(tick), Face.SMALL));
    }
    LineChart.bottomAxis(across, box, heading, shapes);
  }
}
