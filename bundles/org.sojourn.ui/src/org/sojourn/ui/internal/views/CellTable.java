package org.sojourn.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.Names;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.model.Element;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.table.EditableTable;
import org.sojourn.model.edit.table.Tables;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;

/**
 * A table with a cell cursor, edited as a spreadsheet is. Typing in the empty last row adds one.
 * The workbench's Copy and Paste call the methods of those names on the control with the focus.
 */
public final class CellTable extends Table {
  private static final int MEASURED_ROWS = 100;

  private final BiConsumer<String, Runnable> editor;
  private final Runnable onMove;
  private final TableEditor holder = new TableEditor(this);
  private EditableTable table;
  private List<String> heads = List.of();
  private int row;
  private int column;
  private Runnable finish = () -> {};

  CellTable(Composite parent, BiConsumer<String, Runnable> editor, Runnable onMove) {
    super(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    this.editor = editor;
    this.onMove = onMove;
    holder.grabHorizontal = true;
    setHeaderVisible(true);
    setLinesVisible(true);
    addListener(
        SWT.SetData,
        event -> ((TableItem) event.item).setText(texts(event.index).toArray(String[]::new)));
    addListener(SWT.EraseItem, this::paintCursor);
    addListener(SWT.MouseDown, this::click);
    addListener(SWT.MouseDoubleClick, event -> open(Optional.empty()));
    addListener(SWT.KeyDown, this::press);
    addListener(SWT.Selection, event -> deselectAll());
  }

  @Override
  protected void checkSubclass() {
    // Only listeners and methods are added, so nothing of the native table is disturbed.
  }

  void show(EditableTable next) {
    finish.run();
    table = next;
    row = 0;
    column = 0;
    refresh();
  }

  void refresh() {
    List<String> next = table.columns();
    if (!next.equals(heads)) {
      heads = next;
      removeAll();
      Arrays.stream(getColumns()).forEach(TableColumn::dispose);
      heads.forEach(head -> new TableColumn(this, SWT.LEFT).setText(Widgets.literal(head)));
      // The last column of a GTK table stretches, and this one takes that on.
      new TableColumn(this, SWT.LEFT);
    }
    row = Math.min(row, table.rows().size());
    column = Math.min(column, heads.size() - 1);
    setItemCount(table.rows().size() + 1);
    clearAll();
    deselectAll();
    Columns.fit(
        this,
        heads,
        IntStream.range(0, Math.min(MEASURED_ROWS, table.rows().size()))
            .mapToObj(this::texts)
            .toList());
  }

  Optional<Element> row() {
    return table != null && row < table.rows().size()
        ? Optional.of(table.rows().get(row))
        : Optional.empty();
  }

  int column() {
    return column;
  }

  void moveTo(int newRow, int newColumn) {
    row = Math.max(0, Math.min(newRow, table.rows().size()));
    column = Math.max(0, Math.min(newColumn, heads.size() - 1));
    deselectAll();
    showItem(getItem(row));
    showColumn(getColumn(column));
    setFocus();
    redraw();
    onMove.run();
  }

  /** Copies the whole table with its heads. */
  public void copy() {
    Widgets.copy(
        Tables.text(
            Stream.concat(
                    Stream.of(heads), IntStream.range(0, table.rows().size()).mapToObj(this::texts))
                .toList()));
  }

  /** Pastes a block of cells, from the cursor on. */
  public void paste() {
    String text = Widgets.copied();
    editor.accept("Paste", () -> table.paste(row, column, Tables.cells(text)));
  }

  /** The table may lag behind the study for a moment, so the row and the heads are checked. */
  private List<String> texts(int number) {
    int present = number >= 0 && number < table.rows().size() ? table.columns().size() : 0;
    return IntStream.range(0, heads.size())
        .mapToObj(
            each ->
                each < present ? table.get(table.rows().get(number), each).replace('\n', ' ') : "")
        .toList();
  }

  private void paintCursor(Event event) {
    event.detail &= ~(SWT.SELECTED | SWT.FOCUSED | SWT.HOT);
    if (event.index == column && indexOf((TableItem) event.item) == row) {
      event.gc.setBackground(ShapePainter.colour(Ink.tint(Ink.SELECTION, 0.25)));
      event.gc.fillRectangle(event.getBounds());
    }
  }

  private void click(Event event) {
    TableItem item = getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
    if (item != null) {
      moveTo(
          indexOf(item),
          IntStream.range(0, heads.size())
              .filter(each -> item.getBounds(each).x <= event.x)
              .max()
              .orElse(0));
    }
  }

  private void press(Event event) {
    event.doit = false;
    switch (event.keyCode) {
      case SWT.ARROW_UP -> moveTo(row - 1, column);
      case SWT.ARROW_DOWN -> moveTo(row + 1, column);
      case SWT.ARROW_LEFT -> moveTo(row, column - 1);
      case SWT.ARROW_RIGHT -> moveTo(row, column + 1);
      case SWT.F2, SWT.CR, SWT.KEYPAD_CR -> open(Optional.empty());
      case SWT.DEL -> store("");
      default -> {
        event.doit = Character.isISOControl(event.character) || (event.stateMask & SWT.MOD1) != 0;
        if (!event.doit) {
          open(Optional.of(String.valueOf(event.character)));
        }
      }
    }
  }

  private void open(Optional<String> typed) {
    if (row().filter(element -> !table.isEditable(element, column)).isPresent()) {
      return;
    }
    List<String> choices = row().map(element -> table.choices(element, column)).orElse(List.of());
    Text text = new Text(this, SWT.NONE);
    text.setText(typed.or(() -> row().map(element -> table.get(element, column))).orElse(""));
    text.setSelection(typed.isPresent() ? 1 : 0, text.getCharCount());
    text.setToolTipText(
        choices.isEmpty()
            ? null
            : Widgets.literal("Up and down go through: " + Names.list(choices)));
    holder.setEditor(text, getItem(row), column);
    text.setFocus();
    finish = () -> close(text, true);
    text.addListener(SWT.FocusOut, event -> finish.run());
    text.addListener(SWT.Traverse, event -> leave(text, event));
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (!choices.isEmpty()
              && (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP)) {
            event.doit = false;
            text.setText(
                choices.get(
                    Math.floorMod(
                        choices.indexOf(text.getText())
                            + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1),
                        choices.size())));
          }
        });
  }

  private void leave(Text text, Event event) {
    int how = event.detail;
    if (List.of(
            SWT.TRAVERSE_RETURN,
            SWT.TRAVERSE_ESCAPE,
            SWT.TRAVERSE_TAB_NEXT,
            SWT.TRAVERSE_TAB_PREVIOUS)
        .contains(how)) {
      event.doit = true;
      event.detail = SWT.TRAVERSE_NONE;
      close(text, how != SWT.TRAVERSE_ESCAPE);
      moveTo(
          row + (how == SWT.TRAVERSE_RETURN ? 1 : 0),
          column + (how == SWT.TRAVERSE_TAB_NEXT ? 1 : how == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0));
    }
  }

  private void close(Text text, boolean keep) {
    finish = () -> {};
    String typed = text.getText();
    text.setVisible(false);
    getDisplay().asyncExec(text::dispose);
    if (keep) {
      store(typed);
    }
  }

  private void store(String text) {
    if (row().map(element -> table.isEditable(element, column)).orElse(!text.isBlank())) {
      editor.accept(
          "Edit " + table.title().toLowerCase(Locale.ROOT),
          () ->
              table.set(
                  row().orElseGet(() -> Creation.add(table.owner(), table.rowTypes().get(0))),
                  column,
                  text));
    }
  }
}
