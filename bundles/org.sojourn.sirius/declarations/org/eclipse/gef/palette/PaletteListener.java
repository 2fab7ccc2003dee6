package org.eclipse.gef.palette;

import org.eclipse.gef.ui.palette.PaletteViewer;

public interface PaletteListener {
  void activeToolChanged(PaletteViewer palette, ToolEntry tool);
}
