package org.sojourn.ui.internal.results;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Table;
import org.sojourn.ui.internal.fields.Tabs;

/** The tables of a result, a tab for each. */
public final class ResultTabs {
  private final CTabFolder tabs;
  private final ResultSheet page;
  private List<Table> tables = List.of();

  /** The selector hears of the first entry of the row that is picked. */
  public ResultTabs(Composite parent, Consumer<Entry> selector) {
    tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    page = new ResultSheet(tabs, selector);
    tabs.addListener(SWT.Selection, event -> showTable());
  }

  /** The control, for its layout. */
  public Control control() {
    return tabs;
  }

  /**
   * Keeps the open tab, unless there is a new first table, which is what the user has just asked
   * for. A new result opens at its tracks, if it has any.
   */
  public void show(List<Table> next) {
    String open =
        tabs.getSelection() == null || tables.isEmpty()
            ? ""
            : tables.get(tabs.getSelectionIndex()).title();
    boolean same =
        !next.isEmpty()
            && tables.stream().anyMatch(table -> table.title().equals(next.get(0).title()));
    tables = next;
    String charted =
        tables.stream()
            .filter(table -> table.traffic().isPresent())
            .map(Table::title)
            .findFirst()
            .orElse("");
    Tabs.fill(
        tabs, tables.stream().map(Table::title).toList(), same ? open : charted, page.control());
    tabs.setVisible(!tables.isEmpty());
    if (!tables.isEmpty()) {
      showTable();
    }
  }

  /** Has the next result shown from its first tab, and its plot whole. */
  public void forget() {
    tables = List.of();
    Tabs.fill(tabs, List.of(), "", page.control());
    page.forget();
  }

  public void setStale(boolean stale) {
    page.setStale(stale);
  }

  /** Copies the open table. */
  public void copy() {
    page.copy();
  }

  /** A summary, such as the advice, has the result's first curves beside it. */
  private void showTable() {
    Table open = tables.get(tabs.getSelectionIndex());
    page.show(
        open,
        tables.stream()
            .filter(
                table ->
                    table.layout() == Table.Layout.BY_TIME
                        && open.layout() == Table.Layout.BY_QUANTITY)
            .findFirst()
            .orElse(open));
  }
}
