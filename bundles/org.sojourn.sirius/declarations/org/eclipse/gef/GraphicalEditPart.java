package org.eclipse.gef;

import org.eclipse.draw2d.IFigure;

public interface GraphicalEditPart extends EditPart {
  IFigure getFigure();
}
