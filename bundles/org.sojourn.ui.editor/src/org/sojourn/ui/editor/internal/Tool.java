package org.sojourn.ui.editor.internal;

import java.util.Arrays;
import java.util.List;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.TransitionKind;
import org.sojourn.model.edit.ArcKind;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.GraphEdits;

/** What a click on the diagram does. */
public enum Tool {
  SELECT(
      "Select",
      "select",
      'v',
      "Drag to move a node or a label, to bend an arc, or to select. Double-click to edit. Ctrl and the wheel zooms."),
  STATE("State", "state", 's', "Click to add a state. Then pick Arc to join them."),
  PLACE("Place", "place", 'p', "Click to add a place."),
  TOKEN("Token", "token", 'k', "Click a place to add a token; with Shift, to take one."),
  PROBABILISTIC(
      "Probabilistic", "probabilistic", 't', "Click to add a transition with a probability."),
  IMMEDIATE(
      "Immediate", "immediate", 'i', "Click to add an immediate transition, which takes no time."),
  EXPONENTIAL(
      "Exponential",
      "exponential",
      'e',
      "Click to add an exponential transition, which has a rate."),
  GENERAL("General", "general", 'g', "Click to add a general transition, whose delay has any law."),
  UNTIMED("Untimed", "untimed", 'u', "Click to add an untimed transition, which has no numbers."),
  ARC(
      "Arc",
      "arc",
      'a',
      "Drag from one node to another, or click one and then the other. Clicks between them add bends."),
  INHIBITOR(
      "Inhibitor", "inhibitor", 'h', "Drag from a place to the transition that its tokens block."),
  RESET("Reset", "reset", 'x', "Drag from a place to the transition that empties it."),
  NOTE("Note", "note", 'n', "Click to add a note."),
  FRAME("Frame", "frame", 'b', "Drag a box around a part of the diagram."),
  PLAY(
      "Play",
      "play",
      'y',
      "Click a transition with a green halo to fire it. Left steps back, and Right fires one at random.");

  public final String title;
  final String icon;
  final char key;
  final String hint;

  Tool(String title, String icon, char key, String hint) {
    this.title = title;
    this.icon = icon;
    this.key = key;
    this.hint = hint;
  }

  static List<Tool> of(Model model) {
    return model instanceof PetriNet
        ? Arrays.stream(values()).filter(tool -> tool != STATE).toList()
        : List.of(SELECT, STATE, ARC, NOTE, FRAME);
  }

  /** Whether this tool draws arcs. */
  public boolean connects() {
    return this == ARC || this == INHIBITOR || this == RESET;
  }

  /** The kind of the arcs that it draws. */
  public ArcKind arcKind() {
    return this == INHIBITOR ? ArcKind.INHIBITOR : this == RESET ? ArcKind.RESET : ArcKind.PLAIN;
  }

  /** Adds the node or the note that this tool stands for, as a plain edit. */
  Element create(Model model, Vec point) {
    if (this == NOTE) {
      return Annotations.add(model, StudyPackage.Literals.NOTE, Box.around(point, 0, 0));
    }
    Node node =
        switch (this) {
          case STATE -> (Node) Creation.add(model, StudyPackage.Literals.STATE);
          case PLACE -> (Node) Creation.add(model, StudyPackage.Literals.PLACE);
          default -> Creation.addTransition((PetriNet) model, TransitionKind.get(icon));
        };
    GraphEdits.move(node, point.x(), point.y());
    return node;
  }
}
