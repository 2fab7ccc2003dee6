package org.eclipse.gef.ui.palette;

import org.eclipse.gef.palette.PaletteListener;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;

public class PaletteViewer {
  public native void addPaletteListener(PaletteListener listener);

  public native ToolEntry getActiveTool();

  public native PaletteRoot getPaletteRoot();

  public native void setActiveTool(ToolEntry tool);
}
