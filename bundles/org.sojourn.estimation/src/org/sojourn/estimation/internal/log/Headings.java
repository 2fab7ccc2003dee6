package org.sojourn.estimation.internal.log;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.table.Column;
import org.sojourn.core.table.Heading;

/** Finds the columns of a log by name, among those that have not been set aside. */
final class Headings {
  private static final List<String> TRIPLET = List.of("operation", "reliability", "safety");
  private static final List<String> TIMES = List.of("time", "t");

  private final List<Column> columns;
  private final Set<Integer> aside = new HashSet<>();

  Headings(List<Column> columns) {
    this.columns = columns;
  }

  /** These columns are not found from now on. */
  void setAside(int... indices) {
    Arrays.stream(indices).forEach(aside::add);
  }

  /** The columns that an option names, by heading or else by number; none if one is missing. */
  int[] named(String text) {
    int[] found =
        (locate(text) >= 0 ? Stream.of(text) : Arrays.stream(text.split(",")))
            .map(String::strip)
            .mapToInt(this::locate)
            .toArray();
    return Arrays.stream(found).allMatch(column -> column >= 0) ? found : new int[0];
  }

  private int locate(String name) {
    int found = find(List.of(name));
    return found < 0 && name.matches("[1-9]\\d{0,3}") && Integer.parseInt(name) <= columns.size()
        ? Integer.parseInt(name) - 1
        : found;
  }

  /** The columns that have the role's usual names, and values that suit it. */
  int[] usual(Role role, List<String> dimensions) {
    int single = role.isOfTime() ? findTime(role.names()) : find(role.names());
    int[] found =
        switch (role) {
          case STATE ->
              Stream.of(dimensions, TRIPLET)
                  .map(this::all)
                  .filter(parts -> parts.length > 0 && find(List.of("state")) < 0)
                  .findFirst()
                  .orElse(new int[] {state(single)});
          case TIME ->
              single >= 0 && !columns.get(single).holdsOnly("\\d{1,2}:\\d\\d(:\\d\\d)?")
                  ? new int[] {single}
                  : new int[] {
                    find(List.of("date", "dates")), single >= 0 ? single : findTime(TIMES)
                  };
          case STATUS -> new int[] {flags(role, Endings::speaksOfCensoring)};
          case CENSORED -> new int[] {flags(role, column -> false)};
          case COUNT -> new int[] {single >= 0 && isCount(columns.get(single)) ? single : -1};
          case DURATION_UNIT ->
              new int[] {
                first(
                        column ->
                            column.holdsUnitsOfTime()
                                && (column.heading().mentions("units?|uo ?m|measure|timeunit")
                                    || column.heading().text().isEmpty()))
                    .orElse(single)
              };
          default -> {
            int[] split =
                all(List.of(role.option().name() + " date", role.option().name() + " time"));
            yield split.length > 0 ? split : new int[] {single};
          }
        };
    return IntStream.of(found).filter(column -> column >= 0).toArray();
  }

  /** Beside 'from' and 'to', another usual name is the state only if those two are times. */
  private int state(int named) {
    int from = find(ShapeGuess.FROM);
    if (from < 0 || from == named || find(Role.NEXT.names()) < 0) {
      return named;
    }
    boolean dated = columns.get(from).holdsOnly(".*\\d[-/.:, ]+\\w.*\\d.*|[-+.,\\de]+|\\d{8}.*");
    boolean timedElsewhere =
        Stream.of(Role.DURATION.names(), Role.START.names(), TIMES)
            .anyMatch(names -> findTime(names) >= 0);
    Column other = columns.get(named);
    boolean flagged =
        other.heading().words().equals("status")
            && (Endings.isFlag(other) || other.holdsOnly("[012]"));
    boolean ofArcs = find(List.of("from", "from state")) >= 0 && !dated;
    return ofArcs || timedElsewhere && flagged && columns.get(from).holdsOnly("\\d+")
        ? from
        : named;
  }

  /** One cell that is no number is a fault in the counts, and does not make the column another. */
  private static boolean isCount(Column column) {
    return column.values().stream().anyMatch(value -> Character.isDigit(value.charAt(0)))
        && column.heading().remark().isEmpty()
        && !column.countsRows();
  }

  private int flags(Role role, Predicate<Column> unmistakable) {
    return first(
            column ->
                new Sheet.Row(0, List.of(column.heading().words())).find(role.names()) >= 0
                    && Endings.isPlainFlag(column))
        .or(
            () ->
                first(
                    column ->
                        column.heading().mentions("status|state|outcome|result|finding|type")
                            && unmistakable.test(column)))
        .orElse(-1);
  }

  private Optional<Integer> first(Predicate<Column> test) {
    return columns.stream()
        .filter(column -> !aside.contains(column.index()) && test.test(column))
        .map(Column::index)
        .findFirst();
  }

  private int[] all(List<String> names) {
    int[] found = names.stream().mapToInt(name -> find(List.of(name))).toArray();
    return Arrays.stream(found).allMatch(column -> column >= 0) ? found : new int[0];
  }

  /** The column of the first of the names, whatever its heading has in brackets; or -1. */
  int find(List<String> names) {
    int exact = among(Heading::text, names);
    return exact >= 0 ? exact : among(Heading::words, names);
  }

  /** The same, where the heading may end in a unit of time. */
  int findTime(List<String> names) {
    return names.stream()
        .mapToInt(
            name ->
                find(List.of(name)) >= 0
                    ? find(List.of(name))
                    : among(Heading::name, List.of(name)))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  private int among(Function<Heading, String> part, List<String> names) {
    return new Sheet.Row(
            0,
            columns.stream()
                .map(column -> aside.contains(column.index()) ? "" : part.apply(column.heading()))
                .toList())
        .find(names);
  }
}
