package org.sojourn.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.Studies;
import org.sojourn.diagram.ModelFigure;
import org.sojourn.model.Model;
import org.sojourn.model.edit.table.EditableTable;
import org.sojourn.model.edit.table.Tables;
import org.sojourn.ui.ModelPage;
import org.sojourn.ui.Session;
import org.sojourn.ui.internal.figure.FigurePane;

/**
 * The page of any model that is no process and no net: any figure, and a table for each of its
 * lists of parts.
 */
public final class PartsPage implements ModelPage {
  @Override
  public boolean accepts(Model model) {
    return !Studies.isGraph(model);
  }

  @Override
  public Runnable create(Composite parent, Session session, Model model) {
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    ModelFigure.of(model).ifPresent(figure -> new FigurePane(sash, session, model, figure));
    List<TablePane> panes = new ArrayList<>();
    for (EditableTable table : Tables.ofAddedLists(model)) {
      TablePane pane = new TablePane(sash, session, () -> {});
      pane.show(table);
      panes.add(pane);
    }
    if (panes.isEmpty()) {
      new Label(sash, SWT.WRAP)
          .setText("Select this model in the outline, and edit it in Properties.");
    }
    return () -> panes.forEach(TablePane::refresh);
  }
}
