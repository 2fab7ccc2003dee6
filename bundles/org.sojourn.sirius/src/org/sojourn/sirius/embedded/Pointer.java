package org.sojourn.sirius.embedded;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Frame;
import org.sojourn.model.Node;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.ui.editor.internal.DiagramPane;
import org.sojourn.ui.editor.internal.Tool;

/**
 * Shares the mouse and the keys. Sirius selects, moves, bends and draws. The pane keeps the keys,
 * the wheel, the menu, the token game, double clicks, and the dragging of labels and frames.
 */
final class Pointer {
  private static final List<Integer> SHARED =
      List.of(
          SWT.MouseDown,
          SWT.MouseUp,
          SWT.MouseMove,
          SWT.MouseDoubleClick,
          SWT.MouseWheel,
          SWT.MouseHorizontalWheel,
          SWT.KeyDown,
          SWT.KeyUp,
          SWT.Traverse);

  private final Map<Integer, List<Listener>> sirius = new HashMap<>();
  private final SiriusPalette palette;
  private DiagramPane pane;
  private Aim aim;
  private Runnable clicked;
  private boolean claimed;
  private boolean dragging;
  private Vec down = Vec.ZERO;
  private Vec up = Vec.ZERO;

  /** The node that an arc is being drawn from. */
  private Optional<Node> source = Optional.empty();

  /** While a node is dragged, the correction of the press that gripped it. */
  private Optional<Vec> grip = Optional.empty();

  private Optional<String> refusal = Optional.empty();

  /** Must be made before the pane listens to the control. */
  Pointer(Control control, SiriusPalette palette) {
    this.palette = palette;
    for (int type : SHARED) {
      sirius.put(type, List.of(control.getListeners(type)));
      sirius.get(type).forEach(listener -> control.removeListener(type, listener));
      control.addListener(type, this::share);
    }
  }

  /** The listener is told each time that Sirius has dealt with a button. */
  void serve(Aim served, Runnable listener) {
    aim = served;
    pane = aim.pane();
    clicked = listener;
  }

  /** Whether the last press went to Sirius. */
  boolean isClaimed() {
    return claimed;
  }

  /** Whether Sirius has a press that is not yet released, or is dealing with its release. */
  boolean isDragging() {
    return dragging;
  }

  /** Whether a drag or an arc is under way, which any command would make Sirius give up. */
  boolean isBusy() {
    return dragging || source.isPresent();
  }

  /** Where that press was. */
  Optional<Vec> down() {
    return Optional.of(down).filter(any -> dragging);
  }

  /** Where the last press that went to Sirius was released. The mouse may have moved on since. */
  Vec up() {
    return up;
  }

  private void share(Event event) {
    if (event.type == SWT.MouseDown) {
      press(event);
    } else if (event.type == SWT.MouseUp && event.button == 1 && dragging) {
      release(event);
    } else if (event.type == SWT.MouseMove && (dragging || isHovering(event))) {
      // On a busy machine a move may show the button as it is now, and would end the drag early.
      event.stateMask |= dragging ? SWT.BUTTON1 : 0;
      pass(SWT.MouseMove, event);
    } else if (event.type == SWT.KeyDown && event.keyCode == SWT.ESC) {
      pass(SWT.KeyDown, event);
    }
  }

  private boolean isHovering(Event move) {
    return (move.stateMask & SWT.BUTTON_MASK) == 0 && pane.tool() != Tool.PLAY;
  }

  private void press(Event event) {
    down = pane.view().toDiagram(event.x, event.y);
    claimed = event.button == 1 && pane.finishTyping() && isForSirius(down, event.count);
    if (claimed) {
      dragging = true;
      grip =
          palette.drawing().isPresent()
              ? Optional.empty()
              : aim.at(event.x, event.y)
                  .map(shift -> aim.isOnHandle(event.x, event.y) ? Vec.ZERO : shift);
      click(event);
      clicked.run();
    }
  }

  /** Sirius draws an arc with two clicks. The end of a drag stands for the second. */
  private void release(Event event) {
    up = pane.view().toDiagram(event.x, event.y);
    // After a quick drag, the last move may not have been reported, or not yet laid out.
    pass(SWT.MouseMove, event);
    aim.viewer().flush();
    palette.keepTool(() -> pass(SWT.MouseUp, event));
    if (source.isPresent() && up.distance(down) > 2 * pane.view().reach()) {
      click(event);
      palette.keepTool(() -> pass(SWT.MouseUp, event));
    }
    dragging = false;
    clicked.run();
    refusal.ifPresent(pane::say);
    refusal = Optional.empty();
  }

  /** Sirius refuses an arc without a word, so the reason is noted here. */
  private void click(Event event) {
    Optional<Node> node =
        pane.nodeAt(pane.view().toDiagram(event.x, event.y)).filter(any -> pane.tool().connects());
    refusal =
        source.flatMap(
            start -> node.flatMap(end -> GraphEdits.whyNot(start, end, pane.tool().arcKind())));
    source = source.isPresent() ? Optional.empty() : node;
    // A tool finds its target as the mouse moves, which it need not have done since the last use.
    pass(SWT.MouseMove, event);
    pass(SWT.MouseDown, event);
  }

  /** The event is lent to Sirius's listeners as one of that type, with a better aim. */
  private void pass(int type, Event event) {
    int own = event.type;
    Rectangle place = event.getBounds();
    Vec shift =
        (dragging && palette.drawing().isEmpty() ? grip : aim.at(event.x, event.y))
            .orElse(Vec.ZERO);
    event.type = type;
    event.x += (int) Math.round(shift.x());
    event.y += (int) Math.round(shift.y());
    sirius.get(type).forEach(listener -> listener.handleEvent(event));
    event.type = own;
    event.setBounds(place);
  }

  /** Forgets an arc that was begun, as Sirius does when the tool changes. */
  void cancel() {
    source = Optional.empty();
  }

  private boolean isForSirius(Vec point, int clicks) {
    if (pane.tool() == Tool.PLAY || pane.isSpaceDown()) {
      return false;
    }
    return palette.drawing().isPresent()
        || clicks != 2 && pane.view().at(point).filter(figure -> isPanes(figure, point)).isEmpty();
  }

  private boolean isPanes(Figure figure, Vec point) {
    return figure.element() instanceof Frame
        || !figure.touches(point, pane.view().reach() / 2)
            && figure.caption().filter(box -> box.contains(point)).isPresent();
  }
}
