package org.eclipse.draw2d.geometry;

public class PointList implements Translatable {
  public native PointList getCopy();

  public native int[] toIntArray();
}
