package org.eclipse.sirius.diagram.description;

public interface DiagramElementMapping {}
