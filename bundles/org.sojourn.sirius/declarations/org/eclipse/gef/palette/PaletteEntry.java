package org.eclipse.gef.palette;

public class PaletteEntry {
  public native String getDescription();

  public native String getLabel();

  public native PaletteContainer getParent();

  public native boolean isVisible();

  public native void setVisible(boolean visible);
}
