package org.sojourn.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.spelling.PrintedNumber;
import org.sojourn.core.table.TableAccount;

/**
 * Finds a square matrix among rows. Its states may be named above and to the left, on one of those
 * sides, or not at all.
 */
final class MatrixFinder {
  /** The headings that programs give to columns and rows that have no names. */
  private static final Pattern SERIAL =
      Pattern.compile("(?i)(?:v|x|var|col|column|\\w{1,12}_)?\\[?,?(\\d{1,6}),?\\]?");

  private static final Pattern SIDE = Pattern.compile("(?i)^(?:from|to)[ _.:]+(?=.)");
  private static final int MOST_INDENT = 3;

  /** So many rows around the first with numbers may be a header, whatever they hold. */
  private static final int NEAR = 3;

  /** A matrix of fewer states lies whole within the rows that a file is first judged by. */
  private static final int LARGE = 40;

  private final List<Sheet.Row> rows;

  private MatrixFinder(List<Sheet.Row> rows) {
    this.rows = rows;
  }

  static Optional<Matrix> in(List<Sheet.Row> rows) {
    return asItStands(rows).or(() -> withUnitsInHeader(rows).flatMap(MatrixFinder::asItStands));
  }

  /**
   * Moves a row of units into the header above it: a time's to its heading, others to the corner.
   */
  private static Optional<List<Sheet.Row>> withUnitsInHeader(List<Sheet.Row> rows) {
    int at = new MatrixFinder(rows).firstWithNumbers() - 1;
    if (at < 1 || !rows.get(at).cell(0).matches("(?i)-?|units?")) {
      return Optional.empty();
    }
    Sheet.Row header = rows.get(at - 1);
    Set<String> ofStates = new LinkedHashSet<>();
    for (int column = 1; column < rows.get(at).cells().size(); column++) {
      String unit = rows.get(at).cell(column).replaceAll("[(\\[\\])]", "");
      if (Cells.isBlank(unit)) {
        continue;
      }
      if (isMargin(header.cell(column))) {
        header = Cells.with(header, column, header.cell(column) + " (" + unit + ")");
      } else {
        ofStates.add("(" + unit + ")");
      }
    }
    List<Sheet.Row> joined = new ArrayList<>(rows);
    joined.set(
        at - 1, Cells.with(header, 0, (header.cell(0) + " " + String.join("", ofStates)).strip()));
    joined.remove(at);
    return Optional.of(joined).filter(any -> ofStates.size() < 2);
  }

  private static Optional<Matrix> asItStands(List<Sheet.Row> rows) {
    MatrixFinder finder = new MatrixFinder(rows);
    int first = finder.firstWithNumbers();
    if (first < 0) {
      return Optional.empty();
    }
    return finder
        .unnamed(first, first > 0 && finder.isWide(first - 1))
        .or(
            () ->
                IntStream.range(
                        Math.max(0, first - NEAR),
                        Math.min(TableFile.MOST_TITLE_ROWS, rows.size() - 1))
                    .filter(
                        i -> i <= first + NEAR || !isData(rows.get(i)) && isData(rows.get(i + 1)))
                    .mapToObj(finder::named)
                    .flatMap(Optional::stream)
                    .findFirst())
        .or(
            () ->
                IntStream.of(first - 1, first)
                    .filter(i -> i >= 0)
                    .mapToObj(finder::headed)
                    .flatMap(Optional::stream)
                    .findFirst())
        .or(() -> finder.unnamed(first, false))
        .or(() -> finder.labelled(first));
  }

  /** Whether the rows may be the start of a matrix that goes on below them. */
  static boolean mayBeLarger(List<Sheet.Row> start) {
    return start.size() > LARGE
        && start.get(start.size() - 1).cells().size() > LARGE
        && allNumbers(start.get(start.size() - 1), 1);
  }

  /** The error for rows that hold probabilities, but make no square. */
  static Optional<StudyException> misshapen(List<Sheet.Row> rows) {
    List<Sheet.Row> numeric = rows.stream().filter(row -> numbers(row) > 1).toList();
    return numeric.size() > 1 && numeric.stream().limit(2).anyMatch(MatrixFinder::holdsShares)
        ? Optional.of(
            StudyException.at(
                numeric.get(0).line(),
                "the numbers look like a matrix, but its rows and its columns are not the same states",
                "Give it one row and one column for each state, with the names above and to the left, and nothing else among them."))
        : Optional.empty();
  }

