package org.eclipse.gef.editpolicies;

import org.eclipse.gef.EditPolicy;

public class ResizableEditPolicy implements EditPolicy {
  public native void setResizeDirections(int directions);
}
