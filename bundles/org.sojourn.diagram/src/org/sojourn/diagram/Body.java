package org.sojourn.diagram;

import org.sojourn.core.Names;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.State;
import org.sojourn.model.Transition;

/** The outline of a node: a circle, or the box of a transition. */
public record Body(Box box, boolean round) {
  private static final double STATE_RADIUS = 30;
  private static final double LARGEST_RADIUS = 48;
  private static final double PLACE_RADIUS = 18;
  private static final double BAR_LENGTH = 34;

  /** A transition lies across the flow of its arcs, which is sideways unless it is flat. */
  static Body of(Node node, Vec centre, boolean flat, Lens lens) {
    if (node instanceof Transition transition) {
      double thickness =
          switch (transition.getKind()) {
            case IMMEDIATE, PROBABILISTIC -> 7;
            case UNTIMED -> 9;
            case EXPONENTIAL, GENERAL -> 16;
          };
      return new Body(
          flat
              ? Box.around(centre, BAR_LENGTH, thickness)
              : Box.around(centre, thickness, BAR_LENGTH),
          false);
    }
    double radius =
        node instanceof Place
            ? PLACE_RADIUS
            : Math.max(
                (lens.compact() ? PLACE_RADIUS : STATE_RADIUS)
                    * (lens.writesInside() ? lens.scale() : 1),
                holdsName(node, lens) ? neededRadius(node, lens) : 0);
    return new Body(Box.around(centre, 2 * radius, 2 * radius), true);
  }

  /** Whether the name is written inside the node. */
  static boolean holdsName(Node node, Lens lens) {
    return node instanceof State
        && lens.writesInside()
        && neededRadius(node, Lens.PAPER) <= LARGEST_RADIUS;
  }

  private static double neededRadius(Node node, Lens lens) {
    return lens.face(Face.NAME).width(Names.of(node)) / 2 + 7;
  }

  /** Whether the point is inside, or at most so far outside. */
  public boolean contains(Vec point, double margin) {
    return round
        ? point.distance(box.centre()) <= box.width() / 2 + margin
        : box.grown(margin).contains(point);
  }

  /** The outline, so far outside. */
  public Shape shape(double margin, Shape.Style style) {
    return round
        ? new Shape.Circle(box.centre(), box.width() / 2 + margin, style)
        : Shape.Outline.of(box.grown(margin), style);
  }
}
