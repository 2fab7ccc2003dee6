package org.sojourn.estimation.internal.log;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Option;
import org.sojourn.model.TimeUnit;

/** The options that say how to read a log. */
public final class LogOptions {
  static final String DAY_FIRST = "day-first";

  static final Option<String> DATES =
      Option.choice(
          "dates",
          "How to read a date such as 01/02/2024, or one that is a number.",
          List.of(DAY_FIRST, "month-first", "excel", "unix", "numbers"));
  static final Option<ZoneId> ZONE =
      Option.of(
          "zone",
          "ZONE",
          "The time zone of timestamps without an offset, such as Europe/Warsaw.",
          LogOptions::zone);
  static final Option<String> TIME_UNIT =
      Option.choice(
          "time-unit",
          "The unit of the results, and of plain numbers that the log gives no unit for; hour for timestamps, if left out.",
          TimeUnit.VALUES.stream().skip(1).map(TimeUnit::getLiteral).toList());
  static final Option<String> FIRST_STAY =
      Option.choice(
              "first-stay",
              "Whether each unit's first holding time counts, though the log may begin in its middle.",
              List.of("keep", "drop"))
          .orElse("keep");

  static final Option<String> SHAPE =
      Option.choice(
          "shape",
          "What a row is; by default its columns tell.",
          Arrays.stream(LogShape.values()).map(LogShape::word).toList());
  static final Option<Map<String, String>> MAP =
      Option.of(
          "map",
          "CODES",
          "States for codes, as in 0=sea,5=port or 9=censored; ais stands for the AIS navigational status codes.",
          StateCodes::mapping);
  static final Option<Double> MAX_GAP =
      Option.between(
          "max-gap",
          "A longer gap between samples or intervals ends a holding time as censored; in the unit of the durations.",
          0,
          Double.POSITIVE_INFINITY);
  static final Option<String> LOOPS =
      Option.choice(
          "loops", "How to read a row whose next state is its own.", List.of("censored", "steps"));
  static final Option<String> INCOMPLETE =
      Option.choice(
              "incomplete",
              "Whether a row that lacks a value is an error, or is skipped with a warning.",
              List.of("refuse", "skip"))
          .orElse("refuse");

  static final Option<String> IGNORE =
      Option.text(
          "ignore",
          "COLUMNS",
          "Columns to leave out without a word, by heading or by number, as A,B,C.");

  static final Option<List<RowFilter.Condition>> FILTER =
      Option.of(
          "filter",
          Option.ROWS,
          "Read only the rows with this value, or with COLUMN!=VALUE only those without it; repeatable.",
          RowFilter::conditions);
  static final Option<String> GAP_STATE =
      Option.text(
          "gap-state",
          "NAME",
          "The state between one unit's intervals, such as sea between port calls, or running between stoppages.");

  /** The value of {@link #METHOD} for which no holding times are read, but steps between visits. */
  public static final String PANEL = "panel";

  /** The estimator. */
  public static final Option<String> METHOD =
      Option.choice(
              "method",
              "The estimator: probabilities with laws, racing clocks, means of complete holding times only, or a Markov process that is seen only at visits.",
              List.of("mixture", "competing", "counts", PANEL))
          .orElse("mixture");

  /** Those that have no effect on some logs. */
  static final List<Option<?>> OCCASIONAL =
      List.of(TIME_UNIT, DATES, ZONE, MAX_GAP, FIRST_STAY, LOOPS, GAP_STATE);

  private LogOptions() {}

  /** All of them. */
  public static List<Option<?>> all() {
    return Stream.<Option<?>>concat(
            Arrays.stream(Role.values()).map(Role::option),
            Stream.of(
                IGNORE,
                FILTER,
                SHAPE,
                GAP_STATE,
                MAP,
                TIME_UNIT,
                DATES,
                ZONE,
                MAX_GAP,
                FIRST_STAY,
                LOOPS,
                INCOMPLETE))
        .toList();
  }

  private static ZoneId zone(String text) {
    try {
      return ZoneId.of(text.strip());
    } catch (DateTimeException unknown) {
      throw new IllegalArgumentException("there is no such time zone", unknown);
    }
  }
}
