package org.sojourn.ais;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads times as seconds since 1970: {@code 31/12/2021 23:59:59} with the day first, and ISO 8601.
 * A time is in UTC unless it gives an offset. The parsers of {@code java.time} would take longer
 * than all the rest of a row.
 */
final class Timestamps {
  private static final int DAY = 86_400;
  private static final int CLOCK = "23:59:59".length();
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)");
  private static final Pattern DAY_FIRST =
      Pattern.compile("(?<day>\\d\\d?)[-/.](?<month>\\d\\d?)[-/.](?<year>\\d{4})");
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(\\d\\d?):([0-5]\\d):((?:[0-5]\\d|60)(?:[.,]\\d+)?) ?([AP]M)? ?(?:Z|UTC|GMT)?(?:([-+])([01]\\d):?([0-5]\\d)?)?");

  /** The date that was read last, with the character that ended it. */
  private String date = "";

  private double midnight = Double.NaN;
  private boolean ambiguous;
  private boolean settled;

  /** The time, or NaN if the text is none. It must have its seconds. */
  double read(String text) {
    if (date.isEmpty() || !text.startsWith(date)) {
      int end =
          text.indexOf('T') > 0 && text.indexOf('T') <= 10 ? text.indexOf('T') : text.indexOf(' ');
      date = text.substring(0, end + 1);
      midnight = end < 0 ? Double.NaN : midnight(text.substring(0, end));
    }
    int at = date.length();
    if (text.length() == at + CLOCK && text.charAt(at + 2) == ':' && text.charAt(at + 5) == ':') {
      return midnight
          + 3600 * digits(text, at, 23)
          + 60 * digits(text, at + 3, 59)
          + digits(text, at + 6, 60);
    }
    return midnight + clock(text.substring(at).strip());
  }

  /**
   * Whether every date so far that was read with the day first could as well have the month first.
   */
  boolean isAmbiguous() {
    return ambiguous && !settled;
  }

  /** The time in UTC, as in {@code 2021-12-31 23:59:59}. */
  static String text(double time) {
    return Instant.ofEpochSecond(Math.round(time)).toString().replace('T', ' ').replace("Z", "");
  }

  private double midnight(String text) {
    boolean dayFirst = DAY_FIRST.matcher(text).matches();
    Matcher parts = (dayFirst ? DAY_FIRST : YEAR_FIRST).matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    int year = Integer.parseInt(parts.group("year"));
    int month = Integer.parseInt(parts.group("month"));
    int day = Integer.parseInt(parts.group("day"));
    if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
      return Double.NaN;
    }
    ambiguous |= dayFirst && day != month;
    settled |= dayFirst && day > 12;
    return (double) DAY * LocalDate.of(year, month, day).toEpochDay();
  }

  private static double digits(String text, int at, int most) {
    int tens = text.charAt(at) - '0';
    int ones = text.charAt(at + 1) - '0';
    return tens < 0 || ones < 0 || ones > 9 || 10 * tens + ones > most
        ? Double.NaN
        : 10 * tens + ones;
  }

  private static double clock(String text) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > (parts.group(4) == null ? 23 : 12)) {
      return Double.NaN;
    }
    int hour = Integer.parseInt(parts.group(1));
    if (parts.group(4) != null) {
      hour = hour % 12 + (parts.group(4).equalsIgnoreCase("PM") ? 12 : 0);
    }
    int offset =
        parts.group(5) == null
            ? 0
            : 60 * Integer.parseInt(parts.group(5) + parts.group(6))
                + Integer.parseInt(parts.group(5) + Objects.toString(parts.group(7), "0"));
    return 60 * (60 * hour + Integer.parseInt(parts.group(2)) - offset)
        + Double.parseDouble(parts.group(3).replace(',', '.'));
  }
}
