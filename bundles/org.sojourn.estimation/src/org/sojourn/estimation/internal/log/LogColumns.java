package org.sojourn.estimation.internal.log;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.io.Sheet;

/** Where a log keeps what: by the options, or else by the usual names in its header. */
final class LogColumns {
  private static final int MOST_TITLE_ROWS = 50;
  private static final List<String> TRIPLET = List.of("operation", "reliability", "safety");
  private static final List<String> FROM = List.of("from", "from state", "source");
  private static final List<String> TIMES = List.of("time", "t");

  private final Sheet.Row header;

  /** The header without units in brackets. */
  private final Sheet.Row bare;

  private final Sheet.Row first;
  private final Arguments arguments;
  private final Map<Role, int[]> columns = new EnumMap<>(Role.class);
  private final LogShape shape;

  private LogColumns(
      Sheet.Row header, Sheet.Row first, Arguments arguments, List<String> dimensions) {
    this.header = header;
    this.first = first;
    this.arguments = arguments;
    bare =
        new Sheet.Row(
            header.line(),
            header.cells().stream()
                .map(cell -> cell.replaceFirst("(?<=\\S) *[(\\[].*[)\\]]$", ""))
                .toList());
    for (Role role : Role.values()) {
      put(
          role,
          arguments.find(role.option()).map(this::named).orElseGet(() -> usual(role, dimensions)));
    }
    shape =
        arguments
            .find(LogOptions.SHAPE)
            .map(word -> LogShape.valueOf(word.toUpperCase(Locale.ROOT)))
            .orElseGet(this::guessShape);
    settle();
  }

  /** The first of the rows that passes as a header, or else the one that comes nearest. */
  static LogColumns guess(Sheet head, Arguments arguments, List<String> dimensions) {
    List<Sheet.Row> rows =
        Stream.concat(
                head.rows().stream(), Stream.generate(() -> new Sheet.Row(0, List.of())).limit(2))
            .toList();
    List<LogColumns> tries =
        IntStream.range(0, Math.min(MOST_TITLE_ROWS, rows.size() - 1))
            .mapToObj(i -> new LogColumns(rows.get(i), rows.get(i + 1), arguments, dimensions))
            .toList();
    return tries.stream()
        .filter(each -> each.lacking().isEmpty())
        .findFirst()
        .orElseGet(
            () ->
                Collections.max(
                    tries,
                    Comparator.<LogColumns>comparingInt(each -> each.columns.size())
                        .thenComparingInt(each -> each.header.cells().size())));
  }

  Sheet.Row header() {
    return header;
  }

  LogShape shape() {
    return shape;
  }

  boolean has(Role role) {
    return columns.containsKey(role);
  }

  int[] of(Role role) {
    return columns.get(role);
  }

  String title(Role role) {
    return Arrays.stream(of(role)).mapToObj(header::cell).collect(Collectors.joining(","));
  }

  /** The shape and the columns that are used, as options. */
  Map<String, String> asOptions() {
    Map<String, String> options = new HashMap<>(Map.of(LogOptions.SHAPE.name(), shape.word()));
    columns.keySet().forEach(role -> options.put(role.option().name(), title(role)));
    return options;
  }

  /** Throws a {@link StudyException} if a column is missing. */
  void check(Findings warnings) {
    lacking()
        .ifPresent(
            role -> {
              Optional<String> given =
                  arguments
                      .find(role.option())
                      .map(
                          text ->
                              Arrays.stream(text.split(","))
                                  .map(String::strip)
                                  .filter(name -> find(List.of(name)) < 0)
                                  .findFirst()
                                  .orElse(text));
              throw given
                  .map(
                      name ->
                          StudyException.at(
                              header.line(),
                              "there is no column " + Names.quote(name),
                              Names.suggest(name, header.cells())))
                  .orElseGet(
                      () ->
                          StudyException.at(
                              header.line(),
                              "no column has a usual name for the " + role.option().name(),
                              "Name it with --"
                                  + role.option().name()
                                  + ". The columns are: "
                                  + Names.list(header.cells())
                                  + "."));
            });
    if (first.cells().isEmpty()) {
      throw StudyException.at(header.line(), "the log has no rows", "");
    }
    if (!has(Role.UNIT)
        && header.cells().stream().filter(cell -> !cell.isEmpty()).count()
            > columns.values().stream().mapToInt(each -> each.length).sum()) {
      warnings.accept(
          Finding.warningAt(
              header.line(),
              "no column names the unit, so all rows count as one ship's",
              "If there are several, name their column with --unit."));
    }
  }

  /** Which columns were read, for the report. */
  String reading() {
    return "Read as "
        + shape.title()
        + ": "
        + columns.keySet().stream()
            .map(role -> role.option().name() + " from " + Names.quote(title(role)))
            .collect(Collectors.joining(", "))
        + ".";
  }

