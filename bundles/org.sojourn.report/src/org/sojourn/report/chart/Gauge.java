package org.sojourn.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** A measure on a scale, on which each band of advice has its stretch. */
public record Gauge(String heading, Value.Numeric value, List<Band> bands, boolean decided)
    implements Drawable {
  private static final double BAR_TOP = 34;
  private static final double BAR_BOTTOM = 74;

  /** Advice from a limit up. The bands are in order, and the first starts at minus infinity. */
  public record Band(double from, String advice, boolean applies) {}

  @Override
  public double height(double width) {
    return BAR_BOTTOM + 40;
  }

  @Override
  public Drawing draw(double width, double height, View view) {
    Sketch sketch = new Sketch(width, height(width), View.PLAIN);
    Axis axis = axis();
    Box bar = new Box(14, BAR_TOP, width - 14, BAR_BOTTOM);
    DoubleUnaryOperator place = number -> bar.left() + axis.shareInside(number) * bar.width();
    int colour = decided ? Ink.RESULT : Ink.WARNING;
    double free = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i);
      Box box =
          new Box(
              place.applyAsDouble(band.from),
              bar.top(),
              i + 1 < bands.size() ? place.applyAsDouble(bands.get(i + 1).from) : bar.right(),
              bar.bottom());
      sketch.add(
          Shape.Outline.of(
              box,
              new Shape.Style(
                  band.applies ? Ink.tint(colour, 0.22) : Ink.tint(Ink.QUIET, 0.08),
                  Ink.QUIET,
                  1)));
      addAdvice(band, box, sketch);
      Shape limit =
          new Shape.Text(
              new Vec(box.left(), bar.bottom() + 11),
              Shape.Anchor.MIDDLE,
              Axis.label(i == 0 ? axis.at(0) : band.from),
              Face.PLAIN);
      if (limit.bounds().left() > Math.max(0, free)) {
        sketch.add(limit);
        free = limit.bounds().right() + 4;
      }
    }
    double x = place.applyAsDouble(value.number());
    sketch.add(
        Shape.Outline.line(
            new Vec(place.applyAsDouble(value.least()), bar.top()),
            new Vec(place.applyAsDouble(value.most()), bar.top()),
            Shape.Style.stroked(colour, 5)));
    sketch.add(
        new Shape.Outline(
            List.of(
                new Vec(x, bar.top() + 5),
                new Vec(x - 8, bar.top() - 11),
                new Vec(x + 8, bar.top() - 11)),
            true,
            Shape.Style.filled(colour)));
    Face face = Face.NAME.strong().in(colour);
    double half = face.width(value.display(4)) / 2;
    sketch.add(
        new Shape.Text(
            new Vec(Math.max(half, Math.min(width - half, x)), bar.top() - 22),
            Shape.Anchor.MIDDLE,
            value.display(4),
            face));
    sketch.label(
        new Vec(width / 2, bar.bottom() + 29),
        Shape.Anchor.MIDDLE,
        Wrapping.cut(
            heading + (axis.logarithmic() ? ", log scale" : ""), width - 8, Face.SMALL::width));
    return sketch.finish(heading);
  }

  private static void addAdvice(Band band, Box box, Sketch sketch) {
    Face face = band.applies ? Face.PLAIN.strong() : Face.PLAIN;
    double room = box.width() - 8;
    List<String> lines = room < 30 ? List.of() : Wrapping.lines(band.advice, room, face::width);
    int count = Math.min(2, lines.size());
    for (int line = 0; line < count; line++) {
      sketch.add(
          new Shape.Text(
              box.centre().plus(new Vec(0, (line - (count - 1) / 2.0) * face.height() + 1)),
              Shape.Anchor.MIDDLE,
              line == 0
                  ? lines.get(0)
                  : Wrapping.cut(
                      String.join(" ", lines.subList(1, lines.size())), room, face::width),
              face));
    }
  }

  /** It holds the value and all limits, with room for the outer bands. */
  private Axis axis() {
    DoubleSummaryStatistics range =
        DoubleStream.concat(DoubleStream.of(value.number()), bands.stream().mapToDouble(Band::from))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() > 0 && Axis.spanning(range).logarithmic()) {
      return new Axis(
          Math.floor(Math.log10(range.getMin()) - 0.5), Math.log10(range.getMax()) + 1, true);
    }
    Axis linear = Axis.linear(range);
    double margin = 0.3 * (linear.high() - linear.low());
    // A probability's scale should end at 1, if that leaves the last band room.
    boolean endsAtOne =
        linear.high() <= 1 && linear.high() + margin > 1 && bands.get(bands.size() - 1).from <= 0.9;
    return new Axis(
        linear.low() < 0 ? linear.low() - margin : 0,
        endsAtOne ? 1 : linear.high() + margin,
        false);
  }
}
