package org.sojourn.estimation.internal.log;

import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.math.Progress;

/** The rows under a log's header, read by the roles of their columns. */
final class LogTable {
  private static final int MOST_ROWS = 100_000_000;
  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "#N/A", "NULL", "null", "NaN");

  /** A row lacks a cell that it needs. */
  private static final class Incomplete extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Incomplete(String column) {
      super(column, null, false, false);
    }
  }

  private final Rows rows;
  private final LogColumns columns;
  private final Inquiry inquiry;
  private int count;

  LogTable(Inquiry inquiry, LogColumns columns) {
    this.inquiry = inquiry;
    this.columns = columns;
    rows = inquiry.data();
  }

  LogColumns columns() {
    return columns;
  }

  /** How many rows were read. */
  int count() {
    return count;
  }

  /** Hands over every row. The reader must ask for all that it needs before it keeps any of it. */
  void read(Consumer<Rows.Cursor> reader) {
    boolean skipping = inquiry.arguments().get(LogOptions.INCOMPLETE).equals("skip");
    Oddity skipped = new Oddity();
    scan(
        inquiry.progress(),
        row -> {
          if (row.width() > columns.header().cells().size()) {
            throw Sheet.tooWide(row.row(), columns.header());
          }
          if (++count > MOST_ROWS) {
            throw StudyException.at(
                row.line(),
                "the log has more than the limit of " + MOST_ROWS + " rows",
                "Split it.");
          }
          try {
            reader.accept(row);
          } catch (Incomplete lacking) {
            if (!skipping) {
              throw StudyException.at(
                  row.line(),
                  "the row has no value for " + Names.quote(lacking.getMessage()),
                  "Fill it in, delete the row, or give --incomplete skip.");
            }
            skipped.at(row.line());
          }
          return true;
        });
    skipped.warn(inquiry.warnings(), "the row lacks a value, and was skipped", "");
  }

  /** Goes through the rows while the visitor returns true. A repeat of the header is no row. */
  void scan(Progress progress, Predicate<Rows.Cursor> visitor) {
    Sheet.Row header = columns.header();
    int probe = columns.of(Role.STATE)[0];
    try (Rows.Cursor row = rows.open(progress)) {
      boolean more = true;
      while (more && row.next()) {
        boolean isHeader =
            row.line() <= header.line()
                || row.cell(probe).equals(header.cell(probe))
                    && row.row().cells().equals(header.cells());
        more = isHeader || visitor.test(row);
      }
    }
  }

  /** Whether the row has nothing in the first column of the role. */
  boolean isMissing(Rows.Cursor row, Role role) {
    return isMissing(row.cell(columns.of(role)[0]));
  }

  private static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell);
  }

  /** The cell in a column, which must not be empty. */
  String required(Rows.Cursor row, int column) {
    String cell = row.cell(column);
    if (isMissing(cell)) {
      throw new Incomplete(columns.header().cell(column));
    }
    return cell;
  }

  /** The name in the role's column, or the tuple in its several. */
  String name(Rows.Cursor row, Role role) {
    int[] parts = columns.of(role);
    if (parts.length == 1) {
      return required(row, parts[0]);
    }
    StringJoiner tuple = new StringJoiner(",", "(", ")");
    for (int part : parts) {
      tuple.add(required(row, part));
    }
    return tuple.toString();
  }

  /** The unit of the row; all rows have the same if there is no such column. */
  String unit(Rows.Cursor row) {
    return columns.has(Role.UNIT) ? name(row, Role.UNIT) : "";
  }
}
