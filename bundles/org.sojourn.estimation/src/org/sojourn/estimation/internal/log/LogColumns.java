package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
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
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.table.Column;
import org.sojourn.core.table.TableAccount;

/** Where a log keeps what: by the options, or else by the usual names in its header. */
final class LogColumns {
  private static final int MOST_TITLE_ROWS = 50;

  private final TableAccount account;
  private final Sheet.Row header;
  private final Arguments arguments;
  private final Headings headings;
  private final Map<Role, int[]> columns = new EnumMap<>(Role.class);

  /** The columns that options name, whether or not the shape has a use for them. */
  private final Map<Role, int[]> given = new EnumMap<>(Role.class);

  private final int[] ignored;
  private final LogShape shape;

  private LogColumns(
      List<Sheet.Row> head, Sheet.Row header, Arguments arguments, List<String> dimensions) {
    this.header = header;
    this.arguments = arguments;
    account = new TableAccount(head, header);
    headings = new Headings(account.columns());
    ignored = arguments.find(LogOptions.IGNORE).map(headings::named).orElse(new int[0]);
    headings.setAside(ignored);
    for (Role role : Role.values()) {
      arguments
          .find(role.option())
          .map(headings::named)
          .filter(found -> found.length > 0)
          .ifPresent(found -> given.put(role, found));
    }
    columns.putAll(given);
    findUsual(dimensions);
    ShapeGuess guess = new ShapeGuess(this, headings);
    shape =
        arguments
            .find(LogOptions.SHAPE)
            .map(word -> LogShape.valueOf(word.toUpperCase(Locale.ROOT)))
            .orElseGet(guess::shape);
    settle(guess);
  }

  private void findUsual(List<String> dimensions) {
    Headings free = new Headings(account.columns());
    free.setAside(ignored);
    given.values().forEach(free::setAside);
    // A column 'unit' of hours and days names no ship.
    if (!isGiven(Role.DURATION_UNIT)) {
      put(Role.DURATION_UNIT, free.usual(Role.DURATION_UNIT, dimensions));
      free.setAside(columns.getOrDefault(Role.DURATION_UNIT, new int[0]));
    }
    for (Role role : Role.values()) {
      if (!isGiven(role) && role != Role.DURATION_UNIT) {
        put(role, free.usual(role, dimensions));
      }
    }
    boolean bounded =
        isGiven(Role.AFTER)
            || isGiven(Role.BEFORE)
            || has(Role.AFTER)
                && has(Role.BEFORE)
                && Stream.of(Role.DURATION, Role.TIME, Role.END).noneMatch(this::has);
    columns
        .keySet()
        .removeAll(
            bounded
                ? List.of(Role.DURATION, Role.TIME, Role.END)
                : List.of(Role.AFTER, Role.BEFORE));
    if (hasGapState()) {
      findCalls(free);
    } else if (isPanel() && !has(Role.NEXT)) {
      findVisits(free);
    }
  }

  private void findCalls(Headings free) {
    if (!isGiven(Role.STATE)
        && has(Role.STATE)
        && column(Role.STATE).heading().words().equals("from")
        && column(Role.STATE).holdsOnly(".*\\d.*")) {
      columns.remove(Role.STATE);
    }
    putIfAbsent(Role.START, free.findTime(FieldNames.ARRIVALS));
    putIfAbsent(Role.END, free.findTime(FieldNames.DEPARTURES));
    putIfAbsent(Role.START, free.findTime(FieldNames.STOPS));
    putIfAbsent(Role.END, free.findTime(FieldNames.RESTARTS));
  }

  private void findVisits(Headings free) {
    Stream.of(Role.DURATION, Role.START)
        .filter(role -> has(role) && !isGiven(role))
        .forEach(role -> putIfAbsent(Role.TIME, of(role)));
    putIfAbsent(Role.TIME, free.findTime(FieldNames.VISITS));
    putIfAbsent(Role.STATE, free.find(FieldNames.FINDINGS));
  }

