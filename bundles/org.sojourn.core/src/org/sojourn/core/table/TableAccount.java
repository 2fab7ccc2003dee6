package org.sojourn.core.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.ledger.Ledger;
import org.sojourn.core.ledger.Verdict;

/**
 * The account of one table. A reader gets its cells from {@link #track}, which is the only way for
 * a column to count as used. The rest goes to the {@link Ledger}, with all rows that are no data.
 */
public final class TableAccount {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(?:(?:.* |sub-?)?totals?|sum|average|avg|mean|median|overall|summe|gesamt|razem|suma|Σ)"
              + "(?: (?:time|duration|hours|days|minutes|of .*|for .*|\\(.*))? ?[:=]?");
  private static final int LONGEST_LABEL = 60;

  private record Named(String label, int line, boolean isUsed) implements TablePart {}

  private final Sheet.Row header;
  private final List<Sheet.Row> sample;
  private final Column[] columns;
  private final List<Aside> asides = new ArrayList<>();

  /** Columns that have shown neither a heading nor a value so far. */
  private int[] blank;

  private boolean unitWanted;
  private boolean codesAssumed;
  private Optional<WrittenUnit> unitTaken = Optional.empty();

  /** Opens the account on the first rows of a table, among which is its header. */
  public TableAccount(List<Sheet.Row> head, Sheet.Row header) {
    this(
        head.stream().filter(row -> row.line() < header.line()).toList(),
        header,
        head.stream()
            .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
            .filter(
                row ->
                    !isNote(row, header)
                        && !row.cells().stream().limit(2).anyMatch(TableAccount::isTotal))
            .toList());
  }

  /** Opens the account of a table whose titles are already told from its rows of data. */
  public TableAccount(List<Sheet.Row> titles, Sheet.Row header, List<Sheet.Row> sample) {
    this.header = header;
    this.sample = sample;
    titles.forEach(row -> asides.add(new Aside(Aside.Kind.TITLE, row)));
    columns =
        IntStream.range(0, header.cells().size())
            .mapToObj(index -> new Column(header, index, sample))
            .toArray(Column[]::new);
    blank =
        IntStream.range(0, columns.length).filter(index -> header.cell(index).isEmpty()).toArray();
  }

  /** Whether a cell is the label of a row of totals or averages. */
  public static boolean isTotal(String cell) {
    return !cell.isEmpty() && cell.length() < LONGEST_LABEL && TOTAL.matcher(cell).matches();
  }

  /** Whether the row is one cell of prose, where data would have more. */
  public boolean isNote(Sheet.Row row) {
    return isNote(row, header);
  }

  private static boolean isNote(Sheet.Row row, Sheet.Row header) {
    return row.cells().size() == 1
        && header.cells().size() > 1
        && row.cell(0).matches("(?s)[#*].*|\\D\\S*( \\S+){2}.*|\\p{L}+: .*");
  }

  public Sheet.Row header() {
    return header;
  }

  /** The first rows of data, which the columns are judged by. */
  public List<Sheet.Row> sample() {
    return sample;
  }

  /** All columns, from the left. */
  public List<Column> columns() {
    return List.of(columns);
  }

  /**
   * The same rows, whose columns count as used as their cells are asked for. A cell that holds a
   * spreadsheet's error, other than that of a missing value, is then refused.
   */
  public Rows.Cursor track(Rows.Cursor rows) {
    return new Rows.Cursor() {
      @Override
      public boolean next() {
        return rows.next();
      }

      @Override
      public int line() {
        return rows.line();
      }

      @Override
      public int width() {
        return rows.width();
      }

      @Override
      public String cell(int column) {
        if (column < 0) {
          return "";
        }
        String cell = rows.cell(column);
        columns[column].use();
        if (cell.startsWith("#") && !cell.equals(CellErrors.NOT_AVAILABLE)) {
          CellErrors.check(cell, columns[column], rows.line());
        }
        return cell;
      }

      @Override
      public void close() {
        rows.close();
      }
    };
  }

  /** Enters a row of data, and refuses it if it has cells beyond the header. */
  public void data(Rows.Cursor row) {
    if (row.width() > columns.length) {
      throw Sheet.tooWide(row.row(), header);
    }
    for (int index : blank) {
      if (!row.cell(index).isEmpty()) {
        blank = IntStream.of(blank).filter(other -> other != index).toArray();
      }
    }
  }

  /** Enters a note below the data. */
  public void note(Sheet.Row row) {
    asides.add(new Aside(Aside.Kind.NOTE, row));
  }

  /** Enters a row of totals. */
  public void total(Sheet.Row row) {
    asides.add(new Aside(Aside.Kind.TOTAL, row));
  }

  /**
   * The unit for times whose heading gives none: the one that a title or a note states, or else the
   * one that is assumed. A note that is entered later must agree with it.
   */
  public Optional<WrittenUnit> unitOr(Optional<WrittenUnit> assumed) {
    List<Aside> stating =
        asides.stream()
            .filter(aside -> aside.kind() != Aside.Kind.TOTAL && !aside.statedUnits().isEmpty())
            .toList();
    List<WrittenUnit> units =
        stating.stream().flatMap(aside -> aside.statedUnits().stream()).distinct().toList();
    if (units.size() > 1) {
      throw StudyException.at(
          stating.get(0).line(),
          "the text around the table speaks of both "
              + units.get(0).name()
              + " and "
              + units.get(1).name(),
          "Put the unit of time in the heading, as in 'time (h)', or in a column 'time unit'.");
    }
    stating.forEach(Aside::use);
    unitWanted = true;
    unitTaken = units.stream().findFirst().or(() -> assumed);
    return unitTaken;
  }

  /**
   * Says that the meaning of 0 and 1 was taken from a heading, which no legend may then overrule.
   */
  public void assumeCodes() {
    codesAssumed = true;
  }

  /**
   * Warns of what was not used, or throws a {@link StudyException} if it could change the answer.
   *
   * @param judge what the reader knows of a column that it did not use
   */
  public void settle(Function<Column, Verdict> judge, Findings warnings) {
    Map<TablePart, Verdict> verdicts = new LinkedHashMap<>();
    Map<Verdict, List<Column>> alike = new LinkedHashMap<>();
    for (Column column : columns) {
      if (!column.isUsed() && IntStream.of(blank).noneMatch(index -> index == column.index())) {
        Verdict verdict = judge.apply(column);
        if (column.heading().text().isEmpty() || verdict instanceof Verdict.Refused) {
          verdicts.put(column, verdict);
        } else {
          alike.computeIfAbsent(verdict, any -> new ArrayList<>()).add(column);
        }
      }
    }
    alike.forEach((verdict, group) -> verdicts.put(together(group), verdict));
    for (Aside aside : asides) {
      // A row that gave the unit may hold a legend as well.
      boolean legend = codesAssumed && aside.kind() != Aside.Kind.TOTAL && aside.explainsCodes();
      verdicts.put(
          legend ? new Named(aside.label(), aside.line(), false) : aside,
          legend
              ? new Verdict.Refused(
                  "may say what 0 and 1 stand for",
                  "Name the column with --status if 1 means that the stay ended, or with --censored if 1 means that it did not.")
              : judge(aside));
    }
    Ledger.settle(List.copyOf(verdicts.keySet()), verdicts::get, warnings);
  }

  private TablePart together(List<Column> group) {
    return group.size() == 1
        ? group.get(0)
        : new Named(
            group.stream()
                .map(column -> Names.quote(column.title()))
                .collect(Collectors.joining(", ", "the data in the columns ", "")),
            header.line(),
            false);
  }

  private Verdict judge(Aside aside) {
    if (aside.kind() == Aside.Kind.TOTAL) {
      return new Verdict.LeftOut("If it is data, give it a name that does not read like a total.");
    }
    List<WrittenUnit> stated = aside.statedUnits();
    if (unitWanted && !stated.isEmpty() && !stated.equals(unitTaken.stream().toList())) {
      return new Verdict.Refused(
          "says that times are in " + stated.get(0).name(),
          "Put the unit of time in the heading, as in 'time (h)'.");
    }
    if (aside.kind() == Aside.Kind.TITLE && looksLikeData(aside.row())) {
      return new Verdict.Refused("looks like data", "Move the header above it, or delete the row.");
    }
    List<WrittenUnit> headed =
        columns().stream()
            .filter(Column::isUsed)
            .flatMap(column -> column.heading().unit().stream())
            .toList();
    if (unitWanted ? aside.mentionsUnit() : !headed.isEmpty() && !headed.containsAll(stated)) {
      return new Verdict.LeftOut(
          "If it gives the unit of time, put that in the heading, as in 'time (h)'.");
    }
    long filled = aside.row().cells().stream().filter(cell -> !cell.isEmpty()).count();
    return aside.kind() == Aside.Kind.TITLE && filled == 1 && !looksLikeValue(aside.row().cell(0))
        ? Verdict.DECORATION
        : Verdict.UNKNOWN;
  }

  private static boolean looksLikeValue(String cell) {
    return !Double.isNaN(Column.number(cell));
  }

  /** Whether the row fills the columns that were used, with digits where their values have them. */
  private boolean looksLikeData(Sheet.Row row) {
    List<Column> used = columns().stream().filter(Column::isUsed).toList();
    return used.size() > 1
        && row.cells().size() <= columns.length
        && used.stream().anyMatch(column -> column.holdsOnly("\\d.*"))
        && used.stream()
            .allMatch(
                column ->
                    row.cell(column.index())
                        .matches(column.holdsOnly("\\d.*") ? "\\d.*" : ".*[^:]"));
  }
}
