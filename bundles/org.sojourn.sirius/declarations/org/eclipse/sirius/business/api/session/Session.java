package org.eclipse.sirius.business.api.session;

import java.util.Collection;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.sirius.viewpoint.description.Viewpoint;

public interface Session {
  void addSemanticResource(URI address, IProgressMonitor monitor);

  Collection<Viewpoint> getSelectedViewpoints(boolean referenced);

  Resource getSessionResource();

  TransactionalEditingDomain getTransactionalEditingDomain();

  void open(IProgressMonitor monitor);

  void save(IProgressMonitor monitor);

  void close(IProgressMonitor monitor);
}
