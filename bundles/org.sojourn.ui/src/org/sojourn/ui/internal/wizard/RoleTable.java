package org.sojourn.ui.internal.wizard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.io.Sheet;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Columns;

/**
 * The first rows of a log, with a list under each heading that shows and sets the column's role.
 */
final class RoleTable {
  private static final int MOST_COLUMNS = 60;
  private static final String UNUSED = "not used";
  private static final String LEFT_OUT = "leave out";

  private final Table table;
  private final LogImport work;
  private final Runnable changed;
  private final List<TableEditor> editors = new ArrayList<>();
  private List<Sheet.Row> shown = List.of();

  RoleTable(Composite parent, LogImport work, Runnable changed) {
    this.work = work;
    this.changed = changed;
    table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    Combo probe = new Combo(table, SWT.READ_ONLY);
    int height = probe.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    probe.dispose();
    table.addListener(SWT.MeasureItem, event -> event.height = Math.max(event.height, height - 2));
  }

  Control control() {
    return table;
  }

  /** The first of the rows is the header. */
  void show(List<Sheet.Row> rows, ColumnRoles roles) {
    if (!rows.equals(shown)) {
      shown = rows;
      fill(rows);
    }
    for (int column = 0; column < editors.size(); column++) {
      Combo list = (Combo) editors.get(column).getEditor();
      list.setData(roles);
      Optional<Option<?>> role = roles.of(column);
      list.select(
          list.indexOf(
              role.map(RoleTable::word).orElse(roles.isLeftOut(column) ? LEFT_OUT : UNUSED)));
      list.setToolTipText(
          Widgets.literal(role.map(Option::description).orElse("Pick what this column holds.")));
      Color ink = role.isPresent() ? null : ShapePainter.colour(Ink.QUIET);
      for (TableItem item : table.getItems()) {
        item.setForeground(column, ink);
      }
    }
  }

  private static String word(Option<?> role) {
    return role.prompt().label();
  }

  private void fill(List<Sheet.Row> rows) {
    for (TableEditor editor : editors) {
      editor.getEditor().dispose();
      editor.dispose();
    }
    editors.clear();
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    List<String> heads = rows.get(0).cells().stream().limit(MOST_COLUMNS).toList();
    heads.forEach(head -> new TableColumn(table, SWT.LEFT).setText(Widgets.literal(head)));
    TableItem lists = new TableItem(table, SWT.NONE);
    List<List<String>> cells =
        rows.stream()
            .skip(1)
            .map(row -> IntStream.range(0, heads.size()).mapToObj(row::cell).toList())
            .toList();
    cells.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    Columns.fit(table, heads, cells);
    for (int column = 0; column < heads.size(); column++) {
      Combo list = list(column);
      TableColumn own = table.getColumn(column);
      own.setWidth(Math.max(own.getWidth(), list.computeSize(SWT.DEFAULT, SWT.DEFAULT).x));
      TableEditor editor = new TableEditor(table);
      editor.grabHorizontal = true;
      editor.horizontalAlignment = SWT.LEFT;
      editor.minimumWidth = list.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
      editor.setEditor(list, lists, column);
      editors.add(editor);
    }
  }

  private Combo list(int column) {
    List<Option<?>> choices = work.roles();
    Combo list = new Combo(table, SWT.READ_ONLY);
    list.setItems(
        Stream.concat(Stream.of(UNUSED, LEFT_OUT), choices.stream().map(RoleTable::word))
            .toArray(String[]::new));
    list.addListener(SWT.MouseWheel, event -> event.doit = false);
    list.addListener(
        SWT.Selection,
        event -> {
          ColumnRoles roles = (ColumnRoles) list.getData();
          int picked = list.getSelectionIndex();
          if (picked >= 2) {
            roles.give(column, choices.get(picked - 2));
          } else {
            roles.take(column, picked == 1);
          }
          changed.run();
        });
    return list;
  }
}
