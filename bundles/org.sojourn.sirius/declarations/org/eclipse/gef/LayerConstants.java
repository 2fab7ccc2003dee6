package org.eclipse.gef;

public interface LayerConstants {
  String FEEDBACK_LAYER = null;
}
