package org.eclipse.gef.tools;

public class AbstractTool {
  public static final Object PROPERTY_UNLOAD_WHEN_FINISHED = null;
}
