package org.eclipse.sirius.viewpoint;

import org.eclipse.emf.ecore.EObject;

public interface DSemanticDecorator {
  EObject getTarget();
}
