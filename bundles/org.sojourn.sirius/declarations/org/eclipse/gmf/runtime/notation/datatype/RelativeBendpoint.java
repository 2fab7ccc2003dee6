package org.eclipse.gmf.runtime.notation.datatype;

public class RelativeBendpoint {
  public RelativeBendpoint(int sourceX, int sourceY, int targetX, int targetY) {}

  public native int getSourceX();

  public native int getSourceY();

  public native int getTargetX();

  public native int getTargetY();
}
