package org.eclipse.sirius.ui.tools.api.project;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

public interface ModelingProjectManager {
  ModelingProjectManager INSTANCE = null;

  IProject createNewModelingProject(String name, boolean open, IProgressMonitor monitor)
      throws CoreException;
}
