package org.eclipse.gef.editparts;

public class ZoomManager {
  public native void setZoom(double zoom);

  public native void setZoomLevels(double[] levels);
}
