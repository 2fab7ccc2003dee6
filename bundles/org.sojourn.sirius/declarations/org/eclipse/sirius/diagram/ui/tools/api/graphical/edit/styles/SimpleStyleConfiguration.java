package org.eclipse.sirius.diagram.ui.tools.api.graphical.edit.styles;

import org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.util.AnchorProvider;

public class SimpleStyleConfiguration implements StyleConfiguration {
  public native AnchorProvider getAnchorProvider();
}
