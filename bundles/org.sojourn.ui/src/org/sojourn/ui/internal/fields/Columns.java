package org.sojourn.ui.internal.fields;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;

/** Sizes the columns of a virtual table, which cannot pack itself. */
public final class Columns {
  private static final int PADDING = 26;
  private static final int NARROWEST = 70;
  private static final int WIDEST = 460;

  private Columns() {}

  /** Makes each column as wide as its head and its cells in the sample. */
  public static void fit(Table table, List<String> heads, List<List<String>> sample) {
    GC gc = new GC(table);
    for (int i = 0; i < Math.min(heads.size(), table.getColumnCount()); i++) {
      int column = i;
      int head = (int) (1.12 * gc.stringExtent(heads.get(column)).x);
      int cell =
          sample.stream()
              .map(row -> row.get(column))
              .max(Comparator.comparingInt(String::length))
              .map(text -> gc.stringExtent(text).x)
              .orElse(0);
      table
          .getColumn(column)
          .setWidth(Math.max(NARROWEST, Math.min(WIDEST, PADDING + Math.max(head, cell))));
    }
    gc.dispose();
  }
}
