package org.sojourn.formats.table;

import java.util.List;
import org.sojourn.core.io.Sheet;

/**
 * A matrix in one layout, whichever it had in its file. The first cell of each row names its state,
 * and the header spells the states as the rows do.
 *
 * @param header the corner, and the headings of all columns, which need not all be states
 * @param above the titles
 * @param below all rows that follow the matrix
 */
record Matrix(
    List<Sheet.Row> above, Sheet.Row header, List<Sheet.Row> rows, List<Sheet.Row> below) {
  /** The states of the rows, in order. */
  List<String> states() {
    return rows.stream().map(row -> row.cell(0)).toList();
  }
}
