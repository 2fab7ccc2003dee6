package org.sojourn.estimation.internal.log;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.table.Column;

/** Tells the shape of a log from the columns that it has, and from their first values. */
record ShapeGuess(LogColumns columns, Headings headings) {
  static final List<String> FROM = List.of("from", "from state", "source");

  LogShape shape() {
    boolean linked = isLinked();
    if (columns.hasGapState()) {
      return LogShape.INTERVALS;
    }
    if (columns.has(Role.AFTER) || columns.has(Role.BEFORE)) {
      return linked ? LogShape.TRANSITIONS : LogShape.LIFETIMES;
    }
    if (columns.isPanel()) {
      return linked ? LogShape.TRANSITIONS : LogShape.EVENTS;
    }
    return byValues(linked);
  }

  private LogShape byValues(boolean linked) {
    boolean hasFrom = headings.find(FROM) >= 0;
    if (linked && isLongForm()) {
      return LogShape.LONG;
    }
    if (!columns.has(Role.NEXT) && isLifeData()) {
      return LogShape.LIFETIMES;
    }
    if (isTimestamped() && !(linked && (numbers(Role.TIME).isPresent() || isFrom()))) {
      return LogShape.EVENTS;
    }
    if (linked && (isFrom() || !hasFrom || columns.isGiven(Role.NEXT))) {
      return LogShape.TRANSITIONS;
    }
    return Stream.of(Role.DURATION, Role.START, Role.END, Role.NEXT).anyMatch(columns::has)
        ? LogShape.INTERVALS
        : LogShape.EVENTS;
  }

  /** A column 'to' without one 'from' is more likely the end of an interval than the next state. */
  private boolean isLinked() {
    return columns.has(Role.NEXT)
        && (columns.isGiven(Role.NEXT)
            || headings.find(FROM) >= 0
            || headings.find(List.of("to")) < 0);
  }

  /** Whether the states are in the column 'from'. */
  boolean isFrom() {
    return columns.has(Role.STATE) && columns.of(Role.STATE)[0] == headings.find(FROM);
  }

  Optional<Column> numbers(Role role) {
    return columns
        .single(role)
        .filter(
            column ->
                column.values().stream()
                    .limit(1)
                    .anyMatch(first -> !Double.isNaN(Column.number(first))));
  }

  private boolean isTimestamped() {
    return columns.has(Role.TIME)
        && !(columns.has(Role.END)
            && !columns.isGiven(Role.TIME)
            && !columns.column(Role.END).holdsOnly("[01]")
            && columns.column(Role.END).holdsOnly(".*\\d.*"))
        && Stream.of(Role.NEXT, Role.DURATION, Role.START, Role.END).noneMatch(columns::isGiven);
  }

  /**
   * The long form has a row for each arc that a holding time could take, so rows share their
   * holding time.
   */
  private boolean isLongForm() {
    if (columns.single(Role.STATUS).filter(Endings::isYesOrNo).isEmpty()
        || Stream.of(Role.CENSORED, Role.COUNT, Role.ENTRY).anyMatch(columns::has)) {
      return false;
    }
    if (columns.has(Role.UNIT) && columns.has(Role.START)) {
      return true;
    }
    List<Column> keys =
        Stream.concat(
                Stream.of(Role.UNIT, Role.DURATION, Role.TIME, Role.START, Role.END)
                    .flatMap(role -> columns.single(role).stream()),
                Stream.of(
                        headings.find(FROM) >= 0
                            ? Optional.of(columns.account().columns().get(headings.find(FROM)))
                            : columns.single(Role.STATE))
                    .flatMap(Optional::stream))
            .toList();
    List<String> nexts = columns.column(Role.NEXT).cells();
    Map<List<String>, Set<String>> arcs = new HashMap<>();
    for (int row = 0; row < nexts.size(); row++) {
      int here = row;
      arcs.computeIfAbsent(
              keys.stream().map(column -> column.cells().get(here)).toList(),
              any -> new HashSet<>())
          .add(nexts.get(row));
    }
    long shared = arcs.values().stream().filter(targets -> targets.size() > 1).count();
    return headings.find(List.of("trans")) >= 0
        || shared > (columns.has(Role.UNIT) ? 0 : 0.3 * arcs.size());
  }

  private boolean isLifeData() {
    Optional<Column> states =
        columns.has(Role.STATE) ? Optional.of(columns.column(Role.STATE)) : Optional.empty();
    if (columns.isGiven(Role.STATE)
        || states.filter(column -> !Endings.isFlag(column)).isPresent()) {
      return false;
    }
    int life = headings.findTime(Lifetimes.NAMES);
    if (life >= 0) {
      return columns.account().columns().get(life).values().stream()
          .limit(1)
          .anyMatch(first -> first.matches("[\\d.].*"));
    }
    Optional<Column> flags =
        states.or(() -> columns.single(Role.STATUS)).or(() -> columns.single(Role.CENSORED));
    if (states.isEmpty() && (columns.isGiven(Role.STATUS) || columns.isGiven(Role.CENSORED))) {
      return true;
    }
    return flags.filter(column -> marksLifetimes(column, states.isPresent())).isPresent();
  }

  private boolean marksLifetimes(Column flags, boolean mayBeStates) {
    Optional<Column> lengths =
        columns.has(Role.TIME) && numbers(Role.TIME).isEmpty()
            ? Optional.empty()
            : columns.single(Role.DURATION).or(() -> numbers(Role.TIME));
    Optional<Column> units = columns.single(Role.UNIT);
    if (columns.has(Role.START) && columns.has(Role.END)) {
      return !mayBeStates
          || Endings.isUnmistakable(flags)
          || units.isPresent()
              && flags.values().size() > 1
              && new Series(flags, units).hasSingleRows();
    }
    return lengths.filter(times -> Lifetimes.areIn(times, flags, units, mayBeStates)).isPresent();
  }
}
