package org.eclipse.gmf.runtime.notation;

import org.eclipse.emf.ecore.EClass;

public interface NotationPackage {
  NotationPackage eINSTANCE = null;

  EClass getRoutingStyle();
}
