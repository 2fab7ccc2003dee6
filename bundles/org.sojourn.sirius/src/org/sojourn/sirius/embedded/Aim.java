package org.sojourn.sirius.embedded;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Node;
import org.sojourn.sirius.Representations;
import org.sojourn.ui.editor.internal.DiagramPane;

/**
 * Helps the mouse to hit a node. In Sirius an arc wins over the node that it ends at, and the ends
 * of two arcs cover the middle of a thin transition.
 */
record Aim(GraphicalViewer viewer, DiagramPane pane) {
  /** The places to try, as shares of the node's size from its centre. */
  private static final List<Vec> SPOTS =
      List.of(
          Vec.ZERO, new Vec(0.3, 0.3), new Vec(-0.3, -0.3), new Vec(0.3, -0.3), new Vec(-0.3, 0.3));

  /** The pixels from here to where Sirius finds the node that is here; nothing if there is none. */
  Optional<Vec> at(int x, int y) {
    return pane.nodeAt(pane.view().toDiagram(x, y))
        .map(
            node -> {
              Box box =
                  pane.view()
                      .diagram()
                      .orElseThrow()
                      .figures()
                      .get(node)
                      .body()
                      .orElseThrow()
                      .box();
              Vec here = new Vec(x, y);
              return Stream.concat(
                      Stream.of(here),
                      SPOTS.stream()
                          .map(
                              spot ->
                                  pane.view()
                                      .toScreen(
                                          box.centre()
                                              .plus(
                                                  new Vec(
                                                      spot.x() * box.width(),
                                                      spot.y() * box.height())))))
                  .filter(pixel -> finds(node, pixel))
                  .findFirst()
                  .orElse(here)
                  .minus(here);
            });
  }

  /** Whether a handle of the selection is here, such as the end of an arc. */
  boolean isOnHandle(int x, int y) {
    return viewer.findHandleAt(new Point(x, y)) != null;
  }

  /** The shape of a node is a part of its own inside the node's. */
  private boolean finds(Node node, Vec pixel) {
    EditPart part =
        viewer.findObjectAt(new Point((int) Math.round(pixel.x()), (int) Math.round(pixel.y())));
    return Representations.elementOf(part)
            .or(() -> Representations.elementOf(part.getParent()))
            .orElse(null)
        == node;
  }
}
