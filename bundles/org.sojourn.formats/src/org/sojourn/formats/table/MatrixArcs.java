package org.sojourn.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.spelling.PrintedNumber;
import org.sojourn.core.table.Heading;
import org.sojourn.core.table.TableAccount;
import org.sojourn.math.Digits;

/**
 * Rewrites a matrix as a table with one row for each arc. Its further columns go along, so that
 * they are read or accounted for as those of any table are.
 */
final class MatrixArcs {
  private static final Pattern FACTOR =
      Pattern.compile(
          "\\de[-+]\\d+ \\*|(?<!\\d ?|\\p{L})[x×*] ?10+\\b|10\\^|\\b1e-?\\d|per ?mille|‰");

  private final Findings warnings;
  private final List<Sheet.Row> titles;
  private final List<Sheet.Row> below;
  private final List<String> states;
  private final List<Sheet.Row> rows;
  private final Map<String, Integer> columnOf = new HashMap<>();
  private final List<Integer> further = new ArrayList<>();
  private Sheet.Row header;

  MatrixArcs(Matrix matrix, Findings warnings) {
    this.warnings = warnings;
    titles = matrix.above();
    header = matrix.header();
    rows = new ArrayList<>(matrix.rows());
    below = new ArrayList<>(matrix.below());
    states = new ArrayList<>(matrix.states());
  }

  ArcList arcs() {
    sortColumns();
    checkFurtherNames();
    takeRowOfTimes();
    MatrixNumbers numbers = numbers();
    boolean rates = numbers.kind().hasRates();
    if (rates) {
      checkFactor();
    }
    List<String> headings =
        new ArrayList<>(List.of("from", "to", rates ? rateHeading() : "probability"));
    further.forEach(column -> headings.add(header.cell(column)));
    Optional<String> times = headings.stream().skip(3).filter(Role.TIME::heads).findFirst();
    if (rates && times.isPresent()) {
      throw StudyException.at(
          header.line(),
          "the matrix holds rates, which fix how long each state lasts, but has a column "
              + Names.quote(times.get())
              + " as well",
          "Delete that column. If it is only a remark, start its heading with 'note'.");
    }
    List<Sheet.Row> arcs = new ArrayList<>();
    List<String> scaled = new ArrayList<>();
    for (int from = 0; from < states.size(); from++) {
      addArcs(from, numbers, arcs, scaled);
    }
    if (arcs.isEmpty()) {
      throw StudyException.at(
          header.line(), "the matrix has no arcs from one state to another", "");
    }
    numbers.explain(header.line(), warnings);
    RoundedProbabilities.warn(scaled, header.line(), warnings);
    return new ArcList(
        new Sheet.Row(header.line(), headings), arcs, margins(!rates && times.isEmpty()), states);
  }

  /** A column with no row of its own is a state that absorbs, if it makes the rows add up. */
  private void sortColumns() {
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    Map<String, Sheet.Row> rowOf = new HashMap<>();
    for (Sheet.Row row : rows) {
      if (rowOf.put(row.cell(0), row) != null) {
        throw twice(row.line(), "row", row.cell(0));
      }
    }
    List<Integer> unknown = new ArrayList<>();
    for (int column = 1; column < Math.max(width, header.cells().size()); column++) {
      String heading = header.cell(column);
      if (rowOf.containsKey(heading)) {
        if (columnOf.put(heading, column) != null) {
          throw twice(header.line(), "column", heading);
        }
      } else if (!heading.isEmpty() && !MatrixFinder.isMargin(heading) && holdsNumbers(column)) {
        unknown.add(column);
      } else if (isTotal(heading)) {
        warnings.accept(
            Finding.warningAt(
                header.line(),
                "the column " + Names.quote(heading) + " of totals is not used",
                ""));
      } else {
        further.add(column);
      }
    }
    List<Integer> known = List.copyOf(columnOf.values());
    boolean absorbing =
        fittingRows(Stream.concat(known.stream(), unknown.stream()).toList()) > fittingRows(known);
    checkStarts(unknown);
    if (absorbing) {
      for (int column : unknown) {
        states.add(header.cell(column));
        columnOf.put(header.cell(column), column);
        rows.add(new Sheet.Row(header.line(), List.of(header.cell(column))));
      }
    } else {
      further.addAll(unknown);
    }
  }

