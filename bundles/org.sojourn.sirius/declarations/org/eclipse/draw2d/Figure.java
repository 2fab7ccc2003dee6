package org.eclipse.draw2d;

import java.beans.PropertyChangeListener;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.draw2d.geometry.Translatable;

public class Figure implements IFigure {
  @Override
  public native void add(IFigure child);

  @Override
  public native Rectangle getBounds();

  @Override
  public native void setOpaque(boolean opaque);

  @Override
  public native void translateToAbsolute(Translatable geometry);

  public native void addPropertyChangeListener(PropertyChangeListener listener);

  public native UpdateManager getUpdateManager();

  public native void setBounds(Rectangle bounds);

  public native void setEnabled(boolean enabled);
}
