package org.sojourn.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Node;
import org.sojourn.model.edit.ArcKind;
import org.sojourn.model.edit.GraphEdits;

/** Drags one end of an arc to another node. */
record ReconnectGesture(DiagramPane pane, Arc arc, boolean atSource) implements Gesture {
  @Override
  public void move(Vec point, boolean free) {
    Vec fixed = Layout.STORED.position(atSource ? arc.getTarget() : arc.getSource());
    Optional<Node> node =
        pane.nodeAt(point).filter(other -> other != (atSource ? arc.getSource() : arc.getTarget()));
    ArcKind kind = ArcKind.of(arc);
    pane.showLink(
        atSource ? List.of(point, fixed) : List.of(fixed, point),
        kind,
        node,
        node.flatMap(end -> GraphEdits.whyNot(arc, source(end), target(end))));
  }

  @Override
  public boolean release(Vec point, boolean dragged) {
    pane.nodeAt(point)
        .filter(any -> dragged)
        .ifPresent(
            end ->
                pane.edit("Reconnect", () -> GraphEdits.reconnect(arc, source(end), target(end))));
    return true;
  }

  private Node source(Node end) {
    return atSource ? end : arc.getSource();
  }

  private Node target(Node end) {
    return atSource ? arc.getTarget() : end;
  }
}
