package org.eclipse.sirius.diagram;

import org.eclipse.sirius.viewpoint.Style;

public interface DDiagramElement {
  Style getStyle();
}
