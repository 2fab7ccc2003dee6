package org.sojourn.estimation.internal.log;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.data.DataFiles;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.ledger.Verdict;
import org.sojourn.core.table.Column;
import org.sojourn.core.table.Heading;

/** Judges a column of a log that was not used, by its heading and its first values. */
final class UnusedColumns {
  private static final String OF_COUNT =
      "counts?|freq\\w*|qty|quantity|tally|occurrences?|multiplicity|repeats|repetitions|replicates|cases|how many|anzahl|liczba";
  private static final String WHOLE_OF_COUNT =
      "n|nr|num|number|weights?|times|stays|units|items|calls|observations|obs|(number|no|nr|num|n) (?!.*(crew|passengers|pax|persons)).*";
  private static final String OF_ENTRY =
      "entry|entered|trunc\\w*|age (at|when|on)|(start\\w*|initial|install\\w*) age|prior|previous|already|first seen|observed from"
          + "|(at|before) (start|purchase|install\\w*)";
  private static final String OF_BOUNDS =
      "lower|upper|left|right|after|before|inspect\\w*|last (seen|ok|good|check\\w*)|interval|min|max";
  private static final String CLOCK = "\\d{1,2}:\\d\\d(:\\d\\d)?( ?[ap]m)?";

  private final LogColumns columns;
  private final Times times;
  private final boolean ofHoldingTimes;

  UnusedColumns(LogColumns columns, Times times) {
    this.columns = columns;
    this.times = times;
    ofHoldingTimes = columns.shape() != LogShape.EVENTS;
  }

  Verdict judge(Column column) {
    if (columns.isIgnored(column) || column.title().equals(DataFiles.FILE_COLUMN)) {
      return Verdict.DECORATION;
    }
    return Stream.<Function<Column, Optional<Verdict>>>of(
            this::named,
            this::twin,
            this::lifecycle,
            this::censoring,
            this::count,
            this::entry,
            this::unitOfTime,
            this::length,
            this::clock,
            this::identity)
        .flatMap(test -> test.apply(column).stream())
        .findFirst()
        .orElseGet(
            () ->
                new Verdict.LeftOut(
                    (columns.shape().takesTallies()
                            ? "Give --status, --censored, --count or --entry if one of those fits. "
                            : "")
                        + "To leave columns out without this warning, list them with --ignore."));
  }

  private Optional<Verdict> named(Column column) {
    return columns
        .givenRole(column)
        .map(
            role -> {
              String cause =
                  "--"
                      + role.option().name()
                      + " has no effect on this log, which is read as "
                      + columns.shape().title();
              return role.ordinal() < Role.STATUS.ordinal()
                  ? new Verdict.LeftOut("The option " + cause + ".")
                  : new Verdict.Refused(
                      "cannot be used, as " + cause, needs(role) + ", or leave the option out.");
            });
  }

  private Optional<Verdict> lifecycle(Column column) {
    return Optional.<Verdict>of(
            new Verdict.LeftOut(
                "Every event was read as the entry to its state, whether it starts or completes an activity. To read one kind alone, give --filter "
                    + column.title()
                    + "=start."))
        .filter(any -> column.title().equals("lifecycle:transition"));
  }

  private Optional<Verdict> twin(Column column) {
    return columns.account().columns().stream()
        .filter(
            other ->
                other.isUsed()
                    && !column.heading().name().isEmpty()
                    && other.heading().name().equals(column.heading().name()))
        .filter(
            other ->
                other.title().equals(column.title())
                    || columns.givenRole(other).isEmpty()
                        && other.holdsNumbers()
                        && !agree(column, other))
        .filter(other -> !other.cells().equals(column.cells()))
        .findFirst()
        .map(
            other ->
                new Verdict.Refused(
                    "has the name of column " + (other.index() + 1) + " but other values",
                    "Rename or delete one of the two, or leave one out by its number, as in --ignore "
                        + (column.index() + 1)
                        + "."));
  }

  private Optional<Verdict> censoring(Column column) {
    return refuse(
        new CensoringSigns(columns).areIn(column),
        column,
        "may tell which stays are censored",
        columns.shape().takesTallies()
            ? "Give "
                + Doubts.option(Role.STATUS, column)
                + " if 1 or yes means that the holding time ended, or "
                + Doubts.option(Role.CENSORED, column)
                + " if it means that it did not"
            : needs(Role.STATUS));
  }

