package org.sojourn.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Control;
import org.sojourn.ui.Widgets;

/** Tabs that all show one control, which its owner fills for the open tab. */
final class Tabs {
  private Tabs() {}

  /** Gives the folder these tabs, and opens the one with that title or else the first. */
  static void fill(CTabFolder folder, List<String> titles, String open, Control page) {
    List<String> texts = titles.stream().map(Widgets::literal).toList();
    if (!texts.equals(Arrays.stream(folder.getItems()).map(CTabItem::getText).toList())) {
      Arrays.stream(folder.getItems())
          .forEach(
              item -> {
                item.setControl(null);
                item.dispose();
              });
      texts.forEach(text -> new CTabItem(folder, SWT.NONE).setText(text));
      Arrays.stream(folder.getItems()).forEach(item -> item.setControl(page));
    }
    if (!titles.isEmpty()) {
      folder.setSelection(Math.max(0, titles.indexOf(open)));
      page.setVisible(true);
    }
  }
}
