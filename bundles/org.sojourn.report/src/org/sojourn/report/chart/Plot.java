package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Table;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** A rectangle with two axes, on which charts place their points. */
record Plot(Box box, Axis across, Axis up) {
  /** Points that are nearer than this, in pixels, are drawn as one. */
  private static final double GRAIN = 0.25;

  /** A zoom stops before the ends of an axis agree in so many of their digits. */
  private static final double NARROWEST = 1e-11;

  /** The room for the numbers beside a plot that is to scale, such as -54.125. */
  private static final double SCALE_MARGIN = 52;

  /**
   * In what the sketch has left, beside the numbers of the upright axis, and zoomed as the view is.
   */
  static Plot within(Sketch sketch, View view, String heading, Axis across, Axis up) {
    Axis upright = view.window().map(part -> up.between(part.top(), part.bottom())).orElse(up);
    List<Double> ticks = ticksUp(upright, sketch.room(0, heading));
    return new Plot(
        sketch.room(
            12
                + ticks.stream()
                    .mapToDouble(tick -> Face.SMALL.width(Axis.label(tick, ticks)))
                    .max()
                    .orElse(0),
            heading),
        view.window().map(part -> across.between(part.left(), part.right())).orElse(across),
        upright);
  }

  /**
   * One that shows all of a part of the plane without distortion, and more where there is room.
   *
   * @param aspect the length of a unit across, in upright units
   */
  static Plot toScale(Sketch sketch, String heading, Box part, double aspect) {
    Box box = sketch.room(SCALE_MARGIN, heading);
    double scale = Math.min(box.width() / (aspect * part.width()), box.height() / part.height());
    Box seen = Box.around(part.centre(), box.width() / (aspect * scale), box.height() / scale);
    return new Plot(
        box,
        new Axis(seen.left(), seen.right(), false),
        new Axis(seen.top(), seen.bottom(), false));
  }

  private static List<Double> ticksUp(Axis axis, Box box) {
    return axis.ticks(box.height() / 45);
  }

  Vec place(Vec point) {
    return new Vec(
        box.left() + across.share(point.x()) * box.width(),
        box.bottom() - up.share(point.y()) * box.height());
  }

  boolean takes(Vec point) {
    return across.takes(point.x()) && up.takes(point.y());
  }

  /** The numbers that a rectangle of pixels stands for, with the least upright one as its top. */
  Optional<Box> window(Box pixels) {
    Box part =
        new Box(
            across.at((pixels.left() - box.left()) / box.width()),
            up.at((box.bottom() - pixels.bottom()) / box.height()),
            across.at((pixels.right() - box.left()) / box.width()),
            up.at((box.bottom() - pixels.top()) / box.height()));
    return Optional.of(part)
        .filter(any -> isWide(part.left(), part.right()) && isWide(part.top(), part.bottom()));
  }

  private static boolean isWide(double from, double to) {
    return Double.isFinite(to - from)
        && to - from > NARROWEST * Math.max(Math.abs(from), Math.abs(to)) + Double.MIN_NORMAL;
  }

  /**
   * Adds the parts of a line that are in the box, and returns their points. It breaks off where an
   * axis cannot take it.
   */
  List<Vec> addLine(List<Vec> points, Shape.Style style, Sketch sketch) {
    List<List<Vec>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
    for (int i = 0; i < points.size(); i++) {
      List<Vec> last = stretches.get(stretches.size() - 1);
      if (!takes(points.get(i))) {
        stretches.add(new ArrayList<>());
      } else if (last.isEmpty()
          || i + 1 == points.size()
          || last.get(last.size() - 1).distance(place(points.get(i))) > GRAIN) {
        last.add(place(points.get(i)));
      }
    }
    Box visible = box.grown(0.5);
    stretches.forEach(
        stretch ->
            Clip.line(stretch, visible)
                .forEach(piece -> sketch.add(new Shape.Outline(piece, false, style))));
    return stretches.stream().flatMap(List::stream).filter(visible::contains).toList();
  }

  /**
   * Adds the part of an area that is in the box. A corner beyond the upright axis lies at its end.
   */
  void addArea(List<Vec> corners, Shape.Style style, Sketch sketch) {
    List<Vec> clipped =
        Clip.polygon(
            corners.stream()
                .filter(corner -> across.takes(corner.x()))
                .map(
                    corner ->
                        place(
                            up.takes(corner.y())
                                ? corner
                                : new Vec(corner.x(), up.at(corner.y() > 0 ? 1 : 0))))
                .toList(),
            box);
    if (clipped.size() > 2) {
      sketch.add(new Shape.Outline(clipped, true, style));
    }
  }

  /**
   * Each label stands on the wider side of its line, in the highest row that no curve or label
   * takes.
   */
  void addMarks(List<Table.Mark> marks, List<List<Vec>> curves, Sketch sketch) {
    List<Box> taken = new ArrayList<>();
    for (Table.Mark mark :
        marks.stream()
            .filter(each -> across.share(each.time()) >= 0 && across.share(each.time()) <= 1)
            .toList()) {
      double share = across.share(mark.time());
      double x = box.left() + share * box.width();
      sketch.line(new Vec(x, box.top()), new Vec(x, box.bottom()), Ink.QUIET);
      String text =
          Wrapping.cut(
              mark.label(), Math.max(share, 1 - share) * box.width() - 6, Face.SMALL::width);
      List<Shape> free =
          DoubleStream.iterate(
                  box.top() + 8, y -> y < box.bottom() - 6, y -> y + Face.SMALL.height())
              .<Shape>mapToObj(
                  y ->
                      new Shape.Text(
                          new Vec(share > 0.5 ? x - 6 : x + 6, y),
                          share > 0.5 ? Shape.Anchor.END : Shape.Anchor.START,
                          text,
                          Face.SMALL.in(Ink.DARK)))
              .filter(label -> taken.stream().noneMatch(label.bounds().grown(-0.5)::meets))
              .toList();
      Stream.concat(
              free.stream()
                  .filter(
                      label -> curves.stream().noneMatch(curve -> crosses(curve, label.bounds()))),
              free.stream())
          .findFirst()
          .ifPresent(
              label -> {
                sketch.add(label);
                taken.add(label.bounds());
              });
    }
  }

  static boolean crosses(List<Vec> curve, Box label) {
    return IntStream.range(1, curve.size())
        .anyMatch(i -> label.meets(curve.get(i - 1), curve.get(i)));
  }

  /** Adds the grid lines with their numbers, and the heading under them. */
  void addAxes(String heading, Sketch sketch) {
    List<Double> ticks = ticksUp(up, box);
    for (double tick : ticks) {
      Vec start = new Vec(box.left(), box.bottom() - up.share(tick) * box.height());
      sketch.line(start, new Vec(box.right(), start.y()), Ink.FAINT);
      sketch.add(
          new Shape.Text(
              start.minus(new Vec(6, 0)), Shape.Anchor.END, Axis.label(tick, ticks), Face.SMALL));
    }
    sketch.bottomAxis(across, box, heading);
  }
}