  private Optional<Verdict> count(Column column) {
    Heading heading = column.heading();
    boolean named =
        heading.mentions(OF_COUNT)
            || heading.text().startsWith("#")
            || heading.remark().isEmpty() && heading.words().matches(WHOLE_OF_COUNT);
    // Life data may count its items under any noun, and then has rows that stand for one.
    boolean tallies =
        columns.isOfOneState()
            && !columns.has(Role.UNIT)
            && !columns.has(Role.COUNT)
            && column.holdsOnly("[1-9]\\d*")
            && column.values().contains("1")
            && !heading.mentions("id|serial|no|item|unit|group|batch|type|class");
    return refuse(
        ofHoldingTimes
            && (named || tallies)
            && column.holdsOnly("[\\d., ]+")
            && !column.holdsOnly("1")
            && (!column.countsRows() || heading.mentions(OF_COUNT)),
        column,
        "may say how many stays each row stands for",
        offer(Role.COUNT, column));
  }

  private Optional<Verdict> entry(Column column) {
    Heading heading = column.heading();
    boolean ages =
        ofHoldingTimes && column.holdsNumbers() && !column.holdsOnly("0") && !column.countsRows();
    return refuse(
            ages
                && (heading.mentions(OF_ENTRY) && !heading.mentions("no|number|id|state")
                    || columns.isOfOneState() && (heading.mentions("age") || startsLate(column))),
            column,
            "may hold the ages at which units came under observation (left truncation)",
            offer(Role.ENTRY, column))
        .or(
            () ->
                refuse(
                    ages
                        && !columns.has(Role.AFTER)
                        && heading.mentions(OF_BOUNDS)
                        && !heading.mentions("speed|draught|draft|wind|temp\\w*|load"),
                    column,
                    "may bound a time that is known only between two inspections",
                    columns.shape().takesTallies()
                        ? "If so, name the two ages with --after and --before"
                        : needs(Role.AFTER)));
  }

  /** Whether it is 0 for some lifetimes, and for the others a time before their end. */
  private boolean startsLate(Column column) {
    return column.values().contains("0")
        && !column.holdsOnly("\\d")
        && !column.countsRows()
        && columns
            .single(Role.DURATION)
            .filter(
                lengths ->
                    IntStream.range(0, column.cells().size())
                        .allMatch(
                            row ->
                                Column.number(column.cells().get(row))
                                    <= Column.number(lengths.cells().get(row))))
            .isPresent();
  }

  private Optional<Verdict> unitOfTime(Column column) {
    return refuse(
        column.holdsUnitsOfTime() && times.hasPlainNumbers(),
        column,
        "may give each row's unit of time",
        offer(Role.DURATION_UNIT, column));
  }

  /**
   * A second duration may be a part of the first, as minutes are beside hours, or the right one.
   */
  private Optional<Verdict> length(Column column) {
    boolean named =
        new Sheet.Row(0, List.of(column.heading().name()))
                .find(ofHoldingTimes ? Role.DURATION.names() : Role.DURATION.names().subList(0, 4))
            >= 0;
    if (!ofHoldingTimes) {
      return refuse(
          named && column.holdsOnly("\\d.*") && !repeatsTimes(column),
          column,
          "may say how long each row's state lasted, but disagrees with the time to the next row",
          "Give " + Doubts.option(Role.DURATION, column) + " to read the rows as intervals");
    }
    boolean rival =
        (named || column.heading().name().matches("time|t"))
            && column.holdsNumbers()
            && !column.holdsOnly("0")
            && columns
                .single(Role.DURATION)
                .filter(
                    used ->
                        !agree(column, used)
                            && (columns.givenRole(used).isEmpty() || isUnitAlone(column)))
                .isPresent();
    return refuse(
        rival && !new Series(column, columns.single(Role.UNIT)).looksLikeClock(),
        column,
        "may be the duration, or a part of it",
        "Put each whole duration in one column, and name that with --duration");
  }

  private static boolean isUnitAlone(Column column) {
    return column.heading().unit().isPresent()
        && column.heading().name().equals(column.heading().words());
  }

