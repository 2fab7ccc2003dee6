package org.eclipse.sirius.diagram.ui.tools.api.graphical.edit.styles;

public interface StyleConfiguration {}
