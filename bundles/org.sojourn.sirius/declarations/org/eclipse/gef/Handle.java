package org.eclipse.gef;

public interface Handle {}
