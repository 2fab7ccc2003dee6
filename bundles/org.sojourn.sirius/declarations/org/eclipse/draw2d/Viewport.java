package org.eclipse.draw2d;

import org.eclipse.draw2d.geometry.Point;

public class Viewport extends Figure {
  public native Point getViewLocation();

  public native void setViewLocation(int x, int y);
}
