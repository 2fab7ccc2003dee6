package org.eclipse.gef;

public class SnapToGeometry {
  public static final String PROPERTY_SNAP_ENABLED = null;
}
