package org.sojourn.waterway.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.math.Digits;

/**
 * The colours of collisions per year, and the key under the figure. The classes are fixed, so that
 * the figures of two scenarios can be compared. Their colours darken steadily, and so also serve in
 * grey.
 */
final class RiskKey {
  private static final double[] LIMITS = {0.001, 0.003, 0.01, 0.03, 0.1};
  private static final int[] COLOURS = {0xFDF3CF, 0xFBD98A, 0xF6A95A, 0xE86F3C, 0xC0332B, 0x701428};
  private static final double SWATCH = 40;
  private static final double LINE = 15;

  private RiskKey() {}

  static int colour(double collisionsPerYear) {
    return COLOURS[(int) Arrays.stream(LIMITS).filter(limit -> collisionsPerYear >= limit).count()];
  }

  /** The key, the bar of the scale and the notes, from a top left corner. */
  static List<Shape> of(Vec corner, double width, double pixelsPerMile, String notes) {
    List<Shape> shapes = new ArrayList<>();
    shapes.add(text(corner.plus(new Vec(0, 7)), Shape.Anchor.START, "Collisions per year"));
    for (int i = 0; i < COLOURS.length; i++) {
      Vec start = corner.plus(new Vec(i * SWATCH, 17));
      shapes.add(
          Shape.Outline.of(
              Box.between(start, start.plus(new Vec(SWATCH, 8))), Shape.Style.filled(COLOURS[i])));
      if (i > 0) {
        shapes.add(
            text(start.plus(new Vec(0, 17)), Shape.Anchor.MIDDLE, Digits.plain(LIMITS[i - 1])));
      }
    }
    double miles =
        round(Math.max(30, Math.min(120, width - COLOURS.length * SWATCH - 24)) / pixelsPerMile);
    Vec end = corner.plus(new Vec(width, 25));
    Vec start = end.minus(new Vec(miles * pixelsPerMile, 0));
    Vec tick = new Vec(0, -5);
    shapes.add(
        new Shape.Outline(
            List.of(start.plus(tick), start, end, end.plus(tick)),
            false,
            Shape.Style.stroked(Ink.LINE, 1)));
    shapes.add(text(end.plus(new Vec(0, 9)), Shape.Anchor.END, Digits.plain(miles) + " nmi"));
    Vec at = corner.plus(new Vec(0, 52));
    for (String line : wrap(notes, width, Face.SMALL)) {
      shapes.add(text(at, Shape.Anchor.START, line));
      at = at.plus(new Vec(0, LINE));
    }
    return shapes;
  }

  static double height(double width, String notes) {
    return 45 + LINE * wrap(notes, width, Face.SMALL).size();
  }

  /** The largest of 1, 2 and 5 times a power of ten that is no larger than the number. */
  static double round(double number) {
    double power = Math.pow(10, Math.floor(Math.log10(number)));
    return power * (number >= 5 * power ? 5 : number >= 2 * power ? 2 : 1);
  }

  static List<String> wrap(String text, double width, Face face) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ")) {
      int last = lines.size() - 1;
      if (last >= 0 && face.width(lines.get(last) + " " + word) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  private static Shape text(Vec point, Shape.Anchor anchor, String text) {
    return new Shape.Text(point, anchor, text, Face.SMALL);
  }
}
