package org.eclipse.sirius.ui.business.api.dialect;

import org.eclipse.sirius.viewpoint.DRepresentation;

public interface DialectEditor {
  DRepresentation getRepresentation();
}
