package org.sojourn.waterway.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.model.Model;
import org.sojourn.ui.ModelPage;
import org.sojourn.ui.Session;
import org.sojourn.ui.parts.PageParts;
import org.sojourn.waterway.StreamTable;

/** The figure of a waterway, and the table of its streams. */
public final class WaterwayPage implements ModelPage {
  /** From this width in pixels on, the table fits beside the figure. */
  private static final int WIDE = 1500;

  @Override
  public boolean accepts(Model model) {
    return StreamTable.of(model).isPresent();
  }

  @Override
  public Runnable create(Composite parent, Session session, Model model) {
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    sash.setSashWidth(6);
    PageParts.figure(sash, session, model);
    PageParts.table(sash, session, StreamTable.of(model).orElseThrow());
    sash.setWeights(11, 9);
    sash.addListener(
        SWT.Resize,
        event -> {
          boolean wide = sash.getSize().x >= WIDE;
          if (wide != (sash.getOrientation() == SWT.HORIZONTAL)) {
            sash.setOrientation(wide ? SWT.HORIZONTAL : SWT.VERTICAL);
            sash.setWeights(wide ? 6 : 11, wide ? 14 : 9);
          }
        });
    // Both parts follow the study by themselves.
    return () -> {};
  }
}
