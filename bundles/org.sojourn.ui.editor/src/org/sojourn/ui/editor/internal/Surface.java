package org.sojourn.ui.editor.internal;

import org.eclipse.swt.widgets.Event;

/**
 * Where a diagram is drawn: the built-in canvas, or the editor of a {@link Guest}. The defaults
 * leave all editing to the pane.
 */
public interface Surface {
  DiagramView view();

  /** Is told once of the pane that it lies in. */
  default void serve(DiagramPane pane) {}

  /** Whether it offers the tools for drawing in a palette of its own. */
  default boolean hasPalette() {
    return false;
  }

  /** Follows the pane to another tool. */
  default void pick(Tool tool) {}

  /** What the user can do with the tool. */
  default String hint(Tool tool) {
    return tool.hint;
  }

  /** Whether it acts on this press of a mouse button itself, so that the pane must not. */
  default boolean claims(Event press) {
    return false;
  }
}
