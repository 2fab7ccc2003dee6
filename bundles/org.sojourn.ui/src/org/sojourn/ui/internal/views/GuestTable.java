package org.sojourn.ui.internal.views;

import org.eclipse.swt.widgets.Composite;
import org.sojourn.model.Element;

/**
 * A table of another framework, which the page Tables shows in a tab before its own. It keeps
 * itself up to date, and stays for as long as an equal one is offered.
 */
public interface GuestTable {
  String title();

  /** Whether it has a line or a cell for the element. */
  boolean shows(Element element);

  /** Fills a parent that has a {@code FillLayout}, when the tab is first opened. */
  void create(Composite parent);
}
