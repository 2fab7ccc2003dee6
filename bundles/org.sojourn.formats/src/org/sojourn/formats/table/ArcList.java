package org.sojourn.formats.table;

import java.util.List;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.table.TableAccount;

/**
 * A table with one row for each arc, apart from the rows around it.
 *
 * @param states those whose order is known before the arcs are read, as a matrix's is
 */
record ArcList(Sheet.Row header, List<Sheet.Row> rows, Margins margins, List<String> states) {
  /** The rows that hold no data. */
  record Margins(List<Sheet.Row> titles, List<Sheet.Row> notes, List<Sheet.Row> totals) {}

  /** Opens its account, with all rows that are no arcs entered. */
  TableAccount account() {
    TableAccount account = new TableAccount(margins.titles, header, rows);
    margins.totals.forEach(account::total);
    margins.notes.forEach(account::note);
    return account;
  }
}
