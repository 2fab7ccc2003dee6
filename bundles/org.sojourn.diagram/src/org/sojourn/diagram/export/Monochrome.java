package org.sojourn.diagram.export;

import java.util.stream.IntStream;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;

/**
 * Takes the colour out of a picture. Each series keeps its marker, and gets dashes of its own for a
 * curve and a grey of its own for an area. Any other colour becomes the grey of its lightness.
 */
final class Monochrome {
  private static final int BLACK = 0;
  private static final int SERIES = 10;

  /** Neighbouring series are far apart in lightness. */
  private static final int[] GREYS = {0x30, 0xB8, 0x70, 0xE0, 0x00, 0x94, 0x50, 0xCC, 0x84, 0xF0};

  /** Where the dashes say something already, the markers alone tell the series apart. */
  private final boolean dashesTaken;

  private Monochrome(Picture picture) {
    dashesTaken =
        picture.shapes().stream()
            .anyMatch(
                shape -> shape instanceof Shape.Outline line && !line.style().dashes().isEmpty());
  }

  static Picture of(Picture picture) {
    return new Picture(
        picture.title(),
        picture.frame(),
        picture.shapes().stream().map(new Monochrome(picture)::plain).toList());
  }

  private Shape plain(Shape shape) {
    if (shape instanceof Shape.Circle circle) {
      return new Shape.Circle(circle.centre(), circle.radius(), area(circle.style()));
    }
    if (shape instanceof Shape.Outline outline) {
      return new Shape.Outline(
          outline.points(),
          outline.closed(),
          outline.closed() ? area(outline.style()) : line(outline.style()));
    }
    Shape.Text text = (Shape.Text) shape;
    return new Shape.Text(
        text.point(),
        text.anchor(),
        text.text(),
        text.face().in(text.face().colour() == Ink.PAPER ? Ink.PAPER : BLACK));
  }

  private Shape.Style line(Shape.Style style) {
    int series = series(style.line());
    Shape.Style plain =
        new Shape.Style(
            Ink.NONE,
            series < 0 ? grey(style.line()) : BLACK,
            series < 0 ? style.width() : 0.8 * style.width(),
            style.dashes());
    return series < 0 || dashesTaken ? plain : plain.dashed(series);
  }

  private static Shape.Style area(Shape.Style style) {
    int series = series(style.fill());
    boolean edged = series >= 0 || series(style.line()) >= 0;
    return new Shape.Style(
        series < 0 ? grey(style.fill()) : 0x010101 * GREYS[series],
        edged ? BLACK : grey(style.line()),
        edged ? 0.8 : style.width(),
        style.dashes());
  }

  private static int series(int colour) {
    return IntStream.range(0, SERIES)
        .filter(number -> Ink.series(number) == colour)
        .findFirst()
        .orElse(-1);
  }

  /** By the weights of ITU-R BT.601. */
  private static int grey(int colour) {
    return colour == Ink.NONE
        ? colour
        : 0x010101
            * (int)
                Math.round(
                    0.299 * (colour >> 16 & 255)
                        + 0.587 * (colour >> 8 & 255)
                        + 0.114 * (colour & 255));
  }
}
