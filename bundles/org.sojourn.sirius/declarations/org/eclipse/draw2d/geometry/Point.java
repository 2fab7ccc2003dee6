package org.eclipse.draw2d.geometry;

public class Point implements Translatable {
  public int x;
  public int y;

  public Point(int x, int y) {}

  public native double preciseX();

  public native double preciseY();
}
