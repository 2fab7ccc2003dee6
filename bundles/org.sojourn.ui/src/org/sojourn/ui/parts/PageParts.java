package org.sojourn.ui.parts;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.diagram.ModelFigure;
import org.sojourn.model.Model;
import org.sojourn.model.edit.table.EditableTable;
import org.sojourn.ui.Change;
import org.sojourn.ui.ModelPage;
import org.sojourn.ui.Session;
import org.sojourn.ui.internal.figure.FigurePane;
import org.sojourn.ui.internal.views.TablePane;

/**
 * Sojourn's own controls, for a {@link ModelPage}. Each adds one child to the parent, and keeps
 * itself up to date.
 */
public final class PageParts {
  private PageParts() {}

  /**
   * Adds a table that is edited as a spreadsheet is, with undo. Its cursor follows the selection.
   */
  public static void table(Composite parent, Session session, EditableTable table) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    TablePane pane = new TablePane(holder, session, () -> {});
    pane.show(table);
    Consumer<Change> listener =
        change -> {
          if (holder.isDisposed()) {
            return;
          }
          if (change == Change.STUDY) {
            pane.refresh();
          } else if (change == Change.SELECTION) {
            session.selection().stream()
                .filter(table.rows()::contains)
                .findFirst()
                .ifPresent(pane::mark);
          }
        };
    session.listen(listener);
    holder.addListener(SWT.Dispose, event -> session.ignore(listener));
  }

  /** Adds the model's {@link ModelFigure}, if it has one. */
  public static void figure(Composite parent, Session session, Model model) {
    ModelFigure.of(model).ifPresent(figure -> new FigurePane(parent, session, model, figure));
  }
}
