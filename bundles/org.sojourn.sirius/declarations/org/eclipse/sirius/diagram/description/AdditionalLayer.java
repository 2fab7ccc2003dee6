package org.eclipse.sirius.diagram.description;

public interface AdditionalLayer extends Layer {}
