package org.eclipse.draw2d;

public interface ConnectionAnchor {}