  /** The first of the rows that passes as a header, or else the one that comes nearest. */
  static LogColumns guess(Sheet head, Arguments arguments, List<String> dimensions) {
    List<Sheet.Row> rows =
        head.rows().isEmpty() ? List.of(new Sheet.Row(0, List.of())) : head.rows();
    List<LogColumns> tries = new ArrayList<>();
    for (Sheet.Row row : rows.subList(0, Math.min(MOST_TITLE_ROWS, rows.size()))) {
      LogColumns candidate = new LogColumns(rows, row, arguments, dimensions);
      if (candidate.lacking().isEmpty()) {
        return candidate;
      }
      tries.add(candidate);
    }
    return Collections.max(
        tries,
        Comparator.<LogColumns>comparingInt(each -> each.columns.size())
            .thenComparingInt(each -> each.header.cells().size()));
  }

  TableAccount account() {
    return account;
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

  /** The first column of a role that it has. */
  Column column(Role role) {
    return account.columns().get(of(role)[0]);
  }

  /** The column of a role that has just one. */
  Optional<Column> single(Role role) {
    return has(role) && of(role).length == 1 ? Optional.of(column(role)) : Optional.empty();
  }

  /** Whether all holding times are in one state, as those of life data are. */
  boolean isOfOneState() {
    return shape == LogShape.LIFETIMES
        || single(Role.STATE)
            .filter(column -> column.values().stream().distinct().count() == 1)
            .isPresent();
  }

  boolean isGiven(Role role) {
    return arguments.find(role.option()).isPresent();
  }

  boolean hasGapState() {
    return arguments.find(LogOptions.GAP_STATE).isPresent();
  }

  boolean isPanel() {
    return arguments.get(LogOptions.METHOD).equals(LogOptions.PANEL);
  }

  /** The column of that heading or number, or else a {@link StudyException}. */
  int named(String name) {
    int[] found = headings.named(name);
    if (found.length != 1) {
      throw missing(name);
    }
    return found[0];
  }

  boolean isShapeGiven() {
    return arguments.find(LogOptions.SHAPE).isPresent();
  }

  boolean isIgnored(Column column) {
    return contains(ignored, column);
  }

  /** The role that an option gives the column. */
  Optional<Role> givenRole(Column column) {
    return given.keySet().stream().filter(role -> contains(given.get(role), column)).findFirst();
  }

  private static boolean contains(int[] indices, Column column) {
    return Arrays.stream(indices).anyMatch(index -> index == column.index());
  }

  String title(Role role) {
    return Arrays.stream(of(role))
        .mapToObj(index -> account.columns().get(index).title())
        .collect(Collectors.joining(","));
  }

  /** The shape and the columns that are used, as options. */
  Map<String, String> asOptions() {
    Map<String, String> options = new HashMap<>(Map.of(LogOptions.SHAPE.name(), shape.word()));
    columns.keySet().forEach(role -> options.put(role.option().name(), title(role)));
    return options;
  }

  /** Throws a {@link StudyException} if a column is missing. */
  void check() {
    if (ignored.length == 0 && arguments.find(LogOptions.IGNORE).isPresent()) {
      throw missing(arguments.get(LogOptions.IGNORE));
    }
    Optional<Role> lacking = lacking();
    if (lacking.isPresent()) {
      String name = lacking.get().option().name();
      throw arguments
          .find(lacking.get().option())
          .map(this::missing)
          .orElseGet(
              () ->
                  StudyException.at(
                      header.line(),
                      "no column has a usual name for the " + name,
                      "Name it with --"
                          + name
                          + (lacking.get() == Role.STATE && !has(Role.NEXT)
                              ? ", or give --shape lifetimes for life data, or --gap-state for a list of port calls or stoppages"
                              : "")
                          + ". The columns are: "
                          + Names.list(header.cells())
                          + "."));
    }
    for (Role role : columns.keySet()) {
      if (of(role).length > role.mostColumns()) {
        throw new UsageException(
            "--"
                + role.option().name()
                + " names more columns than it can read. Name "
                + (role.mostColumns() == 1 ? "one." : "one or two."));
      }
    }
  }

  private StudyException missing(String text) {
    String name =
        Arrays.stream(text.split(","))
            .map(String::strip)
            .filter(part -> headings.named(part).length == 0)
            .findFirst()
            .orElse(text);
    return StudyException.at(
        header.line(),
        "there is no column "
            + Names.quote(name)
            + (header.find(List.of(name)) < 0 ? "" : " that --ignore does not leave out"),
        Names.suggest(name, header.cells()));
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
        .filter(role -> isGiven(role) && !given.containsKey(role))
        .findFirst()
        .or(
            () ->
                hasGapState() && shape == LogShape.INTERVALS
                    ? callsLack()
                    : shape.lacks(columns.keySet()));
  }

  /** Gaps need dates, and the intervals between them need no state. */
  private Optional<Role> callsLack() {
    return has(Role.START) ? LogShape.LIFETIMES.lacks(columns.keySet()) : Optional.of(Role.START);
  }

  /**
   * Some names mean one thing in one shape and another in the next. What the shape does not use is
   * let go.
   */
  private void settle(ShapeGuess guess) {
    int from = headings.find(ShapeGuess.FROM);
    if (shape == LogShape.LONG && !isGiven(Role.STATE)) {
      put(Role.STATE, from);
    }
    if (shape == LogShape.INTERVALS
        && !has(Role.START)
        && !guess.isFrom()
        && !hasGapState()
        && from >= 0
        && has(Role.NEXT)) {
      put(Role.START, from);
      put(Role.END, of(Role.NEXT));
    }
    if (shape == LogShape.LIFETIMES) {
      settleLifetimes();
    } else if (has(Role.STATUS) && Arrays.equals(of(Role.STATE), of(Role.STATUS))) {
      columns.remove(Role.STATUS);
    }
    if (shape != LogShape.LIFETIMES) {
      putIfAbsent(
          Role.UNIT,
          IntStream.of(headings.find(FieldNames.UNITS))
              .filter(
                  found ->
                      given.values().stream()
                              .flatMapToInt(Arrays::stream)
                              .noneMatch(taken -> taken == found)
                          || Arrays.equals(given.get(Role.BY), new int[] {found}))
              .toArray());
    }
    settleTimes(guess);
    columns.keySet().removeIf(role -> !takes(role));
  }

  private void settleLifetimes() {
    if (!has(Role.STATUS) && !has(Role.CENSORED) && !isGiven(Role.STATE)) {
      single(Role.STATE)
          .filter(Endings::isPlainFlag)
          .ifPresent(column -> put(Role.STATUS, column.index()));
    }
    if (!isGiven(Role.DURATION) && !has(Role.AFTER)) {
      put(Role.DURATION, headings.findTime(Lifetimes.NAMES));
    }
  }

  private void settleTimes(ShapeGuess guess) {
    if (shape != LogShape.EVENTS && has(Role.TIME)) {
      columns.putIfAbsent(
          guess.numbers(Role.TIME).isPresent()
                  && shape != LogShape.INTERVALS
                  && !(isGiven(Role.TIME) && has(Role.END))
              ? Role.DURATION
              : Role.START,
          of(Role.TIME));
    }
    if (has(Role.START) && has(Role.END) && !isGiven(Role.DURATION)) {
      columns.remove(Role.DURATION);
    }
    if (has(Role.DURATION)) {
      columns.remove(Role.END);
    }
  }

  /** Whether the shape has a use for the role. */
  boolean takes(Role role) {
    return switch (role) {
      case UNIT, BY -> true;
      case STATE -> shape != LogShape.LIFETIMES;
      case TIME -> shape == LogShape.EVENTS;
      case NEXT -> shape == LogShape.TRANSITIONS || shape == LogShape.LONG;
      case STATUS -> shape == LogShape.LONG || shape.takesTallies();
      case CENSORED, COUNT, AFTER, BEFORE -> shape.takesTallies();
      case ENTRY -> shape.takesTallies() && hasAges();
      case DURATION_UNIT -> shape != LogShape.EVENTS && hasAges();
      case START ->
          shape != LogShape.EVENTS && (shape != LogShape.LIFETIMES || !has(Role.DURATION));
      default -> shape != LogShape.EVENTS;
    };
  }

  private boolean hasAges() {
    return has(Role.DURATION) || has(Role.AFTER) && !has(Role.START);
  }

  private void putIfAbsent(Role role, int... found) {
    if (!has(role) && !isGiven(role)) {
      put(role, found);
    }
  }

  private void put(Role role, int... found) {
    if (found.length > 0 && found[0] >= 0) {
      columns.put(role, found);
    }
  }
}
