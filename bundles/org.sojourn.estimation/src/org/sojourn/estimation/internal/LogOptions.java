package org.sojourn.estimation.internal;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.sojourn.core.analysis.Option;
import org.sojourn.model.TimeUnit;

/** The options that say how to read a log. */
final class LogOptions {
  static final String DAY_FIRST = "day-first";

  static final Option<String> UNIT =
      Option.text("unit", "COLUMN", "The column that tells ships or trips apart.");
  static final Option<String> STATE = Option.text("state", "COLUMN", "The column of the states.");
  static final Option<String> TIME =
      Option.text("time", "COLUMN", "The column of the timestamps, or two as DATE,TIME.");
  static final Option<String> DATES =
      Option.choice(
          "dates", "How to read a date such as 01/02/2024.", List.of(DAY_FIRST, "month-first"));
  static final Option<ZoneId> ZONE =
      Option.of(
          "zone",
          "ZONE",
          "The time zone of timestamps without an offset, such as Europe/Warsaw.",
          LogOptions::zone);
  static final Option<String> TIME_UNIT =
      Option.choice(
          "time-unit",
          "The unit of the durations: hour for timestamps, if left out.",
          TimeUnit.VALUES.stream().skip(1).map(TimeUnit::getLiteral).toList());
  static final Option<String> FIRST_STAY =
      Option.choice(
              "first-stay",
              "Whether each unit's first stay counts, though the log may begin in its middle.",
              List.of("keep", "drop"))
          .orElse("keep");

  private LogOptions() {}

  private static ZoneId zone(String text) {
    try {
      return ZoneId.of(text.strip());
    } catch (DateTimeException unknown) {
      throw new IllegalArgumentException("there is no such time zone", unknown);
    }
  }
}
