package org.sojourn.ui.internal.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.model.edit.table.EditableTable;
import org.sojourn.model.edit.table.Tables;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;

/** The study as editable tables, a tab each; a row that has parts shows them on the right. */
public final class TablesView extends SessionView {
  private CTabFolder tabs;
  private SashForm sash;
  private TablePane master;
  private TablePane detail;
  private List<EditableTable> tables = List.of();

  @Override
  void create(Composite parent) {
    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    sash = new SashForm(tabs, SWT.HORIZONTAL);
    sash.setSashWidth(8);
    master = new TablePane(sash, this::showDetail);
    detail = new TablePane(sash, () -> {});
    tabs.addListener(SWT.Selection, event -> showOpenTab());
  }

  @Override
  void update(Session session, Change change) {
    if (change == Change.SUBJECT) {
      String open = tabs.getSelection() == null ? "" : tabs.getSelection().getText();
      tables = Tables.of(session.study(), session.model());
      Tabs.fill(tabs, tables.stream().map(EditableTable::title).toList(), open, sash);
      showOpenTab();
    } else if (change == Change.STUDY) {
      master.refresh();
      showDetail();
    }
  }

  private void showOpenTab() {
    session().ifPresent(session -> master.show(session, tables.get(tabs.getSelectionIndex())));
    showDetail();
  }

  private void showDetail() {
    Optional<EditableTable> parts =
        master.row().flatMap(tables.get(tabs.getSelectionIndex())::detail);
    parts.ifPresent(table -> session().ifPresent(session -> detail.show(session, table)));
    sash.setMaximizedControl(parts.isPresent() ? null : master.control());
  }
}
