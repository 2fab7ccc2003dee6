package org.sojourn.ui.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Node;
import org.sojourn.model.edit.ArcKind;
import org.sojourn.model.edit.GraphEdits;

/** Draws an arc: by a drag, or by a click on each end with clicks for bends between. */
final class ConnectGesture implements Gesture {
  private final DiagramPane pane;
  private final Node source;
  private final ArcKind kind;
  private final List<Vec> bends = new ArrayList<>();
  private boolean clicked;

  ConnectGesture(DiagramPane pane, Node source, ArcKind kind) {
    this.pane = pane;
    this.source = source;
    this.kind = kind;
  }

  @Override
  public void move(Vec point, boolean free) {
    Optional<Node> target = pane.nodeAt(point).filter(node -> node != source || clicked);
    pane.showLink(
        Stream.of(List.of(Layout.STORED.position(source)), bends, List.of(point))
            .flatMap(List::stream)
            .toList(),
        kind,
        target,
        target.flatMap(node -> GraphEdits.whyNot(source, node, kind)));
  }

  @Override
  public boolean release(Vec point, boolean dragged) {
    Optional<Node> target = pane.nodeAt(point);
    if (!clicked && target.filter(source::equals).isPresent()) {
      clicked = true;
      return false;
    }
    if (target.isEmpty()) {
      bends.add(MoveGesture.onGrid(point));
      return !clicked;
    }
    pane.create(
        "Add arc",
        () -> {
          Arc arc = GraphEdits.connect(source, target.get(), kind);
          new Layout(Map.of(), Map.of(arc, bends)).store();
          return arc;
        });
    return true;
  }
}
