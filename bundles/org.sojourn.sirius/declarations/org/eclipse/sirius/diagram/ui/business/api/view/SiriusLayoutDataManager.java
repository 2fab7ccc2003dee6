package org.eclipse.sirius.diagram.ui.business.api.view;

import org.eclipse.gmf.runtime.notation.Diagram;

public interface SiriusLayoutDataManager {
  SiriusLayoutDataManager INSTANCE = null;

  void removeLayoutViews(Diagram diagram);
}
