package org.sojourn.ui.internal.views;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Deletion;
import org.sojourn.model.edit.Labels;
import org.sojourn.model.edit.table.EditableTable;
import org.sojourn.ui.Session;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.look.Theme;

/** An editable table with its buttons, and a line that says why an edit was refused. */
public final class TablePane {
  private final Composite pane;
  private final ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
  private final Label message;
  private final CellTable cells;
  private final Session session;
  private EditableTable table;

  public TablePane(Composite parent, Session session, Runnable onMove) {
    this.session = session;
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(pane);
    tools.createControl(pane);
    message = Theme.unstyled(new Label(pane, SWT.WRAP));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(message);
    cells =
        new CellTable(
            pane,
            session,
            this::edit,
            message,
            () -> {
              if (row().isPresent()) {
                session.select(
                    cells().rows().stream()
                        .map(row -> table.elementAt(row, cells().column()))
                        .toList());
              }
              onMove.run();
            });
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(cells);
    cells.setMenu(
        Widgets.menu(
                "",
                menu -> {
                  menu.add(
                      Widgets.when(cells.hasSelection(), Widgets.action("Cu&t", "", cells::cut)));
                  menu.add(
                      Widgets.when(
                          cells.hasSelection(), Widgets.action("&Copy", "copy", cells::copy)));
                  menu.add(Widgets.action("&Paste", "paste", cells::paste));
                  menu.add(Widgets.when(cells.hasSelection(), deletion()));
                })
            .createContextMenu(cells));
    pane.setTabList(new Control[] {cells, tools.getControl()});
  }

  /** Takes over what is being typed, and returns false if that is refused. */
  boolean finish() {
    return cells.finish();
  }

  Control control() {
    return pane;
  }

  /** The element of the row that the cursor is in. */
  Optional<Element> row() {
    return cells.row();
  }

  private CellTable cells() {
    return cells;
  }

  public void show(EditableTable next) {
    if (table != null && table.owner() == next.owner() && table.title().equals(next.title())) {
      refresh();
      return;
    }
    cells.show(next);

    table = next;
    tools.removeAll();
    for (EClass type : next.rowTypes()) {
      String text = "Add " + Labels.title(type).toLowerCase(Locale.ROOT);
      addTool(
          text,
          "add",
          () -> {
            edit(text, () -> Creation.add(next.owner(), type));
            cells.moveTo(next.rows().size() - 1, 0);
          });
    }
    tools.add(deletion());
    tools.add(Widgets.action("Copy the whole table, with its headings", "copy", cells::copyAll));
    tools.add(
        Widgets.action("Paste from a spreadsheet, from the cursor on", "paste", cells::paste));
    tools.update(true);
    say(Optional.empty());
  }

  public void refresh() {
    cells.refresh();
  }

  private void addTool(String text, String icon, Runnable work) {
    ActionContributionItem item = new ActionContributionItem(Widgets.action(text, icon, work));
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    tools.add(item);
  }

  private void edit(String label, Runnable edit) {
    if (!session.isClosed()) {
      say(session.edit(label, edit));
    }
  }

  private void say(Optional<String> refusal) {
    boolean ofPart = !(table.owner() instanceof Study || table.owner() instanceof Model);
    message.setText(Widgets.literal(refusal.orElse(ofPart ? table.title() : "")));
    message.setForeground(ShapePainter.colour(refusal.isPresent() ? Ink.ERROR : Ink.QUIET));
    pane.layout(true, true);
  }

  boolean setFocus() {
    return cells.setFocus();
  }

  public void mark(Element row) {
    cells.mark(row);
  }

  private Action deletion() {
    return Widgets.action(
        "Delete the selected rows",
        "remove",
        () -> edit("Delete", () -> Deletion.delete(cells.rows())));
  }
}
