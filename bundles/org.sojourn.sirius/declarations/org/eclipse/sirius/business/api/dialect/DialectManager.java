package org.eclipse.sirius.business.api.dialect;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.DRepresentationDescriptor;
import org.eclipse.sirius.viewpoint.description.RepresentationDescription;

public interface DialectManager {
  DialectManager INSTANCE = null;

  DRepresentation createRepresentation(
      String name,
      EObject subject,
      RepresentationDescription description,
      Session session,
      IProgressMonitor monitor);

  boolean deleteRepresentation(DRepresentationDescriptor descriptor, Session session);
}
