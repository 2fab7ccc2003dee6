package org.sojourn.diagram.export;

import java.util.List;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** Moves and enlarges shapes, with their text and their lines. */
public record Scaling(Vec from, double factor, Vec to) {
  /** Printers lose lines under about 0.4 points. */
  private static final double THINNEST = 0.6;

  /** The picture, so many times as large, with its corner at the origin. */
  public static Picture of(Picture picture, double factor) {
    Box frame = picture.frame();
    return new Picture(
        picture.title(),
        new Box(0, 0, factor * frame.width(), factor * frame.height()),
        new Scaling(new Vec(frame.left(), frame.top()), factor, Vec.ZERO).apply(picture.shapes()));
  }

  /** The shapes, of which the point {@code from} has gone to {@code to}. */
  public List<Shape> apply(List<Shape> shapes) {
    return shapes.stream().map(this::apply).toList();
  }

  private Shape apply(Shape shape) {
    if (shape instanceof Shape.Circle circle) {
      return new Shape.Circle(
          place(circle.centre()), factor * circle.radius(), style(circle.style()));
    }
    if (shape instanceof Shape.Outline outline) {
      return new Shape.Outline(
          outline.points().stream().map(this::place).toList(),
          outline.closed(),
          style(outline.style()));
    }
    Shape.Text text = (Shape.Text) shape;
    Face face = text.face();
    return new Shape.Text(
        place(text.point()),
        text.anchor(),
        text.text(),
        new Face(factor * face.size(), face.bold(), face.colour()));
  }

  private Vec place(Vec point) {
    return point.minus(from).times(factor).plus(to);
  }

  private Shape.Style style(Shape.Style style) {
    return new Shape.Style(
        style.fill(),
        style.line(),
        Math.max(Math.min(THINNEST, style.width()), factor * style.width()),
        style.dashes());
  }
}