  private static boolean isTotal(String heading) {
    return MatrixFinder.isMargin(heading)
        && !Role.TIME.heads(heading)
        && !Role.DESCRIPTION.heads(heading);
  }

  private static StudyException twice(int line, String side, String state) {
    return StudyException.at(
        line,
        "the matrix has a second " + side + " for " + Names.quote(state),
        "Give each state one, and keep one matrix in a file.");
  }

  /**
   * A row without a column is a start, and a column without a row an end. Both may be one state.
   */
  private void checkStarts(List<Integer> ends) {
    for (Sheet.Row row : rows) {
      String state = Names.quote(row.cell(0));
      if (columnOf.containsKey(row.cell(0))) {
        continue;
      }
      if (!ends.isEmpty()) {
        throw StudyException.at(
            row.line(),
            "the row "
                + state
                + " has no column, and the column "
                + Names.quote(header.cell(ends.get(0)))
                + " has no row",
            "Spell them alike if they are one state. If they are two, add a column of zeros for "
                + state
                + ".");
      }
      warnings.accept(
          Finding.warningAt(
              row.line(),
              "the row " + state + " has no column, so no arc leads to that state",
              ""));
    }
  }

  /** A list beside the matrix may have the states in another order, and its times with them. */
  private void checkFurtherNames() {
    Set<String> names = new HashSet<>(states);
    for (int column : further) {
      List<Sheet.Row> naming =
          rows.stream().filter(row -> names.contains(row.cell(column))).toList();
      boolean list =
          naming.stream().map(row -> row.cell(column)).distinct().count() == states.size()
              && further.stream()
                  .anyMatch(other -> other > column && Role.TIME.heads(header.cell(other)));
      for (Sheet.Row row : list ? naming : List.<Sheet.Row>of()) {
        if (!row.cell(column).equals(row.cell(0))) {
          throw StudyException.at(
              row.line(),
              "the row "
                  + Names.quote(row.cell(0))
                  + " has the time of "
                  + Names.quote(row.cell(column))
                  + " beside it",
              "Sort the list of times as the rows of the matrix are.");
        }
      }
    }
  }

  private boolean holdsNumbers(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .allMatch(cell -> Cells.isBlank(cell) || Cells.isNumber(cell));
  }

  private long fittingRows(List<Integer> columns) {
    return rows.stream()
        .map(
            row ->
                columns.stream()
                    .flatMap(column -> PrintedNumber.of(row.cell(column)).stream())
                    .toList())
        .filter(row -> row.stream().anyMatch(number -> number.value() != 0))
        .filter(
            row ->
                Stream.of(MatrixKind.PROBABILITIES, MatrixKind.PERCENTAGES, MatrixKind.GENERATOR)
                    .anyMatch(kind -> kind.fits(row)))
        .count();
  }

  /** Times in a row under the matrix become a further column. */
  private void takeRowOfTimes() {
    Optional<Sheet.Row> times =
        below.stream()
            .filter(row -> row.cells().size() > 2 && Role.TIME.heads(row.cell(0)))
            .findFirst();
    if (times.isPresent()) {
      int column =
          Stream.concat(Stream.of(header), rows.stream())
              .mapToInt(row -> row.cells().size())
              .max()
              .orElseThrow();
      below.remove(times.get());
      further.add(column);
      header = Cells.with(header, column, times.get().cell(0));
      rows.replaceAll(
          row -> Cells.with(row, column, times.get().cell(columnOf.getOrDefault(row.cell(0), -1))));
    }
  }

  private MatrixNumbers numbers() {
    int[] columns = states.stream().mapToInt(state -> columnOf.getOrDefault(state, -1)).toArray();
    return new MatrixNumbers(
        states,
        rows.stream().mapToInt(Sheet.Row::line).toArray(),
        rows.stream()
            .map(row -> IntStream.of(columns).mapToObj(row::cell).toArray(String[]::new))
            .toArray(String[][]::new),
        header.cell(0),
        Stream.concat(Stream.of(header.cell(0)), titles.stream().map(MatrixArcs::text))
            .collect(Collectors.joining("\n"))
            .toLowerCase(Locale.ROOT));
  }

  private static String text(Sheet.Row row) {
    return String.join(" ", row.cells()).strip();
  }

