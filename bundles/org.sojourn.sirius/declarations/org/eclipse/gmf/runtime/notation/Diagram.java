package org.eclipse.gmf.runtime.notation;

import org.eclipse.emf.common.util.EList;

public interface Diagram extends View {
  EList<?> getEdges();
}
