package org.eclipse.draw2d.geometry;

public class PrecisionPoint extends Point {
  public PrecisionPoint(double x, double y) {
    super(0, 0);
  }
}
