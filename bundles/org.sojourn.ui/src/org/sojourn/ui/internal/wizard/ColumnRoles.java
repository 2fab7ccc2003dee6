package org.sojourn.ui.internal.wizard;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.io.Sheet;

/** The role of each column of a log, as the options and the estimator's guesses have it. */
final class ColumnRoles {
  private static final String IGNORE = "ignore";
  private static final Set<String> OF_TIME = Set.of("time", "start", "end");
  private static final String CLOCK = "(?i)\\d{1,2}[:.]?\\d\\d(:\\d\\d)?( ?[ap]m)?";

  private final LogImport work;
  private final Map<String, String> guesses;
  private final Sheet.Row header;
  private final List<Sheet.Row> rows;

  ColumnRoles(LogImport work, LogImport.Preview preview) {
    this.work = work;
    guesses = preview.guesses();
    List<String> named =
        work.roles().stream().flatMap(role -> Arrays.stream(text(role).split(","))).toList();
    header =
        preview.head().rows().stream()
            .max(
                Comparator.<Sheet.Row>comparingLong(
                        row ->
                            row.cells().stream()
                                .filter(cell -> !cell.isEmpty() && named.contains(cell))
                                .count())
                    .thenComparingInt(row -> row.cells().size()))
            .orElse(new Sheet.Row(0, List.of()));
    rows = preview.head().rows().stream().filter(row -> row.line() > header.line()).toList();
  }

  /** The header, and the rows under it. */
  List<Sheet.Row> rows() {
    return Stream.concat(Stream.of(header), rows.stream()).toList();
  }

  private String text(Option<?> role) {
    return work.text(role.name()).isEmpty()
        ? guesses.getOrDefault(role.name(), "")
        : work.text(role.name());
  }

  private List<Integer> columns(String text) {
    if (header.cells().contains(text) && !text.isEmpty()) {
      return List.of(header.cells().indexOf(text));
    }
    return Arrays.stream(text.split(","))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .map(
            name ->
                header.find(List.of(name)) < 0 && name.matches("\\d{1,4}")
                    ? Integer.parseInt(name) - 1
                    : header.find(List.of(name)))
        .filter(column -> column >= 0)
        .toList();
  }

  /** By its heading, or by its number if that would not tell it from the others. */
  private void set(String option, Stream<Integer> columns) {
    work.set(
        option,
        columns
            .map(
                column ->
                    header.cell(column).matches("[^,]+")
                            && header.find(List.of(header.cell(column))) == column
                        ? header.cell(column)
                        : String.valueOf(column + 1))
            .collect(Collectors.joining(",")));
  }

  Optional<Option<?>> of(int column) {
    return work.roles().stream()
        .sorted(Comparator.comparing(role -> work.text(role.name()).isEmpty()))
        .filter(role -> columns(text(role)).contains(column))
        .findFirst();
  }

  boolean isLeftOut(int column) {
    return columns(work.text(IGNORE)).contains(column);
  }

  /** The role leaves the column that had it, unless one has the date and this the time of day. */
  void give(int column, Option<?> role) {
    List<Integer> others = columns(text(role)).stream().filter(other -> other != column).toList();
    boolean joins =
        OF_TIME.contains(role.name())
            && others.size() == 1
            && holdsClock(column)
            && !holdsClock(others.get(0));
    release(column);
    set(role.name(), joins ? Stream.of(others.get(0), column) : Stream.of(column));
  }

  private boolean holdsClock(int column) {
    return !rows.isEmpty() && rows.get(0).cell(column).matches(CLOCK);
  }

  /** A column that would be guessed at again is left out, whether that was asked for or not. */
  void take(int column, boolean leftOut) {
    boolean had = of(column).isPresent();
    release(column);
    if (leftOut || had) {
      set(IGNORE, Stream.concat(columns(work.text(IGNORE)).stream(), Stream.of(column)));
    }
  }

  private void release(int column) {
    Stream.concat(work.roles().stream().map(Option::name), Stream.of(IGNORE))
        .filter(option -> columns(work.text(option)).contains(column))
        .forEach(
            option ->
                set(option, columns(work.text(option)).stream().filter(other -> other != column)));
  }
}
