package org.sojourn.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.spelling.PrintedNumber;
import org.sojourn.core.table.CellErrors;
import org.sojourn.core.table.LooksLikeLog;
import org.sojourn.core.table.TableAccount;
import org.sojourn.core.table.WrittenUnit;

/** Finds the header of a table of arcs, and tells its arcs from its titles, totals and notes. */
final class ArcRows {
  private static final Pattern ARROW = Pattern.compile(" ?(?:-{1,2}>|=>|[→⟶]) ?");
  private static final Pattern MOMENT =
      Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1\\d{2,4}.*|\\d{1,2}:\\d\\d.*");

  private static final Pattern PROSE =
      Pattern.compile("(?is)[#*].*|.*:|(notes?|sources?|remarks?|legend)\\b.*|\\S+( \\S+){3}.*");

  private final List<Sheet.Row> titles;
  private final Sheet.Row header;
  private final List<Sheet.Row> body;
  private final Map<Role, Integer> roles;

  private ArcRows(List<Sheet.Row> titles, Sheet.Row header, List<Sheet.Row> body) {
    this.titles = titles;
    this.header = header;
    this.body = body;
    roles = Role.in(header);
  }

  /** The table under the first row that has headings for both ends of an arc. */
  static Optional<ArcRows> in(List<Sheet.Row> rows) {
    for (int i = 0; i < Math.min(rows.size(), TableFile.MOST_TITLE_ROWS); i++) {
      List<Sheet.Row> rest = withArrowsCut(rows.subList(i, rows.size()));
      Map<Role, Integer> roles = Role.in(rest.get(0));
      if (roles.containsKey(Role.FROM) && roles.containsKey(Role.TO)) {
        boolean two = rest.size() > 2 && continues(rest.get(0), rest.get(1), roles);
        return Optional.of(
            new ArcRows(
                rows.subList(0, i),
                two ? joined(rest.get(0), rest.get(1)) : rest.get(0),
                rest.stream()
                    .skip(two ? 2 : 1)
                    .filter(row -> !row.cells().equals(rest.get(0).cells()))
                    .toList()));
      }
    }
    return Optional.empty();
  }

  /** Makes two columns of one that is headed "transition" and holds cells such as "up -> down". */
  private static List<Sheet.Row> withArrowsCut(List<Sheet.Row> rows) {
    Sheet.Row header = rows.get(0);
    int column = header.find(List.of("transition", "arc", "from to"));
    if (column < 0
        || header.find(List.of("from", "to")) >= 0
        || rows.size() < 2
        || !ARROW.matcher(rows.get(1).cell(column)).find()) {
      return rows;
    }
    List<Sheet.Row> cut = new ArrayList<>();
    for (Sheet.Row row : rows) {
      List<String> cells = new ArrayList<>(row.cells());
      if (column < cells.size()) {
        String[] ends = ARROW.split(row == header ? "from->to" : cells.get(column), 2);
        cells.set(column, ends[0]);
        cells.add(column + 1, ends.length > 1 ? ends[1] : "");
      }
      cut.add(new Sheet.Row(row.line(), cells));
    }
    return cut;
  }

  /** Whether the row under the header is its second line, with units or finer headings. */
  private static boolean continues(Sheet.Row header, Sheet.Row next, Map<Role, Integer> roles) {
    return IntStream.of(roles.get(Role.FROM), roles.get(Role.TO))
            .allMatch(
                i -> next.cell(i).matches("[-–(\\[\\])]*") || next.cell(i).equals(header.cell(i)))
        && !next.cells().equals(header.cells())
        && next.cells().stream().noneMatch(cell -> cell.matches("[-+.\\d,]*\\d ?%?|\\p{L}+\\(.*"));
  }

