package org.eclipse.gef.palette;

import java.util.List;

public class PaletteContainer extends PaletteEntry {
  public native List<? extends PaletteEntry> getChildren();
}
