package org.eclipse.core.resources;

import java.io.InputStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

public interface IFile extends IResource {
  void create(InputStream content, boolean force, IProgressMonitor monitor) throws CoreException;
}
