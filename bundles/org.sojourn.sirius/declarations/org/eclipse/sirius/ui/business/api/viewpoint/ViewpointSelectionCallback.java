package org.eclipse.sirius.ui.business.api.viewpoint;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.viewpoint.description.Viewpoint;

public class ViewpointSelectionCallback {
  public native void selectViewpoint(
      Viewpoint viewpoint, Session session, IProgressMonitor monitor);
}
