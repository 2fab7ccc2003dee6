package org.sojourn.ui.editor.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.core.Studies;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.Frame;
import org.sojourn.model.Model;
import org.sojourn.model.MovedLabel;
import org.sojourn.model.Node;
import org.sojourn.model.Note;
import org.sojourn.model.StudyFactory;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.model.edit.Labels;

/** The plain edits of notes, frames and the places of labels. */
public final class Annotations {
  private static final double ROOM = 80;

  private Annotations() {}

  static Note add(Model model, EClass type, Box box) {
    Note note = (Note) Creation.add(model, type);
    note.setDescription(Labels.title(type));
    place(note, box);
    return note;
  }

  /** Only a frame takes the box's size. */
  public static void place(Note note, Box box) {
    note.setPosition(GraphEdits.point(box.left(), box.top()));
    if (note instanceof Frame frame) {
      frame.setSize(GraphEdits.point(box.width(), box.height()));
    }
  }

  public static void shift(Note note, Vec shift) {
    Vec corner =
        note.getPosition() == null
            ? Vec.ZERO
            : new Vec(note.getPosition().getX(), note.getPosition().getY());
    note.setPosition(GraphEdits.point(corner.x() + shift.x(), corner.y() + shift.y()));
  }

  /** Keeps the middle of the label so far from the middle of its element. */
  static void moveLabel(Element element, Vec offset) {
    Model model = (Model) element.eContainer();
    freeLabels(model, List.of(element));
    MovedLabel label = StudyFactory.eINSTANCE.createMovedLabel();
    label.setElement(element);
    label.setOffset(GraphEdits.point(offset.x(), offset.y()));
    Studies.movedLabels(model).add(label);
  }

  /** Lets the labels of the elements find their own places again. */
  static void freeLabels(Model model, Collection<? extends Element> elements) {
    Studies.movedLabels(model).removeIf(label -> elements.contains(label.getElement()));
  }

  /**
   * Makes a change of the layout, and then puts each frame around the nodes that it held before.
   */
  static void keepFramed(Model model, Runnable change) {
    Map<Note, List<Node>> held = new HashMap<>();
    for (Note note : Studies.notes(model)) {
      if (note instanceof Frame frame && frame.getPosition() != null && frame.getSize() != null) {
        Vec corner = new Vec(frame.getPosition().getX(), frame.getPosition().getY());
        Box box =
            Box.between(
                corner, corner.plus(new Vec(frame.getSize().getX(), frame.getSize().getY())));
        held.put(
            frame,
            Studies.nodes(model).stream()
                .filter(node -> box.contains(Layout.STORED.position(node)))
                .toList());
      }
    }
    change.run();
    held.values().removeIf(List::isEmpty);
    held.forEach(
        (frame, nodes) ->
            place(
                frame,
                Box.enclosing(
                        nodes.stream().map(node -> Box.around(Layout.STORED.position(node), 0, 0)))
                    .grown(ROOM)));
  }
}
