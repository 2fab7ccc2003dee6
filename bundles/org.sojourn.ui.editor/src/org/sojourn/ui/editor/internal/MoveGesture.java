package org.sojourn.ui.editor.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Studies;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Model;
import org.sojourn.model.Node;

/** Drags nodes, which snap to the grid and into line with others. */
public final class MoveGesture implements Gesture {
  private static final double GRID = 10;

  private final DiagramView view;
  private final Set<Node> nodes;
  private final Vec grip;
  private final Vec origin;
  private final List<Vec> others;
  private final Consumer<Layout> done;
  private Layout change = Layout.STORED;

  /** The gripped node is the one that snaps; the rest keep their distance from it. */
  public MoveGesture(
      DiagramView view, Set<Node> nodes, Node gripped, Vec grip, Consumer<Layout> done) {
    this.view = view;
    this.nodes = nodes;
    this.grip = grip;
    this.done = done;
    origin = Layout.STORED.position(gripped);
    others =
        Studies.nodes((Model) gripped.eContainer()).stream()
            .filter(node -> !nodes.contains(node))
            .map(Layout.STORED::position)
            .filter(view.area()::contains)
            .toList();
  }

  /** The nearest point of the grid. */
  public static Vec onGrid(Vec point) {
    return new Vec(GRID * Math.rint(point.x() / GRID), GRID * Math.rint(point.y() / GRID));
  }

  /** The nodes shifted, with the bends of the arcs between them. */
  public static Layout shifted(Diagram diagram, Set<Node> nodes, Vec shift) {
    Map<Arc, List<Vec>> bends =
        nodes.stream()
            .flatMap(node -> diagram.arcsAt(node).stream())
            .distinct()
            .filter(arc -> nodes.contains(arc.getSource()) && nodes.contains(arc.getTarget()))
            .collect(
                Collectors.toMap(
                    arc -> arc,
                    arc -> Layout.STORED.bends(arc).stream().map(shift::plus).toList()));
    return new Layout(
        nodes.stream()
            .collect(
                Collectors.toMap(node -> node, node -> Layout.STORED.position(node).plus(shift))),
        bends);
  }

  @Override
  public void move(Vec point, boolean free) {
    Vec wanted = origin.plus(point.minus(grip));
    Optional<Vec> column =
        free ? Optional.empty() : nearest(other -> Math.abs(other.x() - wanted.x()));
    Optional<Vec> row =
        free ? Optional.empty() : nearest(other -> Math.abs(other.y() - wanted.y()));
    Vec centre =
        free ? wanted : new Vec(column.orElse(onGrid(wanted)).x(), row.orElse(onGrid(wanted)).y());
    Diagram diagram = view.diagram().orElseThrow();
    change = shifted(diagram, nodes, centre.minus(origin));
    view.preview(
        diagram.preview(change),
        Stream.concat(column.stream(), row.stream())
            .<Shape>map(
                other ->
                    Shape.Outline.line(
                        other,
                        centre,
                        Shape.Style.stroked(Ink.tint(Ink.SELECTION, 0.6), 1 / view.zoom())))
            .toList());
  }

  private Optional<Vec> nearest(ToDoubleFunction<Vec> offset) {
    return others.stream()
        .filter(other -> offset.applyAsDouble(other) < view.reach())
        .min(Comparator.comparingDouble(offset).thenComparingDouble(origin::distance));
  }

  @Override
  public boolean release(Vec point, boolean dragged) {
    done.accept(change);
    return true;
  }
}
