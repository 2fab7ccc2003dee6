package org.sojourn.sirius.embedded;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.gmf.runtime.notation.View;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Node;
import org.sojourn.model.Note;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.sirius.Representations;
import org.sojourn.ui.editor.internal.Annotations;
import org.sojourn.ui.editor.internal.DiagramPane;
import org.sojourn.ui.editor.internal.MoveGesture;

/** Writes into the study where the user has put, moved or bent something in Sirius. */
record LayoutReader(DiagramPane pane, Projection projection) {
  private static final Vec FRAME = new Vec(300, 200);
  private static final double SMALLEST_FRAME = 40;

  /** GMF passes points through pixels of the screen, which may move them so far. */
  private static final double ROUNDING = 4;

  /** The elements that Sirius shows, and that the pane has not drawn yet. */
  List<Element> created() {
    Set<Element> drawn =
        pane.view().diagram().map(diagram -> diagram.figures().keySet()).orElse(Set.of());
    return projection.views().stream()
        .flatMap(view -> Representations.elementOf(view).stream())
        .filter(element -> !drawn.contains(element))
        .toList();
  }

  /** Puts a new element where the mouse went down. A frame reaches to where it went up. */
  void place(Element element, Vec down, Vec up) {
    Vec point = pane.isSnapping() ? MoveGesture.onGrid(down) : down;
    Box dragged = Box.between(down, up);
    if (element instanceof Node node) {
      GraphEdits.move(node, point.x(), point.y());
    } else if (element instanceof Note note) {
      Annotations.place(
          note,
          Math.min(dragged.width(), dragged.height()) >= SMALLEST_FRAME
              ? dragged
              : Box.between(point, point.plus(FRAME)));
    }
  }

  /** Moving a node also rewrites the points of its edges, and those are no bends. */
  void readMoves() {
    Set<Node> nodes = new HashSet<>();
    Vec shift = Vec.ZERO;
    for (Map.Entry<View, Box> placed : projection.boxes().entrySet()) {
      Vec moved = Notations.box(placed.getKey()).centre().minus(placed.getValue().centre());
      Element element = Representations.elementOf(placed.getKey()).orElse(null);
      if (moved.distance(Vec.ZERO) > 0 && element instanceof Node node) {
        nodes.add(node);
        shift = moved;
      } else if (moved.distance(Vec.ZERO) > 0 && element instanceof Note note) {
        Annotations.shift(note, moved);
      }
    }
    (nodes.isEmpty()
            ? bends()
            : MoveGesture.shifted(pane.view().diagram().orElseThrow(), nodes, shift))
        .store();
  }

  private Layout bends() {
    Map<Arc, List<Vec>> bends = new HashMap<>();
    projection
        .routes()
        .forEach(
            (edge, before) -> {
              if (edge.getSource() == before.source()
                  && edge.getTarget() == before.target()
                  && Representations.elementOf(edge).orElse(null) instanceof Arc arc
                  && !inner(Notations.points(edge)).equals(inner(before.points()))) {
                // The points that only make a plain arc bow are no bends.
                bends.put(
                    arc,
                    inner(Notations.points(edge)).stream()
                        .filter(
                            point ->
                                !arc.getBends().isEmpty()
                                    || before.points().stream()
                                        .allMatch(old -> old.distance(point) > ROUNDING))
                        .toList());
              }
            });
    return new Layout(Map.of(), bends);
  }

  private static List<Vec> inner(List<Vec> points) {
    return points.size() < 2 ? List.of() : points.subList(1, points.size() - 1);
  }
}
