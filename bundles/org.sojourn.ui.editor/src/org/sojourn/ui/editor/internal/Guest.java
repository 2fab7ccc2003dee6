package org.sojourn.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorSite;
import org.sojourn.model.Model;
import org.sojourn.ui.Session;
import org.sojourn.ui.internal.views.GuestTable;

/** Another framework's editors, which work on one open study in place of the built-in ones. */
public interface Guest {
  /** Starts a guest. Its class is loaded only where the framework is installed. */
  interface Host {
    /** The guest puts its editors into that site. */
    Guest open(Session session, History history, IEditorSite site);
  }

  /** Why the model is left to the built-in editor, if it is. */
  Optional<String> whyNot(Model model);

  /** Adds one control to the parent, with the diagram of the model. */
  Surface draw(Composite parent, Model model);

  /** Its tables for the page Tables, while that model is in front. */
  List<GuestTable> tables(Optional<Model> model);

  /** Lets go of the study, once the controls are disposed. */
  void close();
}
