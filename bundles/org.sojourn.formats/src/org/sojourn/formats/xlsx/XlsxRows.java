package org.sojourn.formats.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.table.CellErrors;
import org.sojourn.core.table.Column;

/**
 * Turns the rows of a worksheet, from the top down, into text. A merged cell holds for all its
 * rows.
 */
final class XlsxRows {
  private final XlsxLayout layout;
  private final boolean from1904;
  private final Map<XlsxLayout.Merge, String> open = new HashMap<>();
  private final Findings warnings;
  private boolean warned;
  private boolean warnedOfWidth;
  private int begun;

  XlsxRows(XlsxLayout layout, boolean from1904, Findings warnings) {
    this.warnings = warnings;
    this.layout = layout;
    this.from1904 = from1904;
  }

  Sheet.Row text(Row row) {
    int number = row.getRowNum();
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.getCellCount(); column++) {
      cells.add(
          layout.isUncalculated(number, column)
              ? CellErrors.UNCALCULATED
              : XlsxCells.text(row.getCell(column), from1904));
    }
    open.keySet().removeIf(merge -> merge.bottom() < number);
    // A row that has nothing of its own only makes the merged cells above it taller.
    if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
      open.forEach(
          (merge, text) -> {
            while (cells.size() <= merge.column()) {
              cells.add("");
            }
            cells.set(merge.column(), text);
            warnOfNumber(merge, text);
          });
    }
    List<XlsxLayout.Merge> merges = layout.merges();
    while (begun < merges.size() && merges.get(begun).top() <= number) {
      XlsxLayout.Merge merge = merges.get(begun++);
      open.put(
          merge,
          merge.top() == number && merge.column() < cells.size() ? cells.get(merge.column()) : "");
      warnOfWidth(merge, cells);
    }
    return trimmed(number, cells);
  }

  /** A row without regard to the layout, to tell what its sheet holds. */
  static Sheet.Row glance(Row row) {
    List<String> cells = new ArrayList<>();
    for (Cell cell : row) {
      String text = XlsxCells.text(cell, false);
      cells.add(
          text.isEmpty() && cell != null && cell.getFormula() != null
              ? CellErrors.UNCALCULATED
              : text);
    }
    return trimmed(row.getRowNum(), cells);
  }

  private static Sheet.Row trimmed(int number, List<String> cells) {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Sheet.Row(number, cells);
  }

  /**
   * A title or a note is alone in its row. In any other row, an empty cell may mean a censored
   * stay.
   */
  private void warnOfWidth(XlsxLayout.Merge merge, List<String> cells) {
    if (!warnedOfWidth
        && merge.wide()
        && !open.get(merge).isEmpty()
        && cells.stream().filter(cell -> !cell.isEmpty()).count() > 1) {
      warnedOfWidth = true;
      warnings.accept(
          Finding.warningAt(
              merge.top(),
              "a cell that is merged across columns, such as "
                  + Names.quote(open.get(merge))
                  + " here, counts for the first of them, and the others are empty",
              "If it is meant for each, unmerge the cells and fill them in."));
    }
  }

  /** A merged duration may as well be the sum for its rows. */
  private void warnOfNumber(XlsxLayout.Merge merge, String text) {
    if (!warned && merge.column() > 0 && !Double.isNaN(Column.number(text))) {
      warned = true;
      warnings.accept(
          Finding.warningAt(
              merge.top(),
              "a number in merged cells, such as "
                  + Names.quote(text)
                  + " here, counts in full for each of their rows",
              "If the rows share it, unmerge the cells and give each its part."));
    }
  }
}
