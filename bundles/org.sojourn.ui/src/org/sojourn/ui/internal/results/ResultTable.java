package org.sojourn.ui.internal.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.sojourn.ui.internal.fields.Clipping;

/** A table that can be copied as a whole, and not changed. */
public final class ResultTable extends Table implements Clipping {
  private final Runnable copier;

  ResultTable(Composite parent, Runnable copier) {
    super(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    this.copier = copier;
  }

  @Override
  protected void checkSubclass() {
    // Only methods are added, so nothing of the native table is disturbed.
  }

  @Override
  public void copy() {
    copier.run();
  }

  @Override
  public void cut() {
    copy();
  }

  @Override
  public void paste() {
    getDisplay().beep();
  }

  @Override
  public boolean hasSelection() {
    return getItemCount() > 0;
  }

  @Override
  public boolean isEditable() {
    return false;
  }
}
