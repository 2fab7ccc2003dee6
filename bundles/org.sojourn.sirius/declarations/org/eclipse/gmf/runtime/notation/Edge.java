package org.eclipse.gmf.runtime.notation;

public interface Edge extends View {
  Bendpoints getBendpoints();

  View getSource();

  View getTarget();

  Anchor getSourceAnchor();

  Anchor getTargetAnchor();

  void setSourceAnchor(Anchor anchor);

  void setTargetAnchor(Anchor anchor);
}
