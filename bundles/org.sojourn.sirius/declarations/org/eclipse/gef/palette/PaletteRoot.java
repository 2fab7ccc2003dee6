package org.eclipse.gef.palette;

public class PaletteRoot extends PaletteContainer {
  public native ToolEntry getDefaultEntry();
}
