package org.eclipse.draw2d.geometry;

public class Rectangle implements Translatable {
  public int x;
  public int y;
  public int width;
  public int height;

  public Rectangle(int x, int y, int width, int height) {}

  public native Rectangle getCopy();

  public native double preciseX();

  public native double preciseY();

  public native double preciseWidth();

  public native double preciseHeight();
}
