package org.eclipse.core.resources;

public class ResourcesPlugin {
  public static native IWorkspace getWorkspace();
}
