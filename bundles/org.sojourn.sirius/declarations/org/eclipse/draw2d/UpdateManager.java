package org.eclipse.draw2d;

public class UpdateManager {
  public native void performValidation();
}
