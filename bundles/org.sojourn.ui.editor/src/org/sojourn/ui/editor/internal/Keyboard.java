package org.sojourn.ui.editor.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.Transition;
import org.sojourn.model.edit.GraphEdits;

/** Does with keys what the mouse does on a diagram: it selects, draws, connects and fires. */
final class Keyboard {
  private static final Vec STEP = new Vec(160, 0);
  private static final Vec FRAME = new Vec(300, 200);

  private final DiagramPane pane;

  /** The node that an arc is being drawn from. */
  private Optional<Node> source = Optional.empty();

  Keyboard(DiagramPane pane) {
    this.pane = pane;
    // Tab goes through the diagram, and Ctrl+Tab leaves it.
    pane.view()
        .control()
        .addListener(
            SWT.Traverse,
            event -> {
              if (event.keyCode == SWT.TAB && pane.view().control().isFocusControl()) {
                event.doit = true;
                if ((event.stateMask & SWT.CTRL) == 0) {
                  step((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
                  event.detail = SWT.TRAVERSE_NONE;
                }
              }
            });
  }

  /** Gives up an arc that was begun. Returns whether there was one. */
  boolean cancel() {
    boolean begun = source.isPresent();
    source = Optional.empty();
    return begun;
  }

  /** Acts on a key, and returns whether it is one of these. */
  boolean press(Event event) {
    Tool tool = pane.tool();
    Optional<Node> node = pane.selectedNodes().stream().findFirst();
    if (event.keyCode == ' ' && tool == Tool.PLAY) {
      node.filter(Transition.class::isInstance)
          .map(Transition.class::cast)
          .ifPresent(pane.game()::fire);
    } else if (event.keyCode != SWT.CR || tool == Tool.SELECT || tool == Tool.PLAY) {
      return false;
    } else if (tool.connects()) {
      node.ifPresent(this::connect);
    } else if (tool == Tool.TOKEN) {
      node.filter(Place.class::isInstance)
          .ifPresent(
              place ->
                  pane.edit(
                      "Change tokens",
                      () ->
                          GraphEdits.addTokens(
                              (Place) place, (event.stateMask & SWT.SHIFT) == 0 ? 1 : -1)));
    } else if (tool == Tool.FRAME) {
      pane.create(
          "Add frame", () -> Annotations.add(pane.model(), StudyPackage.Literals.FRAME, around()));
    } else {
      pane.add(tool, freeSpot(node));
      pane.selection().forEach(pane.view()::reveal);
    }
    return true;
  }

  private void step(int direction) {
    boolean nodesOnly = pane.tool() != Tool.SELECT;
    List<? extends Element> order =
        pane.tool() == Tool.PLAY
            ? pane.game().enabled()
            : pane.view().diagram().stream()
                .flatMap(diagram -> diagram.figures().keySet().stream())
                .filter(element -> element instanceof Node || !nodesOnly)
                .sorted(Comparator.comparing(element -> !(element instanceof Node)))
                .toList();
    if (!order.isEmpty()) {
      int at = pane.selection().stream().findFirst().map(order::indexOf).orElse(-1);
      Element next =
          order.get(
              at < 0 && direction < 0
                  ? order.size() - 1
                  : Math.floorMod(at + direction, order.size()));
      pane.session().select(List.of(next));
      pane.view().reveal(next);
    }
  }

  private void connect(Node node) {
    Optional<Node> from = source.filter(begun -> begun.eContainer() == node.eContainer());
    source = from.isPresent() ? Optional.empty() : Optional.of(node);
    if (from.isPresent()) {
      pane.create("Add arc", () -> GraphEdits.connect(from.get(), node, pane.tool().arcKind()));
    } else {
      pane.say(
          "The arc starts at "
              + Names.quote(Names.of(node))
              + ". Go to its end with Tab, and press Enter.");
    }
  }

  /** To the right of the selected node, or else in the left half of the view. */
  private Vec freeSpot(Optional<Node> beside) {
    Box area = pane.view().area();
    Vec first =
        beside
            .map(Layout.STORED::position)
            .orElse(new Vec(area.left() + STEP.x(), area.centre().y()));
    List<Vec> taken = Studies.nodes(pane.model()).stream().map(Layout.STORED::position).toList();
    return Stream.iterate(first, STEP::plus)
        .filter(spot -> taken.stream().allMatch(other -> other.distance(spot) > STEP.x() / 2))
        .findFirst()
        .orElseThrow();
  }

  private Box around() {
    return pane.selectedNodes().isEmpty()
        ? Box.around(pane.view().area().centre(), FRAME.x(), FRAME.y())
        : Box.enclosing(
                pane.selectedNodes().stream()
                    .flatMap(node -> pane.view().figure(node).stream())
                    .map(Figure::bounds))
            .grown(24);
  }
}
