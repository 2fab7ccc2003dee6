package org.sojourn.sirius.embedded;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gmf.runtime.notation.Anchor;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.IdentityAnchor;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.RelativeBendpoints;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.gmf.runtime.notation.datatype.RelativeBendpoint;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;

/** Reads places from GMF's notation, as points of the study's plane. */
final class Notations {
  private Notations() {}

  static Bounds bounds(View node) {
    return (Bounds) ((Node) node).getLayoutConstraint();
  }

  static Box box(View node) {
    Bounds bounds = bounds(node);
    return new Box(
        bounds.getX(),
        bounds.getY(),
        bounds.getX() + bounds.getWidth(),
        bounds.getY() + bounds.getHeight());
  }

  /** The points of the edge, with those on the borders of its nodes. */
  static List<Vec> points(Edge edge) {
    Vec origin = anchor(edge.getSource(), edge.getSourceAnchor());
    return bendpoints(edge)
        .map(point -> origin.plus(new Vec(point.getSourceX(), point.getSourceY())))
        .toList();
  }

  /** Each point is also kept as an offset from the target. This is where those put the target. */
  static Vec end(Edge edge) {
    return bendpoints(edge)
        .findFirst()
        .map(point -> points(edge).get(0).minus(new Vec(point.getTargetX(), point.getTargetY())))
        .orElse(Vec.ZERO);
  }

  private static Stream<RelativeBendpoint> bendpoints(Edge edge) {
    List<?> points = ((RelativeBendpoints) edge.getBendpoints()).getPoints();
    return points.stream().map(RelativeBendpoint.class::cast);
  }

  /** An anchor is written as "(x,y)", in shares of the node's size. */
  private static Vec anchor(View node, Anchor anchor) {
    Box box = box(node);
    String[] shares =
        anchor instanceof IdentityAnchor identity && identity.getId() != null
            ? identity.getId().split("[(,)]")
            : new String[0];
    return shares.length < 3
        ? box.centre()
        : new Vec(
            box.left() + Double.parseDouble(shares[1]) * box.width(),
            box.top() + Double.parseDouble(shares[2]) * box.height());
  }
}
