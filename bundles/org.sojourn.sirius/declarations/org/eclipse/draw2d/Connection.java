package org.eclipse.draw2d;

import org.eclipse.draw2d.geometry.PointList;

public interface Connection extends IFigure {
  PointList getPoints();
}
