package org.sojourn.ui.internal.form;

/** The controls for one text of a form. They tell their listener when the user has changed it. */
@FunctionalInterface
interface Input {
  /** Shows a text without telling the listener, unless the user is typing another. */
  void show(String text);
}
