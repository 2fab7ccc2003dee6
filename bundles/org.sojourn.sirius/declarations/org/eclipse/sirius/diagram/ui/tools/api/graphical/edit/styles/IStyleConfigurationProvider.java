package org.eclipse.sirius.diagram.ui.tools.api.graphical.edit.styles;

import org.eclipse.sirius.diagram.description.DiagramElementMapping;
import org.eclipse.sirius.viewpoint.Style;

public interface IStyleConfigurationProvider {
  boolean provides(DiagramElementMapping mapping, Style style);

  StyleConfiguration createStyleConfiguration(DiagramElementMapping mapping, Style style);
}
