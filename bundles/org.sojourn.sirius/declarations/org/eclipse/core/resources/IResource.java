package org.eclipse.core.resources;

import org.eclipse.core.runtime.IPath;

public interface IResource {
  int PROJECT = Integer.valueOf(0);

  boolean exists();

  IPath getFullPath();

  IPath getLocation();
}
