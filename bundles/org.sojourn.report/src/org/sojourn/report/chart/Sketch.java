package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** A chart that is being drawn: its shapes so far, and what a pointer will find among them. */
final class Sketch {
  private static final Face LABEL = Face.SMALL.in(Ink.DARK);
  private static final double LINE = 15;
  private static final double SAMPLE = 26;

  private final double width;
  private final double height;
  private final View view;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Drawing.Key> keys = new ArrayList<>();
  private final List<Drawing.Spot> spots = new ArrayList<>();
  private final Map<String, Vec> pickable = new LinkedHashMap<>();
  private Optional<Plot> zoomable = Optional.empty();
  private Drawing.Scales scales = Drawing.Scales.FIXED;
  private Box inside = new Box(0, 0, 0, 0);
  private Vec weight = new Vec(1, 1);
  private double top = 6;

  Sketch(double width, double height, View view) {
    this.width = width;
    this.height = height;
    this.view = view;
  }

  void add(Shape shape) {
    shapes.add(shape);
  }

  void line(Vec from, Vec to, int colour) {
    add(Shape.Outline.line(from, to, Shape.Style.stroked(colour, 1)));
  }

  void label(Vec at, Shape.Anchor anchor, String text) {
    add(new Shape.Text(at, anchor, text, LABEL));
  }

  boolean shows(Series series) {
    return !view.hidden().contains(series.name());
  }

  /** The height below what has been put along the top. */
  double top() {
    return top + 4;
  }

  /**
   * Puts the names in rows along the top, each after its marker and perhaps a piece of its line.
   */
  void legend(List<Series> all, boolean lined, boolean switchable) {
    double sign = lined ? SAMPLE : 10;
    Vec next = new Vec(8, top + LINE / 2);
    for (Series series : all) {
      String name = Wrapping.cut(series.name(), width - sign - 20, LABEL::width);
      double needed = sign + 5 + LABEL.width(name);
      Vec at = next.x() + needed > width - 4 && next.x() > 8 ? new Vec(8, next.y() + LINE) : next;
      if (shows(series)) {
        if (lined) {
          add(Shape.Outline.line(at, at.plus(new Vec(sign, 0)), series.line()));
        }
        add(series.marker(at.plus(new Vec(sign / 2, 0))));
      }
      add(
          new Shape.Text(
              at.plus(new Vec(sign + 5, 0)),
              Shape.Anchor.START,
              name,
              shows(series) ? LABEL : LABEL.in(Ink.tint(Ink.QUIET, 0.6))));
      if (switchable) {
        keys.add(
            new Drawing.Key(
                new Box(at.x(), at.y() - LINE / 2, at.x() + needed, at.y() + LINE / 2),
                series.name()));
      }
      next = at.plus(new Vec(needed + 14, 0));
    }
    top = next.y() + LINE / 2 + 2;
  }

  /** Puts the heading of the upright axis above it, where it reads without turning the page. */
  void heading(String text) {
    for (String line : Wrapping.lines(text, width - 16, LABEL::width)) {
      label(new Vec(8, top + LINE / 2), Shape.Anchor.START, line);
      top += LINE;
    }
    top += text.isEmpty() ? 0 : 3;
  }

  /** The rectangle that is left beside so wide a margin, above an axis with that heading. */
  Box room(double left, String heading) {
    return new Box(
        left,
        top(),
        width - 22,
        Math.max(top() + 20, height - 23 - LINE * footing(heading).size()));
  }

  /** Adds upright grid lines with their numbers, and the heading under them. */
  void bottomAxis(Axis axis, Box plot, String heading) {
    double free = Double.NEGATIVE_INFINITY;
    List<Double> ticks = axis.ticks(plot.width() / 90);
    for (double tick : ticks) {
      Vec foot = new Vec(plot.left() + axis.share(tick) * plot.width(), plot.bottom());
      line(new Vec(foot.x(), plot.top()), foot, Ink.FAINT);
      Shape label =
          new Shape.Text(
              foot.plus(new Vec(0, 10)), Shape.Anchor.MIDDLE, Axis.label(tick, ticks), Face.SMALL);
      if (label.bounds().left() > free && label.bounds().right() < width) {
        add(label);
        free = label.bounds().right() + 4;
      }
    }
    line(new Vec(plot.left(), plot.bottom()), new Vec(plot.right(), plot.bottom()), Ink.QUIET);
    foot(plot, heading);
  }

  /** Adds the heading under the numbers of the axis across. */
  void foot(Box plot, String heading) {
    List<String> lines = footing(heading);
    for (int i = 0; i < lines.size(); i++) {
      double half = LABEL.width(lines.get(i)) / 2;
      label(
          new Vec(Math.min(plot.centre().x(), width - half - 4), plot.bottom() + 27 + i * LINE),
          Shape.Anchor.MIDDLE,
          lines.get(i));
    }
  }

  private List<String> footing(String heading) {
    return Wrapping.lines(heading, width - 12, LABEL::width);
  }

  /**
   * Has values read out in the box. The weight says how much each direction counts for nearness.
   */
  void readIn(Box box, Vec distanceWeight) {
    inside = box;
    weight = distanceWeight;
  }

  void spot(Vec at, String heading, Series series, Value value) {
    if (inside.grown(1).contains(at)) {
      spots.add(new Drawing.Spot(at, heading, series, value));
    }
  }

  /** Notes where a subject is. It can be picked if it is also the heading of a spot. */
  void pickable(Vec at, String subject) {
    pickable.put(subject, at);
  }

  void allow(Optional<Plot> zoom, Drawing.Scales switchable) {
    zoomable = zoom;
    scales = switchable;
  }

  Drawing finish(String title) {
    return new Drawing(new Picture(title, new Box(0, 0, width, height), shapes), this);
  }

  Map<String, Vec> pickable() {
    return pickable;
  }

  List<Drawing.Key> keys() {
    return keys;
  }

  List<Drawing.Spot> spots() {
    return spots;
  }

  Optional<Plot> zoomable() {
    return zoomable;
  }

  Drawing.Scales scales() {
    return scales;
  }

  Box inside() {
    return inside;
  }

  Vec weight() {
    return weight;
  }
}
