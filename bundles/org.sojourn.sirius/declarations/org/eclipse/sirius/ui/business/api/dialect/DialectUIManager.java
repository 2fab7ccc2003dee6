package org.eclipse.sirius.ui.business.api.dialect;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.ui.IEditorPart;

public interface DialectUIManager {
  DialectUIManager INSTANCE = null;

  IEditorPart openEditor(Session session, DRepresentation representation, IProgressMonitor monitor);
}
