package org.sojourn.ui.internal.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.model.Alternative;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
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
  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final Function<Optional<Model>, List<GuestTable>> guestTables;
  private final Map<GuestTable, Composite> holders = new HashMap<>();
  private List<GuestTable> guests = List.of();
  private List<EditableTable> tables = List.of();
  private int open;

  TablesPage(
      Composite parent, Session session, Function<Optional<Model>, List<GuestTable>> guestTables) {
    this.guestTables = guestTables;
    this.session = session;
    tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    stack = new Composite(tabs, SWT.NONE);
    stack.setLayout(layout);
    sash = new SashForm(stack, SWT.VERTICAL);
    sash.setSashWidth(8);
    master = new TablePane(sash, session, this::showDetail);
    detail = new TablePane(sash, session, () -> {});
    tabs.addListener(
        SWT.Selection,
        event -> {
          if (Typing.commitAll(session).isEmpty() && master.finish() && detail.finish()) {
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
      showGuests(guestTables.apply(session.model()));
      Tabs.fill(
          tabs,
          Stream.concat(
                  guests.stream().map(GuestTable::title), tables.stream().map(EditableTable::title))
              .toList(),
          title,
          stack);
      // An alternative is a row of its decision's parts.
      Optional<Element> wanted =
          session.selection().stream()
              .findFirst()
              .filter(
                  element ->
                      !Typing.isPending(session)
                          && !(tabs.getSelectionIndex() < guests.size()
                              && guests.get(tabs.getSelectionIndex()).shows(element)))
              .map(
                  element ->
                      element instanceof Alternative ? (Element) element.eContainer() : element);
      Optional<Integer> home =
          wanted.flatMap(
              element ->
                  IntStream.concat(
                          IntStream.of(tabs.getSelectionIndex() - guests.size()),
                          IntStream.range(0, tables.size()))
                      .boxed()
                      .filter(tab -> tab >= 0 && tables.get(tab).rows().contains(element))
                      .findFirst());
      home.ifPresent(tab -> tabs.setSelection(guests.size() + tab));
      showOpenTab();
      wanted.filter(any -> home.isPresent()).ifPresent(master::mark);
      showDetail();
    } else if (change == Change.STUDY && open >= guests.size()) {
      master.refresh();
      showDetail();
    }
  }

  private void showOpenTab() {
    open = tabs.getSelectionIndex();
    if (open < guests.size()) {
      layout.topControl = holders.computeIfAbsent(guests.get(open), this::hold);
    } else {
      layout.topControl = sash;
      master.show(tables.get(open - guests.size()));
      showDetail();
    }
    stack.layout(true, true);
  }

  private void showGuests(List<GuestTable> next) {
    guests = next;
    holders.keySet().stream()
        .filter(guest -> !next.contains(guest))
        .toList()
        .forEach(gone -> holders.remove(gone).dispose());
  }

  private Composite hold(GuestTable guest) {
    Composite holder = new Composite(stack, SWT.NONE);
    holder.setLayout(new FillLayout());
    guest.create(holder);
    return holder;
  }

  private void showDetail() {
    if (open < guests.size()) {
      return;
    }
    Optional<EditableTable> parts = master.row().flatMap(tables.get(open - guests.size())::detail);
    if (!Typing.isPending(session)) {
      parts.ifPresent(detail::show);
      sash.setMaximizedControl(parts.isPresent() ? null : master.control());
    }
  }

  @Override
  public boolean setFocus() {
    return open < guests.size() ? layout.topControl.setFocus() : master.setFocus();
  }
}
