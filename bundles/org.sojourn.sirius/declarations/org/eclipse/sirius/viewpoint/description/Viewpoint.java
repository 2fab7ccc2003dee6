package org.eclipse.sirius.viewpoint.description;

import org.eclipse.emf.common.util.EList;

public interface Viewpoint {
  EList<RepresentationDescription> getOwnedRepresentations();
}
