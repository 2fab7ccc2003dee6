package org.eclipse.sirius.ui.business.api.session;

import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

public class SessionEditorInput implements IEditorInput {
  public SessionEditorInput(URI shown, URI descriptor, String name, Session session) {}

  @Override
  public native boolean exists();

  @Override
  public native <T> T getAdapter(Class<T> type);

  @Override
  public native ImageDescriptor getImageDescriptor();

  @Override
  public native String getName();

  @Override
  public native IPersistableElement getPersistable();

  @Override
  public native String getToolTipText();
}