  private static Sheet.Row joined(Sheet.Row upper, Sheet.Row lower) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
      String below = lower.cell(i).matches("[-–(\\[\\])]*") ? "" : lower.cell(i);
      boolean unit = below.matches("%|1 ?/.*") || WrittenUnit.named(below).isPresent();
      cells.add(
          below.equals(upper.cell(i))
              ? below
              : (upper.cell(i) + " " + (unit ? "(" + below + ")" : below)).strip());
    }
    return new Sheet.Row(upper.line(), cells);
  }

  /** Whether "to" heads the columns of a matrix, or is itself a state of one, such as J. */
  boolean mayHeadMatrix() {
    String to = cell(header, Role.TO);
    return !body.isEmpty()
            && List.of("", cell(header, Role.FROM)).contains(cell(body.get(0), Role.FROM))
        || body.stream()
            .limit(TableFile.FIRST_ROWS)
            .anyMatch(row -> row.cell(Cells.indent(row)).equals(to));
  }

  /** Why the rows cannot be arcs but may be a log's, if that is so. */
  Optional<LooksLikeLog> asLog() {
    if (roles.containsKey(Role.PROBABILITY) || roles.containsKey(Role.RATE)) {
      return Optional.empty();
    }
    if (body.stream().anyMatch(row -> MOMENT.matcher(cell(row, Role.FROM)).matches())) {
      return log(Names.quote(cell(header, Role.FROM)) + " holds dates or times, not states", "");
    }
    if (!roles.containsKey(Role.TIME)) {
      return log(
          "the table has no column 'time', 'rate' or 'probability'",
          "Add one with a law or a mean for each arc.");
    }
    Set<List<String>> pairs = new HashSet<>();
    boolean repeats =
        body.stream()
            .filter(row -> cell(row, Role.TIME).matches("(?s)[\\d.].*"))
            .anyMatch(
                row ->
                    !pairs.add(
                        List.of(cell(row, Role.FROM), cell(row, Role.TO), cell(row, Role.ACTION))));
    return repeats
        ? log(
            "the table has several times for the same two states, and no probabilities",
            "Give each arc one row.")
        : Optional.empty();
  }

  private Optional<LooksLikeLog> log(String cause, String mend) {
    return Optional.of(new LooksLikeLog(header.line(), cause, mend));
  }

  private String cell(Sheet.Row row, Role role) {
    return row.cell(roles.getOrDefault(role, -1));
  }

  /**
   * Sorts the rows.
   *
   * @param ruled whether the cells are a workbook's, which no stray separator can have shifted
   */
  ArcList arcs(boolean ruled, Findings warnings) {
    ArcList.Margins margins = new ArcList.Margins(titles, new ArrayList<>(), new ArrayList<>());
    Set<String> states = new HashSet<>();
    body.stream()
        .filter(row -> !cell(row, Role.TO).isEmpty())
        .forEach(row -> states.addAll(List.of(cell(row, Role.FROM), cell(row, Role.TO))));
    int end = startOfClosingNotes();
    List<Sheet.Row> rows = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      Sheet.Row row = body.get(i);
      if (isTotal(row)) {
        margins.totals().add(row);
      } else if (i >= end || isAside(row, states)) {
        margins.notes().add(row);
      } else {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw StudyException.at(header.line(), "the table has no rows", "Add one for each arc.");
    }
    return new ArcList(
        widened(rows, ruled), withoutDiagonal(filledDown(rows, warnings)), margins, List.of());
  }

  /** A total has its label in place of a state, or has none and a probability of 1 or more. */
  private boolean isTotal(Sheet.Row row) {
    String from = cell(row, Role.FROM);
    String to = cell(row, Role.TO);
    String probability = cell(row, Role.PROBABILITY);
    if (!from.isEmpty() && !to.isEmpty()) {
      return roles.containsKey(Role.TIME)
          && cell(row, Role.TIME).isEmpty()
          && cell(row, Role.RATE).isEmpty()
          && TableAccount.isTotal(to);
    }
    return row.cells().stream().anyMatch(TableAccount::isTotal)
        || to.isEmpty() && from.matches("(?is)(sub-?)?total\\b.*")
        || (from + to).isEmpty()
            && (probability.equals(CellErrors.UNCALCULATED)
                || PrintedNumber.of(probability)
                    .filter(sum -> sum.value() >= 1 - RoundedProbabilities.GREATEST_MISS)
                    .isPresent());
  }

  /** A heading or a comment between the arcs, or a row that has cells only beside the table. */
  private boolean isAside(Sheet.Row row, Set<String> states) {
    String first = row.cell(Cells.indent(row));
    return Cells.indent(row) == row.cells().size() - 1
            && !states.contains(first)
            && first.matches("(?s)[#*\\p{L}][^(]*|.* .* .*")
        || roles.values().stream().allMatch(column -> row.cell(column).isEmpty());
  }

  /** The notes start at an empty line or at prose, after which no row has the numbers of an arc. */
  private int startOfClosingNotes() {
    int start = body.size();
    for (int i = body.size() - 1; i > 0 && (isTotal(body.get(i)) || !mayBeArc(i)); i--) {
      Sheet.Row row = body.get(i);
      if (row.line() > body.get(i - 1).line() + 1
          || PROSE.matcher(row.cell(Cells.indent(row))).matches()) {
        start = i;
      }
    }
    return start;
  }

  private boolean mayBeArc(int index) {
    Sheet.Row row = body.get(index);
    String to = cell(row, Role.TO);
    if (Cells.indent(row) == row.cells().size() - 1 || row.cell(Cells.indent(row)).endsWith(":")) {
      return false;
    }
    return roles.keySet().stream()
            .filter(Role::isNumeric)
            .anyMatch(role -> cell(row, role).matches("(?s)#.*|.*\\d.*"))
        || body.stream()
            .limit(Math.min(index, TableFile.FIRST_ROWS))
            .anyMatch(above -> cell(above, Role.FROM).equals(to));
  }

  /** A generator that was melted into rows has its diagonal among them, which adds nothing. */
  private List<Sheet.Row> withoutDiagonal(List<Sheet.Row> rows) {
    if (rows.stream().noneMatch(this::isDiagonal)) {
      return rows;
    }
    Map<String, List<PrintedNumber>> rates = new HashMap<>();
    for (Sheet.Row row : rows) {
      PrintedNumber.of(cell(row, Role.RATE))
          .ifPresent(rates.computeIfAbsent(cell(row, Role.FROM), any -> new ArrayList<>())::add);
    }
    return rows.stream()
        .filter(
            row -> !isDiagonal(row) || !MatrixKind.GENERATOR.fits(rates.get(cell(row, Role.FROM))))
        .toList();
  }

  private boolean isDiagonal(Sheet.Row row) {
    return cell(row, Role.FROM).equals(cell(row, Role.TO))
        && PrintedNumber.of(cell(row, Role.RATE)).filter(rate -> rate.value() < 0).isPresent();
  }

  /** Cells beside the table get columns without headings, unless a comma may have cut a cell. */
  private Sheet.Row widened(List<Sheet.Row> rows, boolean ruled) {
    List<String> headings = new ArrayList<>(header.cells());
    for (Sheet.Row row : rows) {
      if (!ruled && !row.cell(header.cells().size()).isEmpty()) {
        throw Sheet.tooWide(row, header);
      }
      while (headings.size() < row.cells().size()) {
        headings.add("");
      }
    }
    return new Sheet.Row(header.line(), headings);
  }

  /** Printed tables name a state only in the first of its rows, as merged cells do in CSV. */
  private List<Sheet.Row> filledDown(List<Sheet.Row> rows, Findings warnings) {
    List<Sheet.Row> filled = new ArrayList<>();
    String above = "";
    boolean warned = false;
    for (Sheet.Row row : rows) {
      boolean omitted =
          cell(row, Role.FROM).isEmpty() && !cell(row, Role.TO).isEmpty() && !above.isEmpty();
      if (omitted && !warned) {
        warned = true;
        warnings.accept(
            Finding.warningAt(
                row.line(),
                "an empty cell under "
                    + Names.quote(cell(header, Role.FROM))
                    + " counts as the state above it, which here is "
                    + Names.quote(above),
                "Fill it in if it is another."));
      }
      above = omitted ? above : cell(row, Role.FROM);
      filled.add(omitted ? Cells.with(row, roles.get(Role.FROM), above) : row);
    }
    return filled;
  }
}
