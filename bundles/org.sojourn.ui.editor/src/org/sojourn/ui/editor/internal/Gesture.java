package org.sojourn.ui.editor.internal;

import org.sojourn.diagram.shape.Vec;

/** What the mouse is doing, from a press on. Points are those of the diagram. */
public interface Gesture {
  /** The mouse has moved; {@code free} turns snapping off. */
  void move(Vec point, boolean free);

  /** The button is released. Returns whether that ends the gesture. */
  boolean release(Vec point, boolean dragged);
}
