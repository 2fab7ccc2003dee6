package org.sojourn.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.spelling.PrintedNumber;
import org.sojourn.core.table.CellErrors;
import org.sojourn.math.Digits;

/** The square of numbers of a matrix, and what they are: probabilities, rates or counts. */
final class MatrixNumbers {
  private static final PrintedNumber ZERO = new PrintedNumber(0, 0);

  private final List<String> states;
  private final int[] lines;
  private final String[][] cells;
  private final PrintedNumber[][] numbers;
  private final MatrixKind kind;
  private final boolean transposed;

  /**
   * Reads the numbers, or throws a {@link StudyException} that names the row at fault.
   *
   * @param cells by the positions of their states
   * @param corner the text above the names of the rows
   * @param words the corner and the titles, in lower case
   */
  MatrixNumbers(List<String> states, int[] lines, String[][] cells, String corner, String words) {
    this.states = states;
    this.lines = lines;
    this.cells = cells;
    int size = states.size();
    numbers = new PrintedNumber[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        numbers[i][j] = parse(i, j);
      }
    }
    boolean negative = IntStream.range(0, size).anyMatch(i -> numbers[i][i].value() < 0);
    List<MatrixKind> possible =
        negative
            ? List.of(MatrixKind.GENERATOR)
            : List.of(MatrixKind.PROBABILITIES, MatrixKind.PERCENTAGES);
    Optional<MatrixKind> byRows =
        possible.stream().filter(any -> misfits(any, this::row) == 0).findFirst();
    Optional<MatrixKind> byColumns =
        possible.stream().filter(any -> misfits(any, this::column) == 0).findFirst();
    Optional<MatrixKind> said = negative ? Optional.empty() : said(words, byRows.isPresent());
    boolean turned = corner.matches("(?i)to\\b.*\\bfrom\\b.*");
    transposed = said.isPresent() ? turned : byColumns.isPresent() && (byRows.isEmpty() || turned);
    kind = said.or(() -> transposed ? byColumns : byRows).orElseThrow(() -> misfit(possible));
  }

  private PrintedNumber parse(int i, int j) {
    String cell = cells[i][j];
    if (Cells.isBlank(cell) || i == j && cell.matches("(?i)na|nan|x|-?Σ")) {
      return ZERO;
    }
    Optional<PrintedNumber> number =
        PrintedNumber.of(i == j ? signed(cell) : cell).filter(any -> Double.isFinite(any.value()));
    if (number.isPresent() && (i == j || number.get().value() >= 0)) {
      return number.get();
    }
    String place =
        "the cell from " + Names.quote(states.get(i)) + " to " + Names.quote(states.get(j));
    throw cell.equals(CellErrors.UNCALCULATED)
        ? StudyException.at(
            lines[i],
            place + " is a formula with no saved value",
            "Open the workbook in a spreadsheet, let it calculate, and save it again.")
        : StudyException.at(
            lines[i],
            place
                + " holds "
                + Names.quote(cell)
                + ", which is "
                + (number.isPresent() ? "negative" : "no number"),
            "Write a probability or a rate, or 0 if there is no such arc.");
  }

  /** Spreadsheets may show a negative number in brackets, or with its sign last. */
  private static String signed(String cell) {
    return cell.replaceFirst("^\\((\\d.*)\\)$|^(\\d.*)-$", "-$1$2");
  }

  /**
   * The kind that the words name. People call probabilities rates too, so rates need an empty
   * diagonal, and rows that add up to 1 need the word in the corner.
   */
  private Optional<MatrixKind> said(String words, boolean stochastic) {
    String told = stochastic ? words.lines().findFirst().orElse("") : words;
    boolean hollow = IntStream.range(0, states.size()).allMatch(i -> numbers[i][i].value() == 0);
    if (hollow
        && !words.contains("probab")
        && told.matches("(?s).*\\b(rates?|intensit\\w+|generator)\\b.*")) {
      return Optional.of(MatrixKind.RATES);
    }
    return Optional.of(MatrixKind.COUNTS)
        .filter(
            any ->
                !stochastic
                    && areWhole()
                    && told.matches("(?s).*\\b(counts?|frequenc\\w+|number of)\\b.*"));
  }

  private boolean areWhole() {
    return Stream.of(cells)
        .flatMap(Stream::of)
        .allMatch(cell -> Cells.isBlank(cell) || cell.matches("\\d+([.,]0)?"));
  }

  private List<PrintedNumber> row(int i) {
    return List.of(numbers[i]);
  }

  private List<PrintedNumber> column(int j) {
    return Stream.of(numbers).map(row -> row[j]).toList();
  }

  private static boolean isEmpty(List<PrintedNumber> row) {
    return row.stream().allMatch(number -> number.value() == 0);
  }

  private long misfits(MatrixKind tried, IntFunction<List<PrintedNumber>> lineAt) {
    return IntStream.range(0, states.size())
        .mapToObj(lineAt)
        .filter(line -> !isEmpty(line) && !tried.fits(line))
        .count();
  }

  private StudyException misfit(List<MatrixKind> possible) {
    MatrixKind nearest =
        possible.stream()
            .reduce(
                (one, other) -> misfits(other, this::row) < misfits(one, this::row) ? other : one)
            .orElseThrow();
    List<Integer> filled =
        IntStream.range(0, states.size()).filter(i -> !isEmpty(row(i))).boxed().toList();
    List<Integer> wrong = filled.stream().filter(i -> !nearest.fits(row(i))).toList();
    String mend =
        nearest == MatrixKind.GENERATOR
            ? "Make its diagonal the negative sum of its other rates."
            : wrong.size() < filled.size()
                ? "Correct the row, or scale it."
                : "Correct the rows if they hold probabilities. If they hold rates or counts, write 'rates' or 'counts' in the corner, above the names of the rows.";
    List<Finding> findings = new ArrayList<>();
    for (int i : wrong.subList(0, wrong.size() < filled.size() ? Math.min(5, wrong.size()) : 1)) {
      findings.add(
          new Finding(
              Finding.Severity.ERROR,
              null,
              lines[i],
              "the row "
                  + Names.quote(states.get(i))
                  + " adds up to "
                  + Digits.trimmed(RoundedProbabilities.sum(row(i)), 9)
                  + ", not "
                  + Digits.plain(nearest.total())
                  + ", which is more than rounding explains",
              mend));
    }
    return new StudyException(findings);
  }

  MatrixKind kind() {
    return kind;
  }

  /** The numbers of the arcs out of a state. */
  List<PrintedNumber> from(int state) {
    return transposed ? column(state) : row(state);
  }

  /** The number of an arc as it was written. */
  String text(int from, int to) {
    return transposed ? cells[to][from] : cells[from][to];
  }

  /** Names each thing that was assumed to get from the numbers to a process. */
  void explain(int line, Findings warnings) {
    if (transposed) {
      warnings.accept(
          Finding.warningAt(
              line,
              "the matrix is read as transposed, with each arc going from the state of its column to that of its row"
                  + (Double.isNaN(kind.total())
                      ? ""
                      : ", as its columns add up to " + Digits.plain(kind.total())),
              ""));
    }
    List<String> empty = new ArrayList<>();
    List<String> rounded = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      List<PrintedNumber> row = from(i);
      if (isEmpty(row) && kind != MatrixKind.GENERATOR) {
        empty.add(Names.quote(states.get(i)));
      } else if (kind == MatrixKind.GENERATOR
          && Math.abs(RoundedProbabilities.sum(row)) > -1e-9 * row.get(i).value()) {
        rounded.add(Names.quote(states.get(i)));
      }
    }
    if (!empty.isEmpty()) {
      warnings.accept(
          Finding.warningAt(
              line,
              "the matrix has no arcs out of "
                  + Names.list(empty)
                  + ", so the process stays there for good",
              "Fill in the row of a state that is left again."));
    }
    if (!rounded.isEmpty()) {
      warnings.accept(
          Finding.warningAt(
              line,
              "the rates of "
                  + Names.list(rounded)
                  + " add up to 0 only within their rounding, so the diagonal was worked out from the others",
              ""));
    }
  }
}
