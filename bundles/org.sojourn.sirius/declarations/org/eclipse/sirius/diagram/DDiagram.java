package org.eclipse.sirius.diagram;

import org.eclipse.emf.common.util.EList;
import org.eclipse.sirius.diagram.description.AdditionalLayer;
import org.eclipse.sirius.diagram.description.Layer;
import org.eclipse.sirius.viewpoint.DRepresentation;

public interface DDiagram extends DRepresentation {
  EList<Layer> getActivatedLayers();

  EList<AdditionalLayer> getActivatedTransientLayers();
}
