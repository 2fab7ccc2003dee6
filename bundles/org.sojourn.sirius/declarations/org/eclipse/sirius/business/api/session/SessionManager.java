package org.eclipse.sirius.business.api.session;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;

public interface SessionManager {
  SessionManager INSTANCE = null;

  Session getSession(URI address, IProgressMonitor monitor);
}