  /** Whether the row has several fractions that come near to a whole, as a log's hardly has. */
  private static boolean holdsShares(Sheet.Row row) {
    List<PrintedNumber> numbers =
        row.cells().stream().flatMap(cell -> PrintedNumber.of(cell).stream()).toList();
    double sum = RoundedProbabilities.sum(numbers);
    return numbers.size() > 2
        && numbers.size() >= row.cells().size() - 1
        && numbers.stream().filter(number -> number.value() % 1 != 0).count() > 1
        && (Math.abs(sum) < 1e-9 || Math.abs(sum - 1) < 0.05 || Math.abs(sum - 100) < 5);
  }

  private static long numbers(Sheet.Row row) {
    return row.cells().stream().filter(Cells::isNumber).count();
  }

  /** The first row that holds a number beside another cell, and follows no more than titles. */
  private int firstWithNumbers() {
    return IntStream.range(0, Math.min(rows.size(), TableFile.MOST_TITLE_ROWS))
        .filter(i -> isData(rows.get(i)))
        .findFirst()
        .orElse(-1);
  }

  /** Whether at least a third of the cells after the first are numbers. */
  private static boolean isData(Sheet.Row row) {
    List<String> rest =
        Cells.from(row, Cells.indent(row) + 1).stream()
            .filter(cell -> !Cells.isBlank(cell))
            .toList();
    long numbers = rest.stream().filter(Cells::isNumber).count();
    return numbers > 0 && 3 * numbers >= rest.size();
  }

  private boolean isWide(int index) {
    return Cells.from(rows.get(index), Cells.indent(rows.get(index))).size() > 1;
  }

  /** The rows from one on, as long as they pass. */
  private List<Sheet.Row> run(int first, Predicate<Sheet.Row> passes) {
    return rows.stream().skip(first).takeWhile(passes).toList();
  }

  private static boolean allNumbers(Sheet.Row row, int from) {
    return row.cells().size() > from
        && Cells.from(row, from).stream()
            .allMatch(cell -> Cells.isBlank(cell) || Cells.isNumber(cell));
  }

  /** Numbers alone, as Matlab and NumPy save them. The states are called 1, 2 and so on. */
  private Optional<Matrix> unnamed(int first, boolean headed) {
    int indent = Cells.indent(rows.get(first));
    List<Sheet.Row> block = run(first, row -> allNumbers(row, indent));
    int size = block.size();
    if (headed || size < 2 || block.stream().anyMatch(row -> row.cells().size() != indent + size)) {
      return Optional.empty();
    }
    List<String> names = IntStream.rangeClosed(1, size).mapToObj(String::valueOf).toList();
    return Optional.of(matrix(first, first, "", names, names, block, indent));
  }

  /** Names to the left alone. */
  private Optional<Matrix> labelled(int first) {
    int indent = Cells.indent(rows.get(first));
    List<Sheet.Row> block =
        run(first, row -> allNumbers(row, indent + 1) && !isMargin(row.cell(indent)));
    List<String> names = block.stream().map(row -> row.cell(indent)).toList();
    boolean headed = first > 0 && rows.get(first - 1).cells().size() == indent + 1 + names.size();
    return !headed
            && areNames(names)
            && block.stream().allMatch(row -> row.cells().size() == indent + 1 + names.size())
        ? Optional.of(matrix(first, first, "", names, names, block, indent + 1))
        : Optional.empty();
  }