  private Optional<Role> lacking() {
    return Arrays.stream(Role.values())
        .filter(role -> isGiven(role) && !has(role))
        .findFirst()
        .or(() -> shape.lacks(columns.keySet()));
  }

  private boolean isGiven(Role role) {
    return arguments.find(role.option()).isPresent();
  }

  private LogShape guessShape() {
    boolean linked =
        has(Role.NEXT) && (isGiven(Role.NEXT) || find(FROM) >= 0 || find(List.of("to")) < 0);
    if (linked && hasStatus()) {
      return LogShape.LONG;
    }
    if (isTimestamped() && !(linked && (isNumber(Role.TIME) || isFrom()))) {
      return LogShape.EVENTS;
    }
    if (linked && (isFrom() || find(FROM) < 0 || isGiven(Role.NEXT))) {
      return LogShape.TRANSITIONS;
    }
    return Stream.of(Role.DURATION, Role.START, Role.END, Role.NEXT).anyMatch(this::has)
        ? LogShape.INTERVALS
        : LogShape.EVENTS;
  }

  private boolean hasStatus() {
    return has(Role.STATUS)
        && (isGiven(Role.STATUS) || first.cell(of(Role.STATUS)[0]).matches("(?i)[01]|true|false"));
  }

  private boolean isTimestamped() {
    return has(Role.TIME)
        && Stream.of(Role.NEXT, Role.DURATION, Role.START, Role.END).noneMatch(this::isGiven);
  }

  private boolean isFrom() {
    return has(Role.STATE) && of(Role.STATE)[0] == find(FROM);
  }

  private boolean isNumber(Role role) {
    return of(role).length == 1 && Times.isNumber(first.cell(of(role)[0]).replace(',', '.'));
  }

  /**
   * Some names mean one thing in one shape and another in the next. What the shape does not use is
   * let go.
   */
  private void settle() {
    if (shape == LogShape.LONG && !isGiven(Role.STATE) && find(FROM) >= 0) {
      put(Role.STATE, find(FROM));
    }
    if (shape == LogShape.INTERVALS
        && !has(Role.START)
        && !isFrom()
        && find(FROM) >= 0
        && has(Role.NEXT)) {
      put(Role.START, find(FROM));
      put(Role.END, of(Role.NEXT));
    }
    settleTimes();
  }

  private void settleTimes() {
    if (shape != LogShape.EVENTS
        && has(Role.TIME)
        && !Arrays.equals(of(Role.TIME), of(Role.DURATION))) {
      columns.putIfAbsent(
          isNumber(Role.TIME) && shape != LogShape.INTERVALS ? Role.DURATION : Role.START,
          of(Role.TIME));
    }
    if (has(Role.START) && has(Role.END) && !isGiven(Role.DURATION)) {
      columns.remove(Role.DURATION);
    }
    columns.keySet().removeIf(role -> !isGiven(role) && !uses(role));
  }

  private boolean uses(Role role) {
    return switch (role) {
      case UNIT, STATE -> true;
      case TIME -> shape == LogShape.EVENTS;
      case NEXT -> shape == LogShape.TRANSITIONS || shape == LogShape.LONG;
      case STATUS -> shape == LogShape.LONG;
      default -> shape != LogShape.EVENTS;
    };
  }

  private int[] usual(Role role, List<String> dimensions) {
    int[] parts =
        Stream.of(dimensions, TRIPLET)
            .map(this::all)
            .filter(found -> found.length > 0)
            .findFirst()
            .orElse(new int[0]);
    int[] split = all(List.of(role.option().name() + " date", role.option().name() + " time"));
    int single = find(role.names());
    if (role == Role.STATE && parts.length > 0 && find(List.of("state")) < 0) {
      return parts;
    }
    if (role == Role.TIME && single < 0) {
      return IntStream.of(find(List.of("date", "dates")), find(TIMES))
          .filter(column -> column >= 0)
          .toArray();
    }
    return split.length > 0 ? split : new int[] {single};
  }

  private int[] named(String text) {
    return find(List.of(text)) >= 0
        ? new int[] {find(List.of(text))}
        : all(Arrays.stream(text.split(",")).map(String::strip).toList());
  }

  /** The columns of all of these names, or none. */
  private int[] all(List<String> names) {
    int[] found = names.stream().mapToInt(name -> find(List.of(name))).toArray();
    return Arrays.stream(found).allMatch(column -> column >= 0) ? found : new int[0];
  }

  private int find(List<String> names) {
    return header.find(names) >= 0 ? header.find(names) : bare.find(names);
  }

  private void put(Role role, int... found) {
    if (found.length > 0 && found[0] >= 0) {
      columns.put(role, found);
    }
  }
}
