package org.sojourn.sirius.embedded;

import org.eclipse.ui.IEditorSite;
import org.sojourn.ui.Session;
import org.sojourn.ui.editor.internal.Guest;
import org.sojourn.ui.editor.internal.History;

/** The one class that the study's editor loads by name. */
public final class SiriusHost implements Guest.Host {
  @Override
  public Guest open(Session session, History history, IEditorSite site) {
    return new SiriusGuest(session, new Attachment(session.study(), history), site);
  }
}
