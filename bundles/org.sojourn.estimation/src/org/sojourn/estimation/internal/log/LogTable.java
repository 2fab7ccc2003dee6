package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.data.DataFiles;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.table.Column;
import org.sojourn.core.table.TableAccount;
import org.sojourn.math.Progress;

/** The rows under a log's header, read by the roles of their columns. */
final class LogTable {
  private static final int MOST_ROWS = 100_000_000;
  private static final int MOST_REMEMBERED = 10_000;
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
  private final int probe;
  private final Map<String, Boolean> totalLabels = new HashMap<>();
  private final Set<String> states = new HashSet<>();
  private final List<Sheet.Row> notes = new ArrayList<>();
  private final RowFilter filter;
  private final Oddity skipped = new Oddity();
  private int count;

  LogTable(Inquiry inquiry, LogColumns columns) {
    this.inquiry = inquiry;
    this.columns = columns;
    rows = inquiry.data();
    filter = new RowFilter(columns, inquiry.arguments());
    probe = columns.has(Role.STATE) ? columns.of(Role.STATE)[0] : 0;
  }

  LogColumns columns() {
    return columns;
  }

  RowFilter filter() {
    return filter;
  }

  /** How many rows were read. */
  int count() {
    return count;
  }

  /** Hands over every row. The reader must ask for all that it needs before it keeps any of it. */
  void read(Consumer<Rows.Cursor> reader) {
    TableAccount account = columns.account();
    try (Rows.Cursor plain = rows.open(inquiry.progress());
        Rows.Cursor row = account.track(plain)) {
      while (nextRow(plain)) {
        if (plain.width() == 1 && notes.size() < MOST_REMEMBERED && account.isNote(plain.row())) {
          notes.add(plain.row());
        } else if (isTotal(plain)) {
          account.total(plain.row());
        } else {
          account.data(plain);
          if (filter.admits(row)) {
            hand(row, plain, reader);
          }
        }
      }
    }
    notes.forEach(account::note);
    skipped.warn(
        inquiry.warnings(),
        "the row lacks a value, and was skipped",
        "Fill the value in if the row should count.");
    filter.settle(count, inquiry.warnings());
    if (count == 0) {
      throw StudyException.at(
          columns.header().line(),
          "the log has no rows",
          "Put a row for each record below the headings.");
    }
  }

  private void hand(Rows.Cursor row, Rows.Cursor plain, Consumer<Rows.Cursor> reader) {
    if (!notes.isEmpty()) {
      // Text between rows of data may head a block, such as another ship's.
      notes.forEach(note -> skip(note.line(), "the row is a line of text amid the data"));
      notes.clear();
    }
    if (++count > MOST_ROWS) {
      throw StudyException.at(
          row.line(), "the log has more than the limit of " + MOST_ROWS + " rows", "Split it.");
    }
    try {
      reader.accept(row);
    } catch (Incomplete lacking) {
      if (isRemark(plain.row())) {
        count--;
        columns.account().note(plain.row());
      } else {
        skip(row.line(), "the row has no value for " + Names.quote(lacking.getMessage()));
      }
    }
  }

  /** Whether the row has nothing but words in one column that is not read. */
  private boolean isRemark(Sheet.Row row) {
    int last =
        row.cells().size()
            - (row.cells().size() > 1
                    && columns.header().cell(row.cells().size() - 1).equals(DataFiles.FILE_COLUMN)
                ? 2
                : 1);
    int[] filled =
        IntStream.rangeClosed(0, last).filter(column -> !row.cell(column).isEmpty()).toArray();
    return filled.length == 1
        && row.cell(filled[0]).matches("(?s).*\\p{L}.*")
        && Arrays.stream(Role.values())
            .filter(columns::has)
            .flatMapToInt(role -> Arrays.stream(columns.of(role)))
            .noneMatch(column -> column == filled[0]);
  }

