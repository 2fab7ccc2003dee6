package org.sojourn.ui.internal.views;

import org.eclipse.swt.widgets.Composite;

/**
 * A table of another framework, which the page Tables shows in a tab before its own. It keeps
 * itself up to date, and stays for as long as an equal one is offered.
 */
public interface GuestTable {
  String title();

  /** Fills a parent that has a {@code FillLayout}, when the tab is first opened. */
  void create(Composite parent);
}