  /** Names above alone, perhaps with the rows numbered, as a data frame is saved. */
  private Optional<Matrix> headed(int index) {
    Sheet.Row header = rows.get(index);
    int indent = Cells.indent(header);
    List<Sheet.Row> block = run(index + 1, row -> allNumbers(row, indent));
    List<String> headings = Cells.from(header, indent);
    boolean serial =
        indent == 0
            && block.size() > 1
            && block.get(0).cells().size() > headings.size()
            && areSerial(block.stream().map(row -> row.cell(0)).toList());
    List<String> names = headings.stream().takeWhile(cell -> !isMargin(cell)).toList();
    int start = serial ? 1 : indent;
    boolean numbered =
        start == 0
            || block.stream().allMatch(row -> row.cell(start - 1).isEmpty())
            || areSerial(block.stream().map(row -> row.cell(start - 1)).toList());
    return numbered && areNames(names) && names.size() == block.size()
        ? Optional.of(matrix(index, index + 1, "", headings, names, block, start))
        : Optional.empty();
  }

  /** Names above and to the left. R leaves out the corner, so the header may be one cell short. */
  private Optional<Matrix> named(int index) {
    Sheet.Row header = rows.get(index);
    // Under a row with "From" and "To", the heading of the times may stand in that row.
    for (int column = 2; index > 0 && column < rows.get(index - 1).cells().size(); column++) {
      String above = rows.get(index - 1).cell(column);
      if (header.cell(column).isEmpty() && isMargin(above)) {
        header = Cells.with(header, column, above);
      }
    }
    int indent = Cells.indent(rows.get(index + 1));
    for (int column = indent; column <= indent + MOST_INDENT; column++) {
      Optional<Matrix> found =
          named(index, column, header.cell(column), Cells.from(header, column + 1));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Matrix> named(int index, int column, String corner, List<String> rest) {
    List<Sheet.Row> block = stateRows(index + 1, column, corner, rest);
    if (block.stream()
        .noneMatch(row -> Cells.from(row, column + 1).stream().anyMatch(Cells::isNumber))) {
      return Optional.empty();
    }
    List<String> labels =
        block.stream().map(row -> SIDE.matcher(row.cell(column)).replaceFirst("")).toList();
    boolean cornerless =
        !corner.isEmpty()
            && rest.stream().noneMatch(cell -> key(cell).equals(key(corner)))
            && (labels.stream().anyMatch(label -> key(label).equals(key(corner)))
                || block.stream().allMatch(row -> row.cells().size() == column + rest.size() + 2));
    List<String> headings =
        cornerless ? Stream.concat(Stream.of(corner), rest.stream()).toList() : rest;
    return aligned(headings, labels)
        .map(
            both ->
                matrix(
                    index,
                    index + 1,
                    cornerless ? "" : corner,
                    both.headings,
                    both.labels,
                    block,
                    column + 1));
  }

  /**
   * The rows from one on that a heading names, or that have a name and numbers and adjoin those.
   */
  private List<Sheet.Row> stateRows(int first, int column, String corner, List<String> headings) {
    Set<String> known = new HashSet<>();
    Stream.concat(Stream.of(corner), headings.stream()).forEach(cell -> known.add(key(cell)));
    Set<String> seen = new HashSet<>();
    List<Sheet.Row> block = new ArrayList<>();
    for (Sheet.Row row : rows.subList(first, rows.size())) {
      String label = row.cell(column);
      boolean adjoins = block.isEmpty() || row.line() <= block.get(block.size() - 1).line() + 1;
      boolean state =
          known.contains(key(label)) && (!isMargin(label) || isAmongStates(label, headings))
              ? adjoins || !seen.contains(label)
              : !isMargin(label)
                  && allNumbers(row, column + 1)
                  && (adjoins || block.size() < headings.size());
      if (label.isEmpty() || !state) {
        break;
      }
      seen.add(label);
      block.add(row);
    }
    return block;
  }

  /** A state may be called "delay" or "average", but a margin stands after all states. */
  private static boolean isAmongStates(String label, List<String> headings) {
    return headings.stream()
            .dropWhile(cell -> !key(cell).equals(key(label)))
            .anyMatch(cell -> !cell.isEmpty() && !isMargin(cell))
        || !TableAccount.isTotal(label) && label.matches("(?i)delay|stay|all|check");
  }

  private record Sides(List<String> headings, List<String> labels) {
    /**
     * A row of a log may name two states too, but has numbers beside them, and its states recur.
     */
    boolean agree(long shared) {
      Set<String> states = new HashSet<>(labels);
      return shared > 1
          && 2 * shared >= states.size()
          && states.size() >= labels.size() - 1
          && headings.stream()
                  .filter(cell -> Cells.isNumber(cell) && !states.contains(cell))
                  .count()
              <= states.stream().filter(Cells::isNumber).count();
    }
  }

  /** Spells the two sides alike, if they name the same states, or one of them only numbers them. */
  private static Optional<Sides> aligned(List<String> headings, List<String> labels) {
    Map<String, String> byKey = new HashMap<>();
    labels.forEach(label -> byKey.putIfAbsent(key(label), label));
    Set<String> exact = new HashSet<>(labels);
    List<String> spelt =
        headings.stream()
            .map(cell -> exact.contains(cell) ? cell : byKey.getOrDefault(key(cell), cell))
            .toList();
    long shared = spelt.stream().filter(exact::contains).distinct().count();
    List<String> states = headings.stream().takeWhile(cell -> !isMargin(cell)).toList();
    boolean square = states.size() == labels.size() && areNames(states) && areNames(labels);
    if (square
        && shared < labels.size()
        && areSerial(states)
        && (shared == 0 || areSerial(labels))) {
      List<String> names =
          labels.stream().map(label -> label.replaceAll("^\\[(\\d+),\\]$", "$1")).toList();
      return Optional.of(
          new Sides(
              Stream.concat(names.stream(), headings.stream().skip(names.size())).toList(), names));
    }
    if (square && shared == 0 && areSerial(labels)) {
      return Optional.of(new Sides(headings, states));
    }
    return Optional.of(new Sides(spelt, labels)).filter(sides -> sides.agree(shared));
  }

  /** R turns "at sea" into at.sea and "1" into X1 where they head a column. */
  private static String key(String name) {
    return Names.essence(SIDE.matcher(name).replaceFirst(""))
        .replaceAll("[._ -]+", " ")
        .replaceFirst("^x(?=\\d)", "")
        .replaceFirst("^(\\d+) 0$", "$1");
  }

  /** Whether it heads a row or a column of totals, times or remarks. */
  static boolean isMargin(String heading) {
    return heading.length() > 2
        && (TableAccount.isTotal(heading)
            || heading.matches("(?i)(row|col\\w*)[ _.]?(sums?|totals?)|check( ?sum)?|all")
            || Role.TIME.heads(heading)
            || Role.DESCRIPTION.heads(heading));
  }

  private static boolean areNames(List<String> names) {
    return names.size() > 1
        && !names.contains("")
        && new HashSet<>(names).size() == names.size()
        && names.stream().noneMatch(name -> Cells.isNumber(name) && !name.matches("-?\\d+"));
  }

  /** Whether they count up by one from 0 or 1. */
  private static boolean areSerial(List<String> names) {
    List<Integer> numbers =
        names.stream()
            .map(SERIAL::matcher)
            .map(serial -> serial.matches() ? Integer.parseInt(serial.group(1)) : -1)
            .toList();
    return IntStream.of(0, 1)
        .anyMatch(
            start -> IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i) == start + i));
  }

  /**
   * Cuts the matrix out.
   *
   * @param top the index of its first row, be that a header or not
   * @param first the index of its first row of numbers
   * @param start the position of its first column of numbers
   */
  private Matrix matrix(
      int top,
      int first,
      String corner,
      List<String> headings,
      List<String> labels,
      List<Sheet.Row> block,
      int start) {
    return new Matrix(
        rows.subList(0, top),
        row(rows.get(top).line(), corner, headings),
        IntStream.range(0, block.size())
            .mapToObj(i -> row(block.get(i).line(), labels.get(i), Cells.from(block.get(i), start)))
            .toList(),
        rows.stream()
            .skip(first + (long) block.size())
            .map(
                row ->
                    start > 0 && Cells.indent(row) >= start - 1
                        ? new Sheet.Row(row.line(), Cells.from(row, start - 1))
                        : row)
            .toList());
  }

  private static Sheet.Row row(int line, String first, List<String> rest) {
    List<String> cells = new ArrayList<>(List.of(first));
    cells.addAll(rest);
    return new Sheet.Row(line, cells);
  }
}
