package org.sojourn.design.internal;

import org.eclipse.emf.ecore.EClass;
import org.sojourn.model.Element;
import org.sojourn.model.Frame;
import org.sojourn.model.Model;
import org.sojourn.model.Note;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Labels;

/** The notes and frames of a diagram. */
public final class NoteServices {
  public Element addNote(Model model) {
    return add(model, StudyPackage.Literals.NOTE);
  }

  public Element addFrame(Model model) {
    return add(model, StudyPackage.Literals.FRAME);
  }

  /** A frame is a kind of note, and has a mapping of its own. */
  public boolean isPlainNote(Note note) {
    return !(note instanceof Frame);
  }

  private static Element add(Model model, EClass type) {
    Element note = Creation.add(model, type);
    note.setDescription(Labels.title(type));
    return note;
  }
}
