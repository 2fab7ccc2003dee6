package org.sojourn.ui.editor.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;

/** Drags a bend of an arc, or pulls a new one out of its line. */
final class BendGesture implements Gesture {
  private final DiagramPane pane;
  private final Arc arc;
  private final List<Vec> bends;
  private final int number;

  private BendGesture(DiagramPane pane, Arc arc, List<Vec> bends, int number) {
    this.pane = pane;
    this.arc = arc;
    this.bends = new ArrayList<>(bends);
    this.number = number;
  }

  static Gesture of(DiagramPane pane, Handle handle) {
    return new BendGesture(pane, handle.arc(), Layout.STORED.bends(handle.arc()), handle.bend());
  }

  static Gesture at(DiagramPane pane, Arc arc, Vec point) {
    List<Vec> bends =
        new ArrayList<>(
            arc.getSource() == arc.getTarget() && arc.getBends().size() < 2
                ? List.of()
                : Layout.STORED.bends(arc));
    List<Vec> corners =
        Stream.of(
                List.of(Layout.STORED.position(arc.getSource())),
                bends,
                List.of(Layout.STORED.position(arc.getTarget())))
            .flatMap(List::stream)
            .toList();
    int piece =
        IntStream.rangeClosed(0, bends.size())
            .boxed()
            .min(
                Comparator.comparingDouble(i -> point.distance(corners.get(i), corners.get(i + 1))))
            .orElseThrow();
    bends.add(piece, point);
    return new BendGesture(pane, arc, bends, piece);
  }

  @Override
  public void move(Vec point, boolean free) {
    bends.set(number, free ? point : MoveGesture.onGrid(point));
    pane.view().preview(pane.view().diagram().orElseThrow().preview(change()), List.of());
  }

  @Override
  public boolean release(Vec point, boolean dragged) {
    if (dragged) {
      pane.edit("Bend", change()::store);
    }
    return true;
  }

  private Layout change() {
    return new Layout(Map.of(), Map.of(arc, bends));
  }
}
