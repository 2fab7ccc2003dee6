package org.eclipse.sirius.viewpoint;

public class RGBValues {
  public static native RGBValues create(int red, int green, int blue);
}
