package org.sojourn.estimation.internal.log;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.table.Column;

/**
 * Checks by their first values that the columns which were found by name are what their names
 * suggest. Naming a column with its option settles the doubt.
 */
final class Doubts {
  private final LogColumns columns;
  private final Findings warnings;
  private final int line;

  Doubts(LogColumns columns, Findings warnings) {
    this.columns = columns;
    this.warnings = warnings;
    line = columns.header().line();
  }

  void check() {
    guessed(Role.DURATION)
        .filter(any -> !columns.has(Role.START) && !columns.has(Role.COUNT) && !columns.isPanel())
        .ifPresent(this::checkDurations);
    guessed(Role.TIME).ifPresent(this::checkTimes);
    guessed(Role.START).ifPresent(this::checkStarts);
    if (!columns.isShapeGiven() && !columns.isPanel() && !columns.hasGapState()) {
      checkFlags();
    }
    if (columns.shape() == LogShape.TRANSITIONS && !columns.isOfOneState()) {
      Stream.of(Role.STATUS, Role.CENSORED)
          .filter(role -> !columns.isGiven(role))
          .forEach(role -> columns.single(role).ifPresent(column -> checkArcFlags(role, column)));
    }
  }

  private Optional<Column> guessed(Role role) {
    return columns.single(role).filter(column -> !columns.isGiven(role) && column.holdsNumbers());
  }

  private void checkDurations(Column column) {
    // The holding times of one state are often listed from the shortest to the longest.
    if (!columns.has(Role.UNIT) && columns.isOfOneState()) {
      return;
    }
    Series series = new Series(column, columns.single(Role.UNIT));
    String cause =
        "the numbers in "
            + column.label()
            + " only rise or only fall from row to row, like a running clock and not like durations";
    String mend =
        (columns.shape() == LogShape.INTERVALS
                ? "If they date the rows, give " + option(Role.TIME, column)
                : "If they date the rows, put their differences in the column")
            + "; if they are durations, give "
            + option(Role.DURATION, column)
            + ".";
    if (series.looksLikeClock()) {
      throw StudyException.at(line, cause, mend);
    }
    if (series.chanceOfOrder() < 0.05) {
      warnings.accept(Finding.warningAt(line, cause, mend));
    }
  }

  private void checkTimes(Column column) {
    Series series = new Series(column, columns.single(Role.UNIT));
    if (!columns.isShapeGiven()
        && !column.heading().mentions("date\\w*|\\w*stamp")
        && series.jumpsAbout()
        && !series.sortsIntoHistory(columns.column(Role.STATE))) {
      throw StudyException.at(
          line,
          "the numbers in "
              + column.label()
              + " go up and down from row to row, like durations and not like a clock",
          "If they are durations, give "
              + option(Role.DURATION, column)
              + "; if they date the rows, give "
              + option(Role.TIME, column)
              + (columns.has(Role.UNIT) ? "." : ", and name any column of ships with --unit."));
    }
  }

  private void checkStarts(Column column) {
    boolean ages =
        columns.shape() == LogShape.LIFETIMES
            || column.heading().mentions("entry") && columns.isOfOneState();
    if (ages && !column.holdsOnly("0([.,]0*)?")) {
      throw StudyException.at(
          line,
          column.label()
              + " may hold the age at which each unit came under observation, or the time at which its holding time began",
          "For ages, give "
              + option(Role.ENTRY, column)
              + " and name the whole age with --duration; for times, give "
              + option(Role.START, column)
              + ". If it is the last inspection before the end, give "
              + option(Role.AFTER, column)
              + " and name the next with --before.");
    }
  }

  /** A time with a flag can be a lifetime, or a moment at which something was switched. */
  private void checkFlags() {
    if (columns.shape() == LogShape.LIFETIMES) {
      Optional<Column> flags =
          columns
              .single(Role.STATUS)
              .filter(any -> !columns.isGiven(Role.STATUS) && !columns.has(Role.UNIT));
      flags
          .filter(
              column ->
                  column.heading().mentions("status|state|mode") && !Endings.isUnmistakable(column))
          .ifPresent(
              column ->
                  warnings.accept(
                      Finding.warningAt(
                          line,
                          "each row was read as the lifetime of one item, which failed unless "
                              + Names.quote(column.title())
                              + " says that it is censored",
                          "Confirm that with --shape lifetimes. If the column holds the states of one history, give "
                              + option(Role.STATE, column)
                              + ".")));
    } else if (!columns.has(Role.NEXT) && !columns.isGiven(Role.STATE)) {
      boolean plainNumbers =
          columns
              .single(Role.TIME)
              .or(() -> columns.single(Role.DURATION))
              .filter(Column::holdsNumbers)
              .isPresent();
      columns
          .single(Role.STATE)
          .filter(
              column ->
                  Endings.speaksOfCensoring(column) && !columns.has(Role.UNIT)
                      || plainNumbers
                          && column.heading().words().equals("status")
                          && Endings.isFlag(column))
          .ifPresent(
              column ->
                  warnings.accept(
                      Finding.warningAt(
                          line,
                          "the values in "
                              + column.label()
                              + " were read as states, and not as marks of failure and censoring",
                          "Confirm that with "
                              + option(Role.STATE, column)
                              + ". If each row is a lifetime, give --shape lifetimes.")));
    }
  }

  /** A column 'failure' may only say which arcs are failures, and then censors nothing. */
  private void checkArcFlags(Role role, Column flags) {
    Map<List<String>, Set<String>> byArc = new HashMap<>();
    for (int row = 0; row < flags.cells().size(); row++) {
      String state = columns.column(Role.STATE).cells().get(row);
      String next = columns.column(Role.NEXT).cells().get(row);
      if (!LogTable.isMissing(next)
          && !next.equals(state)
          && !next.matches("(?i)" + Endings.CENSORING)) {
        byArc
            .computeIfAbsent(List.of(state, next), any -> new HashSet<>())
            .add(flags.cells().get(row));
      }
    }
    if (!flags.heading().mentions("\\w*censored")
        && byArc.values().stream().allMatch(values -> values.size() == 1)
        && byArc.values().stream().distinct().count() > 1) {
      throw StudyException.at(
          line,
          flags.label()
              + " may tell which stays are censored, or only mark some of the arcs, as it is the same in all rows of each",
          "Give "
              + option(role, flags)
              + " for the first, or --ignore "
              + typed(flags)
              + " for the second.");
    }
  }

  /** As it is typed. */
  static String option(Role role, Column column) {
    return "--" + role.option().name() + " " + typed(column);
  }

  static String typed(Column column) {
    return column.title().matches("[\\w.]+") ? column.title() : '"' + column.title() + '"';
  }
}
