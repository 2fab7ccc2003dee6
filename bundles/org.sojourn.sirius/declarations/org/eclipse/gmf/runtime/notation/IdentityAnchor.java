package org.eclipse.gmf.runtime.notation;

public interface IdentityAnchor extends Anchor {
  String getId();
}
