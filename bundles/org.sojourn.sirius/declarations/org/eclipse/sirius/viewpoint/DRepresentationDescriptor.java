package org.eclipse.sirius.viewpoint;

import org.eclipse.emf.ecore.EObject;

public interface DRepresentationDescriptor extends EObject {}
