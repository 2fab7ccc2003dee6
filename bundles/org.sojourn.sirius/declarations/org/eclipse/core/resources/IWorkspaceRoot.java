package org.eclipse.core.resources;

public interface IWorkspaceRoot extends IResource {
  IProject getProject(String name);
}
