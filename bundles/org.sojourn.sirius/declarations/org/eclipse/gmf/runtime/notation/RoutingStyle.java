package org.eclipse.gmf.runtime.notation;

public interface RoutingStyle extends Style {
  Smoothness getSmoothness();

  void setSmoothness(Smoothness smoothness);
}
