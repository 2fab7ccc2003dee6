package org.eclipse.gef.palette;

public class ToolEntry extends PaletteEntry {
  public native void setToolProperty(Object key, Object value);
}
