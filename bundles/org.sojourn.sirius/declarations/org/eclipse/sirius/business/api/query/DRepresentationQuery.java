package org.eclipse.sirius.business.api.query;

import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.DRepresentationDescriptor;

public class DRepresentationQuery {
  public DRepresentationQuery(DRepresentation representation) {}

  public native DRepresentationDescriptor getRepresentationDescriptor();
}
