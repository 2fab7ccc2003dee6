package org.sojourn.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;

/**
 * One node or arc as it is drawn.
 *
 * @param body the outline, if it is a node
 * @param course the line from border to border; empty unless it is an arc
 * @param caption the box of the text beside it, if it has any
 */
public record Figure(
    Element element,
    Optional<Body> body,
    List<Vec> course,
    Optional<Box> caption,
    List<Shape> shapes,
    Box bounds) {
  Figure(
      Element element,
      Optional<Body> body,
      List<Vec> course,
      Optional<Box> caption,
      List<Shape> shapes) {
    this(
        element,
        body,
        course,
        caption,
        shapes,
        Box.enclosing(shapes.stream().map(Shape::bounds)).grown(6));
  }

  /** Whether the point is on the node or the line, give or take so much. */
  public boolean touches(Vec point, double margin) {
    return body.map(outline -> outline.contains(point, margin))
        .orElseGet(
            () ->
                IntStream.range(1, course.size())
                    .anyMatch(i -> point.distance(course.get(i - 1), course.get(i)) <= margin));
  }

  /** The centre of the node, or the middle of the line. */
  public Vec middle() {
    return body.map(outline -> outline.box().centre())
        .orElseGet(() -> Curves.along(course, Curves.length(course) / 2));
  }

  /** A band of the colour around the node or under the line. */
  public Shape halo(int colour, double width) {
    return body.map(outline -> outline.shape(width, Shape.Style.filled(colour)))
        .orElseGet(() -> new Shape.Outline(course, false, Shape.Style.stroked(colour, 2 * width)));
  }
}
