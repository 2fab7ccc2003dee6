package org.eclipse.gef;

public interface ConnectionEditPart extends GraphicalEditPart {}
