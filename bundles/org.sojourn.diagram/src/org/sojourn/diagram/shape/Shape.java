package org.sojourn.diagram.shape;

import java.util.List;
import java.util.stream.IntStream;

/** Something to paint. */
public sealed interface Shape {
  /** A box that holds it, leaving out the width of its line. */
  Box bounds();

  /**
   * How an outline is filled and drawn; either colour may be {@link Ink#NONE}.
   *
   * @param dashes the lengths of dashes and gaps in turn, in widths of the line; empty if it is
   *     solid
   */
  record Style(int fill, int line, double width, List<Double> dashes) {
    /** With a solid line. */
    public Style(int fill, int line, double width) {
      this(fill, line, width, List.of());
    }

    /** The same with the n-th of ten patterns of dashes, of which the first is a solid line. */
    public Style dashed(int pattern) {
      return new Style(fill, line, width, Dashes.pattern(pattern));
    }

    /** The lengths of dashes and gaps, for a line that is drawn so wide. */
    public float[] dashLengths(double drawnWidth) {
      float[] lengths = new float[dashes.size()];
      IntStream.range(0, lengths.length)
          .forEach(i -> lengths[i] = (float) (dashes.get(i) * drawnWidth));
      return lengths;
    }

    public static Style filled(int colour) {
      return new Style(colour, Ink.NONE, 0);
    }

    public static Style stroked(int colour, double width) {
      return new Style(Ink.NONE, colour, width);
    }
  }

  /** A circle. */
  record Circle(Vec centre, double radius, Style style) implements Shape {
    @Override
    public Box bounds() {
      return Box.around(centre, 2 * radius, 2 * radius);
    }
  }

  /** Straight pieces through the points; a curve is many short ones. */
  record Outline(List<Vec> points, boolean closed, Style style) implements Shape {
    public static Outline line(Vec from, Vec to, Style style) {
      return new Outline(List.of(from, to), false, style);
    }

    public static Outline of(Box box, Style style) {
      return new Outline(
          List.of(
              new Vec(box.left(), box.top()),
              new Vec(box.right(), box.top()),
              new Vec(box.right(), box.bottom()),
              new Vec(box.left(), box.bottom())),
          true,
          style);
    }

    @Override
    public Box bounds() {
      return Box.enclosing(points.stream().map(point -> Box.around(point, 0, 0)));
    }
  }

  /** Which part of a text its point holds. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** One line of text, whose point is at half its height. */
  record Text(Vec point, Anchor anchor, String text, Face face) implements Shape {
    @Override
    public Box bounds() {
      double width = face.width(text);
      return Box.around(new Vec(start(width) + width / 2, point.y()), width, face.height());
    }

    /** Where it starts, given its width in the font at hand. */
    public double start(double width) {
      return point.x() - width * anchor.ordinal() / 2;
    }

    /** The height of its baseline. */
    public double baseline() {
      return point.y() + 0.35 * face.size();
    }
  }
}
