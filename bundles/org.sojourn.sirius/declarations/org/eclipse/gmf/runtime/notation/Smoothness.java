package org.eclipse.gmf.runtime.notation;

public class Smoothness {
  public static final Smoothness NONE_LITERAL = null;
  public static final Smoothness NORMAL_LITERAL = null;
}
