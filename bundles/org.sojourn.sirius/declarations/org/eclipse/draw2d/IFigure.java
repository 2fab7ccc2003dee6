package org.eclipse.draw2d;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.draw2d.geometry.Translatable;

public interface IFigure {
  void add(IFigure child);

  Rectangle getBounds();

  void setOpaque(boolean opaque);

  void translateToAbsolute(Translatable geometry);
}
