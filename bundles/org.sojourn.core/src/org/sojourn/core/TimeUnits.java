package org.sojourn.core;

import org.sojourn.model.TimeUnit;

/** The symbols and lengths of the units of time. */
public final class TimeUnits {
  private TimeUnits() {}

  /** The symbol for tables, such as "h"; empty if the unit is not specified. */
  public static String symbol(TimeUnit unit) {
    return switch (unit) {
      case UNSPECIFIED -> "";
      case SECOND -> "s";
      case MINUTE -> "min";
      case HOUR -> "h";
      case DAY -> "d";
      case WEEK -> "wk";
      case YEAR -> "yr";
    };
  }

  /** The length in seconds; NaN if the unit is not specified. */
  public static double seconds(TimeUnit unit) {
    return switch (unit) {
      case UNSPECIFIED -> Double.NaN;
      case SECOND -> 1;
      case MINUTE -> 60;
      case HOUR -> 3600;
      case DAY -> 86_400;
      case WEEK -> 7 * 86_400;
      case YEAR -> 365.25 * 86_400;
    };
  }
}
