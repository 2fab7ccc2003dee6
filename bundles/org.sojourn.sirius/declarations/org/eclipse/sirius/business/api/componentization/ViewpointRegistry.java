package org.eclipse.sirius.business.api.componentization;

import org.eclipse.emf.common.util.URI;
import org.eclipse.sirius.viewpoint.description.Viewpoint;

public class ViewpointRegistry {
  public static native ViewpointRegistry getInstance();

  public native Viewpoint getViewpoint(URI address);
}
