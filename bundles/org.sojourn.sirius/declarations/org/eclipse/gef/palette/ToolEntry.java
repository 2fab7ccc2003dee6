package org.eclipse.gef.palette;

public class ToolEntry extends PaletteEntry {}
