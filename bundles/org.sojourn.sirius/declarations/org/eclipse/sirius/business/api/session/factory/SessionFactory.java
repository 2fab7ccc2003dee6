package org.eclipse.sirius.business.api.session.factory;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.sirius.business.api.session.Session;

public interface SessionFactory {
  SessionFactory INSTANCE = null;

  Session createSession(URI address, IProgressMonitor monitor) throws CoreException;
}