  private Optional<Verdict> clock(Column column) {
    Optional<Role> dated =
        Stream.of(Role.TIME, Role.START)
            .filter(columns::has)
            .filter(any -> times.hasDates())
            .findFirst();
    if (dated.isEmpty()) {
      return Optional.empty();
    }
    boolean datesAlone =
        columns.single(dated.get()).filter(used -> used.holdsOnly("[^:]*")).isPresent();
    boolean ofDay =
        column.holdsOnly(CLOCK) && !column.heading().mentions("duration")
            || column.heading().words().matches("hour|time|time of day|clock");
    boolean zones =
        column.heading().mentions("zone|timezone|tz|offset|zd")
            && column.holdsOnly("(utc|gmt)? ?[-+]?\\d[\\d:.]*|[a-z]{1,4}|\\w+/\\w+")
            && column.values().stream().distinct().count() > 1
            && !column.holdsOnly("[a-z]");
    return refuse(
            datesAlone && ofDay && !column.values().isEmpty(),
            column,
            "may hold the time of day",
            "Name it after the date, as in --"
                + dated.get().option().name()
                + " \""
                + columns.title(dated.get())
                + ","
                + column.title()
                + "\"")
        .or(
            () ->
                refuse(
                    zones && !columns.title(dated.get()).matches("(?i).*(utc|gmt).*"),
                    column,
                    "may give each row's time zone",
                    "Write the offset in each timestamp, as in 2024-01-13 06:00+02:00"));
  }

  /** Trips or engines that are numbered anew on each ship would be taken for one another. */
  private Optional<Verdict> identity(Column column) {
    Optional<Column> unit =
        columns
            .single(Role.UNIT)
            .filter(
                used -> columns.givenRole(used).isEmpty() && !used.heading().mentions("mmsi|imo"));
    if (unit.isEmpty()
        || !column.heading().words().matches("(ship|vessel)( (id|name))?|mmsi|imo")
        || unit.get().heading().mentions("ship|vessel")) {
      return Optional.empty();
    }
    return refuse(
        !column.isFixedBy(unit.get()) && column.values().stream().distinct().count() > 1,
        column,
        "tells apart rows that have the same " + Names.quote(unit.get().title()),
        "Give --unit \"" + column.title() + "," + unit.get().title() + "\"");
  }

  /** Whether two columns of numbers say the same, perhaps in other units. */
  private static boolean agree(Column one, Column other) {
    return areAlike(
        IntStream.range(0, one.cells().size())
            .mapToDouble(
                row -> Column.number(one.cells().get(row)) / Column.number(other.cells().get(row)))
            .toArray());
  }

  /** Whether a column of durations says what the times of the events do. */
  private boolean repeatsTimes(Column column) {
    List<Sheet.Row> rows = columns.account().sample();
    double[] points = new double[rows.size()];
    try (Rows.Cursor row = Rows.over(rows.iterator(), () -> {})) {
      for (int i = 0; row.next(); i++) {
        points[i] =
            Arrays.stream(columns.of(Role.TIME))
                    .anyMatch(part -> LogTable.isMissing(row.cell(part)))
                ? Double.NaN
                : times.point(row, Role.TIME);
      }
    }
    double[] lengths = column.cells().stream().mapToDouble(Lengths::roughly).toArray();
    List<Series.Step> steps = new Series(column, columns.single(Role.UNIT)).steps();
    return Stream.<Function<Series.Step, Integer>>of(Series.Step::from, Series.Step::to)
        .anyMatch(
            side ->
                areAlike(
                    steps.stream()
                        .mapToDouble(
                            step ->
                                lengths[side.apply(step)]
                                    / (points[step.to()] - points[step.from()]))
                        .toArray()));
  }

  /** Whether most of the ratios are within a tenth of their median, which allows for rounding. */
  private static boolean areAlike(double[] ratios) {
    double[] sorted =
        Arrays.stream(ratios).filter(ratio -> !Double.isNaN(ratio)).sorted().toArray();
    return Arrays.stream(sorted)
            .filter(ratio -> Math.abs(ratio / sorted[sorted.length / 2] - 1) < 0.1)
            .count()
        >= 0.7 * sorted.length;
  }

  private String offer(Role role, Column column) {
    return columns.takes(role) ? "If so, give " + Doubts.option(role, column) : needs(role);
  }

  private static String needs(Role role) {
    return switch (role) {
      case DURATION_UNIT -> "Write all times in one unit";
      case ENTRY ->
          "To use it, give a row for each stay with its next state, and its whole age as the duration";
      default ->
          "To use it, give a row for each stay with its next state, or give --shape lifetimes for life data";
    };
  }

  private static Optional<Verdict> refuse(
      boolean condition, Column column, String cause, String cure) {
    return condition
        ? Optional.of(
            new Verdict.Refused(
                cause,
                cure + ". If it does not matter, give --ignore " + Doubts.typed(column) + "."))
        : Optional.empty();
  }
}
