package org.eclipse.gmf.runtime.gef.ui.figures;

import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;

public class SlidableAnchor implements ConnectionAnchor {
  public SlidableAnchor(IFigure owner) {}

  public native Point getLocation(Point reference);

  protected native Rectangle getBox();
}
