package org.eclipse.gef;

public interface EditPolicy {
  String PRIMARY_DRAG_ROLE = null;
}
