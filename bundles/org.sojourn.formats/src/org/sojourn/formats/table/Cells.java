package org.sojourn.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.spelling.PrintedNumber;

/** Small questions about the cells of a row. */
final class Cells {
  private static final Pattern BLANK = Pattern.compile("[-–—−.·*]?|--");

  private Cells() {}

  /** Whether the cell is empty, or has a dash or a dot in place of a number. */
  static boolean isBlank(String cell) {
    return BLANK.matcher(cell).matches();
  }

  static boolean isNumber(String cell) {
    return !cell.isEmpty()
        && !Character.isLetter(cell.charAt(0))
        && PrintedNumber.of(cell).isPresent();
  }

  /** The cells from a position on. */
  static List<String> from(Sheet.Row row, int column) {
    return row.cells().subList(Math.min(column, row.cells().size()), row.cells().size());
  }

  /** The position of the first cell that is not empty. */
  static int indent(Sheet.Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }

  /** The row with one cell set. */
  static Sheet.Row with(Sheet.Row row, int column, String cell) {
    List<String> cells = new ArrayList<>(row.cells());
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, cell);
    return new Sheet.Row(row.line(), cells);
  }
}
