package org.eclipse.sirius.diagram.ui.business.api.view;

import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.sirius.diagram.DDiagram;

public class SiriusGMFHelper {
  public static native Diagram getGmfDiagram(DDiagram diagram);
}
