package org.sojourn.ui.internal.fields;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Control;
import org.sojourn.ui.Widgets;

/** Tabs that all show one control, which its owner fills for the open tab. */
public final class Tabs {
  private Tabs() {}

  /** Gives the folder these tabs, and opens the one with that title or else the first. */
  public static void fill(CTabFolder folder, List<String> titles, String open, Control page) {
    // Disposing the open tab would open another and tell the listeners, so the first is the last to
    // go.
    if (folder.getItemCount() > titles.size()) {
      folder.setSelection(0);
    }
    while (folder.getItemCount() > titles.size()) {
      folder.getItem(folder.getItemCount() - 1).dispose();
    }
    while (folder.getItemCount() < titles.size()) {
      new CTabItem(folder, SWT.NONE).setControl(page);
    }
    IntStream.range(0, titles.size())
        .forEach(i -> folder.getItem(i).setText(Widgets.literal(titles.get(i))));
    if (!titles.isEmpty()) {
      folder.setSelection(Math.max(0, titles.indexOf(open)));
      page.setVisible(true);
    }
  }
}
