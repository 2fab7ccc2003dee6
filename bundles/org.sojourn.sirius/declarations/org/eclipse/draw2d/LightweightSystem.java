package org.eclipse.draw2d;

public class LightweightSystem {
  public native IFigure getRootFigure();
}
