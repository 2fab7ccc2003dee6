package org.eclipse.gmf.runtime.notation;

public interface Node extends View {
  LayoutConstraint getLayoutConstraint();
}