  private void skip(int line, String cause) {
    if (!inquiry.arguments().get(LogOptions.INCOMPLETE).equals("skip")) {
      throw StudyException.at(
          line, cause, "Fill it in, delete the row, or give --incomplete skip.");
    }
    skipped.at(line);
  }

  /**
   * Whether the row is labelled as a total, and is not the holding time of a ship or state of that
   * name.
   */
  private boolean isTotal(Rows.Cursor row) {
    int first = 0;
    String label = row.cell(0);
    while (label.isEmpty() && first < row.width()) {
      label = row.cell(++first);
    }
    if (!isTotalLabel(label)
        || isFilled(row, Role.TIME, first)
        || isFilled(row, Role.START, first)) {
      return false;
    }
    return !columns.has(Role.STATE) || columns.of(Role.STATE)[0] != first || !isState(row, label);
  }

  /** Whether a label in the column of the states is one, as a total failure is beside a partial. */
  private boolean isState(Rows.Cursor row, String label) {
    if (Stream.of(Role.UNIT, Role.TIME, Role.START)
        .anyMatch(role -> columns.has(role) && isMissing(row, role))) {
      return false;
    }
    if (isFilled(row, Role.NEXT, -1)
        || inquiry
            .arguments()
            .find(LogOptions.MAP)
            .filter(map -> map.containsKey(Names.essence(label)))
            .isPresent()) {
      states.add(label);
    }
    if (states.contains(label) || columns.has(Role.NEXT) || isSum(row)) {
      return states.contains(label);
    }
    throw StudyException.at(
        row.line(),
        Names.quote(label) + " may label a row of totals, or be a state",
        "Delete the row, or if it is a state give --map \"" + label + "=" + label + "\".");
  }

  private boolean isSum(Rows.Cursor row) {
    return columns
        .single(Role.DURATION)
        .filter(
            column ->
                Math.abs(
                        column.values().stream().mapToDouble(Column::number).sum()
                                / Column.number(row.cell(column.index()))
                            - 1)
                    < 1e-9)
        .isPresent();
  }

  private boolean isTotalLabel(String label) {
    // Numbers and dates, which most rows start with, are passed over at once.
    if (label.isEmpty()
        || Character.isDigit(label.charAt(label.length() - 1))
        || Character.isDigit(label.charAt(0)) && label.indexOf(':') > 0) {
      return false;
    }
    if (totalLabels.size() > MOST_REMEMBERED) {
      totalLabels.clear();
    }
    return totalLabels.computeIfAbsent(label, TableAccount::isTotal);
  }

  private boolean isFilled(Rows.Cursor row, Role role, int labelColumn) {
    return columns.has(role) && columns.of(role)[0] != labelColumn && !isMissing(row, role);
  }

  /** Goes through the rows while the visitor returns true, without using any column. */
  void scan(Progress progress, Predicate<Rows.Cursor> visitor) {
    try (Rows.Cursor row = rows.open(progress)) {
      boolean more = true;
      while (more && nextRow(row)) {
        more =
            row.width() == 1 && columns.account().isNote(row.row())
                || isTotal(row)
                || visitor.test(row);
      }
    }
  }

  /** Moves to the next row below the header. A repeat of the header is no row. */
  private boolean nextRow(Rows.Cursor row) {
    Sheet.Row header = columns.header();
    while (row.next()) {
      if (row.line() > header.line()
          && !(row.cell(probe).equals(header.cell(probe))
              && row.row().cells().equals(header.cells()))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the row has nothing in the first column of the role. */
  boolean isMissing(Rows.Cursor row, Role role) {
    return isMissing(row.cell(columns.of(role)[0]));
  }

  static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell);
  }

  /** The cell in a column, which must not be empty. */
  String required(Rows.Cursor row, int column) {
    String cell = row.cell(column);
    if (isMissing(cell)) {
      throw new Incomplete(columns.account().columns().get(column).title());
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
