package org.eclipse.emf.common.ui.viewer;

import org.eclipse.jface.viewers.Viewer;

public interface IViewerProvider {
  Viewer getViewer();
}
