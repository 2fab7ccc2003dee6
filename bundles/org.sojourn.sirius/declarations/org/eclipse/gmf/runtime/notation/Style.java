package org.eclipse.gmf.runtime.notation;

public interface Style {}
