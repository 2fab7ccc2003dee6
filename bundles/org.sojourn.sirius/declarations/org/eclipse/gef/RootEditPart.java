package org.eclipse.gef;

public interface RootEditPart extends EditPart {}
