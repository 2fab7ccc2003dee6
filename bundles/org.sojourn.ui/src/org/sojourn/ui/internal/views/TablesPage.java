package org.sojourn.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.model.Alternative;
import org.sojourn.model.Element;
import org.sojourn.model.edit.table.EditableTable;
import org.sojourn.model.edit.table.Tables;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.internal.fields.Tabs;
import org.sojourn.ui.internal.fields.Typing;

/** The study as editable tables, a tab each; a row that has parts shows them below. */
final class TablesPage implements StudyPage {
  private final Session session;
  private final CTabFolder tabs;
  private final SashForm sash;
  private final TablePane master;
  private final TablePane detail;
  private List<EditableTable> tables = List.of();
  private int open;

  TablesPage(Composite parent, Session session) {
    this.session = session;
    tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    sash = new SashForm(tabs, SWT.VERTICAL);
    sash.setSashWidth(8);
    master = new TablePane(sash, session, this::showDetail);
    detail = new TablePane(sash, session, () -> {});
    tabs.addListener(
        SWT.Selection,
        event -> {
          if (master.finish() && detail.finish()) {
            showOpenTab();
          } else {
            tabs.setSelection(open);
          }
        });
  }

  @Override
  public void update(Change change) {
    if (change == Change.SUBJECT) {
      String title = tabs.getSelection() == null ? "" : tabs.getSelection().getText();
      tables = Tables.of(session.study(), session.model());
      Tabs.fill(tabs, tables.stream().map(EditableTable::title).toList(), title, sash);
      // An alternative is a row of its decision's parts.
      Optional<Element> wanted =
          session.selection().stream()
              .findFirst()
              .filter(any -> !Typing.isPending(session))
              .map(
                  element ->
                      element instanceof Alternative ? (Element) element.eContainer() : element);
      Optional<Integer> home =
          wanted.flatMap(
              element ->
                  IntStream.concat(
                          IntStream.of(tabs.getSelectionIndex()), IntStream.range(0, tables.size()))
                      .boxed()
                      .filter(tab -> tables.get(tab).rows().contains(element))
                      .findFirst());
      home.ifPresent(tabs::setSelection);
      showOpenTab();
      wanted.filter(any -> home.isPresent()).ifPresent(master::mark);
      showDetail();
    } else if (change == Change.STUDY) {
      master.refresh();
      showDetail();
    }
  }

  private void showOpenTab() {
    open = tabs.getSelectionIndex();
    master.show(tables.get(open));
    showDetail();
  }

  private void showDetail() {
    Optional<EditableTable> parts = master.row().flatMap(tables.get(open)::detail);
    if (!Typing.isPending(session)) {
      parts.ifPresent(detail::show);
      sash.setMaximizedControl(parts.isPresent() ? null : master.control());
    }
  }

  @Override
  public boolean setFocus() {
    return master.setFocus();
  }
}
