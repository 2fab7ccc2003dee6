package org.eclipse.core.resources;

import org.eclipse.core.runtime.IStatus;

public interface IWorkspace {
  IWorkspaceRoot getRoot();

  IStatus validateName(String name, int type);
}
