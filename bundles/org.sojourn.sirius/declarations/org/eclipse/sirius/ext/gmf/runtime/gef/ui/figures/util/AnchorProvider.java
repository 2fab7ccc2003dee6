package org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.util;

import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.geometry.PrecisionPoint;
import org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.AirDefaultSizeNodeFigure;

public interface AnchorProvider {
  ConnectionAnchor createDefaultAnchor(AirDefaultSizeNodeFigure figure);

  ConnectionAnchor createAnchor(AirDefaultSizeNodeFigure figure, PrecisionPoint point);
}
