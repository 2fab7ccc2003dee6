package org.sojourn.ui.editor.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sojourn.diagram.Body;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Frame;
import org.sojourn.model.Note;
import org.sojourn.model.StudyPackage;

/**
 * Drags a label, a note or a frame, or a corner of a frame, and shows only its outline meanwhile.
 *
 * @param outline the box for a shift of the mouse from its start
 * @param done is given that box at the end of a drag
 */
record BoxGesture(DiagramPane pane, Vec start, Function<Vec, Box> outline, Consumer<Box> done)
    implements Gesture {
  private static final double SMALLEST_FRAME = 40;

  /** Moves the label of a node or an arc. */
  static Gesture ofLabel(DiagramPane pane, Figure figure, Vec start) {
    Box label = figure.caption().orElseThrow();
    return new BoxGesture(
        pane,
        start,
        shift -> shifted(label, shift),
        box ->
            pane.edit(
                "Move label",
                () ->
                    Annotations.moveLabel(figure.element(), box.centre().minus(figure.middle()))));
  }

  /** Moves a note or a frame. Near its bottom right corner, a frame is resized instead. */
  static Gesture ofNote(DiagramPane pane, Figure figure, Vec start) {
    Note note = (Note) figure.element();
    Box box =
        figure
            .body()
            .map(Body::box)
            .orElseGet(() -> Box.between(figure.course().get(0), figure.course().get(2)));
    Vec far = new Vec(box.right(), box.bottom());
    boolean resizing = note instanceof Frame && start.distance(far) <= 2 * pane.view().reach();
    return new BoxGesture(
        pane,
        start,
        shift ->
            resizing
                ? Box.between(new Vec(box.left(), box.top()), far.plus(shift))
                : shifted(box, shift),
        moved -> pane.edit(resizing ? "Resize" : "Move", () -> Annotations.place(note, moved)));
  }

  /** Draws a new frame from one of its corners. */
  static Gesture ofNewFrame(DiagramPane pane, Vec start) {
    return new BoxGesture(
        pane,
        start,
        shift -> Box.between(start, start.plus(shift)),
        box -> {
          if (Math.min(box.width(), box.height()) >= SMALLEST_FRAME) {
            pane.create(
                "Add frame", () -> Annotations.add(pane.model(), StudyPackage.Literals.FRAME, box));
          }
        });
  }

  private static Box shifted(Box box, Vec shift) {
    return Box.around(box.centre().plus(shift), box.width(), box.height());
  }

  @Override
  public void move(Vec point, boolean free) {
    pane.view()
        .preview(
            Map.of(),
            List.of(
                Shape.Outline.of(
                    outline.apply(point.minus(start)),
                    Shape.Style.stroked(Ink.SELECTION, 1.5 / pane.view().zoom()))));
  }

  @Override
  public boolean release(Vec point, boolean dragged) {
    if (dragged) {
      done.accept(outline.apply(point.minus(start)));
    }
    return true;
  }
}