  /** The corner may give the unit of the rates, as "rates (1/h)" and "Q per year" do. */
  private String rateHeading() {
    String corner = header.cell(0);
    String unit = corner.replaceFirst("(?is)^.*?(?=[(\\[]|\\bper |\\b1 ?/|$)", "");
    return Heading.of("rate " + unit).unit().isPresent() || unit.matches("(?s).*[\\d%].*")
        ? "rate " + unit
        : "rate";
  }

  /** Rows add up to 0 at any scale, so a factor that is printed beside them cannot be left out. */
  private void checkFactor() {
    List<Sheet.Row> texts = new ArrayList<>(titles);
    below.stream().filter(row -> !Cells.isNumber(row.cell(1))).forEach(texts::add);
    if (rateHeading().equals("rate")) {
      texts.add(new Sheet.Row(header.line(), List.of(header.cell(0))));
    }
    for (Sheet.Row row : texts) {
      if (FACTOR.matcher(PrintedNumber.plain(text(row))).find()) {
        throw StudyException.at(
            row.line(),
            Names.quote(text(row)) + " may give a factor for the rates of the matrix",
            "Multiply it in, or give it only in the corner, as in 'rates (1e-6/h)'.");
      }
    }
  }

  private void addArcs(int from, MatrixNumbers numbers, List<Sheet.Row> arcs, List<String> scaled) {
    List<PrintedNumber> row = numbers.from(from);
    MatrixKind kind = numbers.kind();
    List<Integer> targets =
        IntStream.range(0, row.size()).filter(to -> row.get(to).value() > 0).boxed().toList();
    // A state that leads only to itself absorbs, however long each of its steps takes.
    if (targets.stream().allMatch(to -> to == from)) {
      return;
    }
    double sum = RoundedProbabilities.sum(row);
    boolean rounded =
        !kind.hasRates() && Math.abs(sum / kind.total() - 1) > RoundedProbabilities.NOISE;
    if (rounded) {
      scaled.add(RoundedProbabilities.describe(states.get(from), sum / kind.total()));
    }
    for (int to : targets) {
      String number = PrintedNumber.plain(numbers.text(from, to));
      if (rounded || kind == MatrixKind.COUNTS) {
        number = Digits.trimmed(row.get(to).value(), 15) + "/" + Digits.trimmed(sum, 15);
      } else if (kind == MatrixKind.PERCENTAGES || number.endsWith("%")) {
        number =
            BigDecimal.valueOf(row.get(to).value())
                .movePointLeft(kind == MatrixKind.PERCENTAGES ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString();
      }
      List<String> cells = new ArrayList<>(List.of(states.get(from), states.get(to), number));
      further.forEach(column -> cells.add(rows.get(from).cell(column)));
      arcs.add(new Sheet.Row(rows.get(from).line(), cells));
    }
    if (arcs.size() > TableFile.MOST_ARCS) {
      throw TableFile.tooLarge(rows.get(from).line(), TableFile.MOST_ARCS + " arcs");
    }
  }

  /**
   * Sorts the rows below into totals and notes. Further numbers get one warning, unless they may be
   * the times that the matrix lacks.
   */
  private ArcList.Margins margins(boolean timeless) {
    ArcList.Margins margins = new ArcList.Margins(titles, new ArrayList<>(), new ArrayList<>());
    List<Sheet.Row> numeric = new ArrayList<>();
    for (Sheet.Row row : below) {
      boolean numbers = row.cells().stream().anyMatch(Cells::isNumber);
      (numbers && row.cells().stream().anyMatch(TableAccount::isTotal)
              ? margins.totals()
              : numbers ? numeric : margins.notes())
          .add(row);
    }
    if (!numeric.isEmpty()) {
      if (timeless
          && below.stream().flatMap(row -> row.cells().stream()).anyMatch(Role.TIME::heads)) {
        throw StudyException.at(
            numeric.get(0).line(),
            "the numbers under the matrix may be the times of its states",
            "Put those in a column 'mean time' beside the matrix.");
      }
      warnings.accept(
          Finding.warningAt(
              numeric.get(0).line(),
              "the numbers under the matrix, from this row on, are not used",
              "Keep one matrix in a file or a sheet."));
    }
    return margins;
  }
}
