package org.eclipse.sirius.viewpoint;

import org.eclipse.emf.ecore.EObject;

public interface DRepresentation extends EObject {}
