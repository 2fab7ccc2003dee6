package org.sojourn.core.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;

/** Rows of trimmed text, without the empty ones and without empty cells at their ends. */
public record Sheet(List<Row> rows) {
  private static final int MOST_TITLE_ROWS = 50;
  private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** A row with the line of the file that it starts on. */
  public record Row(int line, List<String> cells) {
    /** The cell, or empty text if the row is shorter or the column is -1. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /**
     * The column of the first of the names that is a cell here, or -1. Case and marks are ignored.
     */
    public int find(List<String> names) {
      for (String name : names) {
        if (cells.contains(name)) {
          return cells.indexOf(name);
        }
        int column = cells.stream().map(Row::key).toList().indexOf(key(name));
        if (column >= 0 && !key(name).isEmpty()) {
          return column;
        }
      }
      return -1;
    }

    private static String key(String name) {
      return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
  }

  /** A header and the rows under it. */
  public record Body(Row header, List<Row> rows) {}

  /**
   * The table under the first row that passes as its header; rows above that are its title. A
   * repeat of the header is skipped, and a row that is wider than the header is an error.
   */
  public Optional<Body> under(Predicate<Row> isHeader) {
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
      Row header = rows.get(i);
      if (isHeader.test(header)) {
        List<Row> body =
            rows.subList(i + 1, rows.size()).stream()
                .filter(row -> !row.cells.equals(header.cells))
                .toList();
        for (Row row : body) {
          if (row.cells.size() > header.cells.size()) {
            throw StudyException.at(
                row.line,
                "the row has "
                    + row.cells.size()
                    + " cells, but the header has "
                    + header.cells.size(),
                "Put a cell that holds the separator in double quotes.");
          }
        }
        return Optional.of(new Body(header, body));
      }
    }
    return Optional.empty();
  }

  /**
   * What turns the numbers in these columns into ones with a decimal point. Other text is left
   * alone.
   *
   * @throws StudyException if a mark could as well group thousands, as in 1,234
   */
  public UnaryOperator<String> decimals(Body body, int... columns) {
    List<String> cells =
        body.rows.stream()
            .flatMap(row -> Arrays.stream(columns).mapToObj(row::cell))
            .filter(cell -> cell.indexOf(',') >= 0)
            .toList();
    boolean commas =
        cells.stream()
            .anyMatch(
                cell ->
                    WITH_COMMA.matcher(cell).matches() && !MAYBE_THOUSANDS.matcher(cell).matches());
    for (Row row : cells.isEmpty() ? List.<Row>of() : body.rows) {
      for (int column : columns) {
        String cell = row.cell(column);
        if (cell.contains(commas ? "." : ",") && MAYBE_THOUSANDS.matcher(cell).matches()) {
          throw StudyException.at(
              row.line,
              Names.quote(cell) + " may have a decimal mark or a thousands separator",
              "Write numbers without thousands separators, and with one kind of decimal mark.");
        }
      }
    }
    return commas
        ? cell -> WITH_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell
        : UnaryOperator.identity();
  }
}
