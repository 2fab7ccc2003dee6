package org.eclipse.gef.editparts;

import org.eclipse.draw2d.IFigure;

public interface LayerManager {
  IFigure getLayer(Object key);
}
