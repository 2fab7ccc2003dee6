package org.eclipse.core.resources;

public interface IProject extends IResource {
  IFile getFile(String name);
}
