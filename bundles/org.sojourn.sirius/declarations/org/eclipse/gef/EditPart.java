package org.eclipse.gef;

public interface EditPart {
  EditPolicy getEditPolicy(Object role);

  Object getModel();

  EditPart getParent();
}
