package org.sojourn.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.model.Element;
import org.sojourn.model.edit.table.EditableTable;
import org.sojourn.model.edit.table.Tables;
import org.sojourn.ui.Session;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Clipping;
import org.sojourn.ui.internal.fields.Columns;
import org.sojourn.ui.internal.fields.Typing;

/**
 * A table with a cell cursor and a range, edited as a spreadsheet is. Typing in the empty last row
 * adds one.
 */
public final class CellTable extends Table implements Clipping {
  private static final int MEASURED_ROWS = 100;
  private static final int PAGE = 15;

  private final Session session;
  private final BiConsumer<String, Runnable> edits;
  private final Label remark;
  private final Runnable onMove;
  private EditableTable table;
  private List<String> heads = List.of();
  private CellRange range = CellRange.at(0, 0);
  private Optional<CellEditor> editor = Optional.empty();

  CellTable(
      Composite parent,
      Session session,
      BiConsumer<String, Runnable> edits,
      Label remark,
      Runnable onMove) {
    super(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    this.session = session;
    this.edits = edits;
    this.remark = remark;
    this.onMove = onMove;
    setHeaderVisible(true);
    setLinesVisible(true);
    addListener(
        SWT.SetData,
        event -> ((TableItem) event.item).setText(texts(event.index).toArray(String[]::new)));
    addListener(SWT.EraseItem, this::paintRange);
    addListener(SWT.MouseDown, event -> point(event, (event.stateMask & SWT.SHIFT) != 0));
    addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0 && editor.isEmpty()) {
            point(event, true);
          }
        });
    addListener(SWT.MouseDoubleClick, event -> open(Optional.empty()));
    addListener(SWT.KeyDown, this::press);
    // Tab goes through the cells, and Ctrl+Tab leaves the table.
    addListener(
        SWT.Traverse,
        event -> {
          if (event.keyCode == SWT.TAB && (event.stateMask & SWT.CTRL) == 0 && isFocusControl()) {
            step((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            event.doit = true;
            event.detail = SWT.TRAVERSE_NONE;
          }
        });
    addListener(SWT.Selection, event -> deselectAll());
  }

  @Override
  protected void checkSubclass() {
    // Only listeners and methods are added, so nothing of the native table is disturbed.
  }

  /** Takes over what is being typed. If that is refused, it stays open, and this returns false. */
  boolean finish() {
    if (editor.filter(open -> !open.typing().commit()).isPresent()) {
      return false;
    }
    closeEditor();
    return true;
  }

  void show(EditableTable next) {
    closeEditor();
    table = next;
    range = CellRange.at(0, 0);
    refresh();
  }

  void refresh() {
    List<String> next = table.columns();
    if (!next.equals(heads)) {
      closeEditor();
      heads = next;
      removeAll();
      Arrays.stream(getColumns()).forEach(TableColumn::dispose);
      heads.forEach(head -> new TableColumn(this, SWT.LEFT).setText(Widgets.literal(head)));
      // The last column of a GTK table stretches, and this one takes that on.
      new TableColumn(this, SWT.LEFT);
    }
    range = range.within(table.rows().size(), heads.size() - 1);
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

  /** The element of the row that the cursor is in. */
  Optional<Element> row() {
    return table != null && range.row() < table.rows().size()
        ? Optional.of(table.rows().get(range.row()))
        : Optional.empty();
  }

  /** The elements of the rows in the range. */
  List<Element> rows() {
    return range.rows(table.rows().size()).<Element>mapToObj(table.rows()::get).toList();
  }

  int column() {
    return range.column();
  }

  void moveTo(int row, int column) {
    select(CellRange.at(Math.max(0, row), Math.max(0, column)));
  }

  @Override
  public boolean hasSelection() {
    return !rows().isEmpty();
  }

  @Override
  public void selectAll() {
    select(new CellRange(Math.max(0, table.rows().size() - 1), heads.size() - 1, 0, 0));
  }

  /**
   * Copies the range. One cell goes without a line break, so that it can be pasted into a field.
   */
  @Override
  public void copy() {
    if (hasSelection()) {
      String text =
          Tables.text(
              range
                  .rows(table.rows().size())
                  .mapToObj(this::texts)
                  .map(row -> range.columns().mapToObj(row::get).toList())
                  .toList());
      Widgets.copy(
          rows().size() == 1 && text.length() > 1 ? text.substring(0, text.length() - 1) : text);
    }
  }

  @Override
  public void cut() {
    copy();
    clearRange("Cut");
  }

  /** Pastes a block of cells, from the top left of the range on. One cell fills the whole range. */
  @Override
  public void paste() {
    String text = Widgets.copied();
    edits.accept(
        "Paste",
        () -> {
          List<List<String>> block = Tables.cells(text);
          if (block.size() == 1 && block.get(0).size() == 1 && hasSelection()) {
            fill(block.get(0).get(0));
          } else {
            table.paste(range.top(), range.left(), block);
          }
        });
  }

  /**
   * Puts the cursor into the row of the element, and leaves the keys and the selection as they are.
   */
  void mark(Element element) {
    if (editor.isEmpty() && !rows().contains(element)) {
      range = CellRange.at(table.rows().indexOf(element), 0);
      showItem(getItem(range.row()));
      redraw();
    }
  }

  /** Copies the whole table with its heads. */
  void copyAll() {
    Widgets.copy(
        Tables.text(
            Stream.concat(
                    Stream.of(heads), IntStream.range(0, table.rows().size()).mapToObj(this::texts))
                .toList()));
  }

  /** To the next or the previous cell, and round the end of a row. */
  private void step(int direction) {
    int cell = Math.max(0, range.row() * heads.size() + range.column() + direction);
    moveTo(cell / heads.size(), cell % heads.size());
  }

  private void clearRange(String label) {
    edits.accept(label, () -> fill(""));
  }

  private void fill(String text) {
    for (Element row : rows()) {
      range
          .columns()
          .filter(column -> table.isEditable(row, column))
          .forEach(column -> table.set(row, column, text));
    }
  }

  private void select(CellRange wanted) {
    if (!finish()) {
      editor.orElseThrow().start(Optional.empty());
      return;
    }
    range = wanted.within(table.rows().size(), heads.size() - 1);
    deselectAll();
    showItem(getItem(range.row()));
    showColumn(getColumn(range.column()));
    setFocus();
    redraw();
    onMove.run();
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

  private void paintRange(Event event) {
    event.detail &= ~(SWT.SELECTED | SWT.FOCUSED | SWT.HOT);
    int row = indexOf((TableItem) event.item);
    if (range.contains(row, event.index)) {
      boolean cursor = row == range.row() && event.index == range.column();
      event.gc.setBackground(ShapePainter.colour(Ink.tint(Ink.SELECTION, cursor ? 0.3 : 0.16)));
      event.gc.fillRectangle(event.getBounds());
    }
  }

  private void point(Event event, boolean extending) {
    TableItem item = getItem(new Point(event.x, event.y));
    if (item != null) {
      int column =
          IntStream.range(0, heads.size())
              .filter(each -> item.getBounds(each).x <= event.x)
              .max()
              .orElse(0);
      if (event.button != 3 || !range.contains(indexOf(item), column)) {
        go(indexOf(item), column, extending);
      }
    }
  }

  private void go(int row, int column, boolean extending) {
    if (!extending) {
      moveTo(row, column);
    } else if (row != range.row() || column != range.column()) {
      select(new CellRange(range.anchorRow(), range.anchorColumn(), row, column));
    }
  }

  private void press(Event event) {
    event.doit = false;
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    switch (event.keyCode) {
      case SWT.ARROW_UP -> go(range.row() - 1, range.column(), shift);
      case SWT.ARROW_DOWN -> go(range.row() + 1, range.column(), shift);
      case SWT.ARROW_LEFT -> go(range.row(), range.column() - 1, shift);
      case SWT.ARROW_RIGHT -> go(range.row(), range.column() + 1, shift);
      case SWT.PAGE_UP -> go(range.row() - PAGE, range.column(), shift);
      case SWT.PAGE_DOWN -> go(range.row() + PAGE, range.column(), shift);
      case SWT.HOME -> go(range.row(), 0, shift);
      case SWT.END -> go(range.row(), heads.size() - 1, shift);
      case SWT.F2, SWT.CR, SWT.KEYPAD_CR -> open(Optional.empty());
      case SWT.DEL -> clearRange("Clear");
      default -> {
        event.doit = Character.isISOControl(event.character) || (event.stateMask & SWT.MOD1) != 0;
        if (!event.doit) {
          open(Optional.of(String.valueOf(event.character)));
        }
      }
    }
  }

  private void open(Optional<String> typed) {
    if (editor.isEmpty()
        && row().filter(element -> !table.isEditable(element, column())).isEmpty()) {
      CellEditor opened = new CellEditor(this, session, table, range, remark);
      editor = Optional.of(opened);
      opened.typing().onEnd(end -> ended(opened, end));
      opened.start(typed);
    } else {
      editor.ifPresent(refusing -> refusing.start(Optional.empty()));
    }
  }

  private void ended(CellEditor which, Typing.End end) {
    if (editor.filter(open -> open == which).isPresent()) {
      closeEditor();
    }
    if (end == Typing.End.TAB || end == Typing.End.BACK_TAB) {
      step(end == Typing.End.TAB ? 1 : -1);
    } else if (end != Typing.End.ELSEWHERE) {
      moveTo(range.row() + (end == Typing.End.ENTER ? 1 : 0), range.column());
    }
  }

  private void closeEditor() {
    Optional<CellEditor> open = editor;
    editor = Optional.empty();
    open.ifPresent(
        closing -> {
          closing.close();
          remark.setText("");
        });
  }
}
