package org.eclipse.draw2d;

import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

public class FigureCanvas extends Canvas {
  public FigureCanvas(Composite parent) {
    super(parent, 0);
  }

  public native LightweightSystem getLightweightSystem();

  public native Viewport getViewport();
}
