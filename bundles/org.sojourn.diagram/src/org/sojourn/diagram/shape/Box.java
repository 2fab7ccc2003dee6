package org.sojourn.diagram.shape;

import java.util.stream.Stream;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
  /** The box of that size around a centre. */
  public static Box around(Vec centre, double width, double height) {
    return new Box(
        centre.x() - width / 2,
        centre.y() - height / 2,
        centre.x() + width / 2,
        centre.y() + height / 2);
  }

  /** The box with these opposite corners. */
  public static Box between(Vec a, Vec b) {
    return around(a, 0, 0).union(around(b, 0, 0));
  }

  /** The least box that holds all; a point at the origin if there are none. */
  public static Box enclosing(Stream<Box> boxes) {
    return boxes.reduce(Box::union).orElse(around(Vec.ZERO, 0, 0));
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public Vec centre() {
    return new Vec((left + right) / 2, (top + bottom) / 2);
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public boolean contains(Vec point) {
    return point.x() >= left && point.x() <= right && point.y() >= top && point.y() <= bottom;
  }

  public boolean meets(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  /** Whether the segment between two points passes through. */
  public boolean meets(Vec from, Vec to) {
    Vec across = to.minus(from).left();
    return meets(between(from, to).grown(1e-9))
        && Math.abs(centre().minus(from).dot(across))
            <= (Math.abs(across.x()) * width() + Math.abs(across.y()) * height()) / 2;
  }
}
