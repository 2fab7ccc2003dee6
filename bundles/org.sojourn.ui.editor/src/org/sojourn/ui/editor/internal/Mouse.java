package org.sojourn.ui.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Node;
import org.sojourn.model.Note;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.ui.Widgets;

/** Turns the mouse's events into gestures, by the tool in hand. */
final class Mouse {
  /** A press that moves less than so many pixels is a click. */
  private static final double SLIP = 4;

  private static final double WHEEL_PIXELS = 20;

  private final DiagramPane pane;
  private final DiagramView view;
  private Gesture gesture;
  private Vec pressed;
  private Vec panning;
  private boolean dragged;
  private Optional<Vec> pointer = Optional.empty();

  Mouse(DiagramPane pane) {
    this.pane = pane;
    view = pane.view();
    view.control().addListener(SWT.MouseDown, this::press);
    view.control().addListener(SWT.MouseMove, this::move);
    view.control().addListener(SWT.MouseUp, this::release);
    view.control().addListener(SWT.MouseExit, event -> pointer = Optional.empty());
    view.control()
        .addListener(
            SWT.MouseVerticalWheel, event -> turn(event, (event.stateMask & SWT.SHIFT) != 0));
    view.control().addListener(SWT.MouseHorizontalWheel, event -> turn(event, true));
  }

  /** Where the mouse is, if it is over the diagram. */
  Optional<Vec> pointer() {
    return pointer;
  }

  /** Gives up the gesture. Returns whether there was one. */
  boolean cancel() {
    boolean active = gesture != null;
    gesture = null;
    view.preview(Map.of(), List.of());
    return active;
  }

  private void press(Event event) {
    // Plain setFocus would hand the keys to an editor that lies on the canvas.
    view.control().forceFocus();
    if (!pane.finishTyping() || pane.surface().claims(event)) {
      return;
    }
    Vec point = view.toDiagram(event.x, event.y);
    pressed = new Vec(event.x, event.y);
    dragged = false;
    if (event.button == 2 || event.button == 1 && pane.isSpaceDown()) {
      panning = pressed;
    } else if (event.button == 3) {
      cancel();
      view.at(point)
          .map(Figure::element)
          .filter(element -> !pane.session().selection().contains(element))
          .ifPresent(element -> pane.session().select(List.of(element)));
    } else if (event.button == 1 && gesture == null && view.diagram().isPresent()) {
      if (event.count == 2 && pane.tool() == Tool.SELECT) {
        doubleClick(point);
      } else {
        gesture = start(point, (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0);
      }
    }
  }

  private Gesture start(Vec point, boolean modified) {
    Tool tool = pane.tool();
    Optional<Node> node = pane.nodeAt(point);
    if (tool == Tool.PLAY) {
      node.filter(Transition.class::isInstance)
          .map(Transition.class::cast)
          .ifPresent(pane.game()::fire);
      return null;
    }
    if (tool.connects()) {
      return node.map(source -> new ConnectGesture(pane, source, tool.arcKind())).orElse(null);
    }
    if (tool == Tool.TOKEN) {
      node.filter(Place.class::isInstance)
          .ifPresent(
              place ->
                  pane.edit(
                      "Change tokens",
                      () -> GraphEdits.addTokens((Place) place, modified ? -1 : 1)));
      return null;
    }
    if (tool == Tool.FRAME) {
      return BoxGesture.ofNewFrame(pane, point);
    }
    if (tool != Tool.SELECT && node.isEmpty()) {
      pane.add(tool, point);
      return null;
    }
    return select(point, modified);
  }

  private Gesture select(Vec point, boolean adding) {
    Optional<Handle> handle = handleAt(point);
    if (handle.isPresent()) {
      return handle.get().bend() >= 0
          ? BendGesture.of(pane, handle.get())
          : new ReconnectGesture(pane, handle.get().arc(), handle.get().bend() == Handle.SOURCE);
    }
    List<Element> selection = new ArrayList<>(pane.selection());
    Element hit = view.at(point).map(Figure::element).orElse(null);
    if (hit == null) {
      return new BandGesture(pane, point, adding ? selection : List.of());
    }
    if (adding) {
      if (!selection.remove(hit)) {
        selection.add(hit);
      }
      pane.session().select(selection);
      return null;
    }
    Figure figure = view.figure(hit).orElseThrow();
    if (hit instanceof Note
        || !figure.touches(point, view.reach() / 2)
            && figure.caption().filter(box -> box.contains(point)).isPresent()) {
      pane.session().select(List.of(hit));
      return hit instanceof Note
          ? BoxGesture.ofNote(pane, figure, point)
          : BoxGesture.ofLabel(pane, figure, point);
    }
    if (hit instanceof Node node) {
      pane.session().select(selection.contains(node) ? selection : List.of(node));
      return new MoveGesture(
          view,
          pane.selectedNodes(),
          node,
          point,
          change -> {
            if (change == Layout.STORED) {
              pane.session().select(List.of(node));
            } else {
              pane.edit("Move", change::store);
            }
          });
    }
    pane.session().select(List.of(hit));
    return BendGesture.at(pane, (Arc) hit, point);
  }

  private Optional<Handle> handleAt(Vec point) {
    return pane.selection().stream()
        .filter(element -> element instanceof Arc && pane.selection().size() == 1)
        .flatMap(arc -> view.figure(arc).stream())
        .flatMap(figure -> Handle.of(figure).stream())
        .filter(handle -> handle.point().distance(point) <= view.reach())
        .findFirst();
  }

  private void doubleClick(Vec point) {
    Optional<Handle> bend = handleAt(point).filter(handle -> handle.bend() >= 0);
    if (bend.isPresent()) {
      pane.edit("Remove bend", () -> bend.get().arc().getBends().remove(bend.get().bend()));
    } else {
      view.at(point)
          .ifPresentOrElse(
              figure -> pane.editInPlace(figure.element()),
              () -> pane.add(Tool.of(pane.model()).get(1), point));
    }
  }

  private void move(Event event) {
    Vec pixel = new Vec(event.x, event.y);
    Vec point = view.toDiagram(event.x, event.y);
    pointer = Optional.of(point);
    if (panning != null) {
      view.pan(panning.minus(pixel));
      panning = pixel;
    } else if (gesture == null) {
      String tip =
          view.at(point)
              .map(figure -> Widgets.literal(pane.tooltip(figure.element())))
              .orElse(null);
      if (!Objects.equals(tip, view.control().getToolTipText())) {
        view.control().setToolTipText(tip);
      }
    } else if (dragged || pixel.distance(pressed) > SLIP) {
      dragged = true;
      view.control().setToolTipText(null);
      gesture.move(point, !pane.isSnapping() || (event.stateMask & SWT.ALT) != 0);
    }
  }

  private void release(Event event) {
    if (panning != null) {
      panning = null;
    } else if (gesture != null && event.button == 1) {
      Gesture ending = gesture;
      cancel();
      gesture = ending.release(view.toDiagram(event.x, event.y), dragged) ? null : ending;
    }
  }

  private void turn(Event event, boolean sideways) {
    event.doit = false;
    if ((event.stateMask & SWT.MOD1) != 0) {
      view.zoom(view.zoom() * Math.pow(1.05, event.count), view.toDiagram(event.x, event.y));
    } else {
      view.pan(new Vec(sideways ? 1 : 0, sideways ? 0 : 1).times(-WHEEL_PIXELS * event.count));
    }
  }
}
