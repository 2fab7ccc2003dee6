package org.eclipse.draw2d.geometry;

public interface Translatable {}
