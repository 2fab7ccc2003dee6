package org.eclipse.gmf.runtime.notation;

import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

public interface View extends EObject {
  EList<?> getChildren();

  EObject getElement();

  Style getStyle(EClass type);
}
