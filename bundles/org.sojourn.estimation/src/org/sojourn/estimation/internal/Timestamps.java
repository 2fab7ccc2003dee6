package org.sojourn.estimation.internal;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Arguments;

/** Reads the dates and times of one log, in their usual spellings. */
final class Timestamps {
  /** The text of a timestamp, and its line. */
  record Cell(int line, String text) {}

  private static final List<String> MONTHS =
      Arrays.stream(Month.values()).map(Month::name).toList();
  private static final String CLOCK =
      "(?:(?:T|[ ,_]+)(?<hour>\\d{1,2})[:.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d(?:[.,]\\d+)?))? ?(?<half>[AP]M)?)?"
          + " ?(?<offset>Z|UTC|GMT|(?:UTC|GMT)?[-+]\\d\\d(?::?\\d\\d)?)?";
  private static final Pattern STAMP =
      Pattern.compile(
          "(?<a>\\d{1,4}|[A-Z]{3,9})(?<mark>[-/. ]) ?(?<b>\\d{1,2}|[A-Z]{3,9})[-/., ] ?(?<c>\\d{4}|\\d{1,2})"
              + CLOCK);
  private static final Pattern COMPACT =
      Pattern.compile(
          "((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)(?:[T ]?([0-2]\\d):?([0-5]\\d):?([0-5]\\d)?(Z?))?");

  private final Optional<ZoneId> zone;
  private final Optional<Boolean> dayFirst;
  private final Findings warnings;

  private Timestamps(Optional<ZoneId> zone, Optional<Boolean> dayFirst, Findings warnings) {
    this.zone = zone;
    this.dayFirst = dayFirst;
    this.warnings = warnings;
  }

  /** Whether the text is a date written as digits alone, such as 20240113. */
  static boolean isCompact(String text) {
    return COMPACT.matcher(text).matches();
  }

  /** The seconds from the first of the timestamps to each. */
  static double[] seconds(List<Cell> cells, Arguments arguments, Findings warnings) {
    Optional<Boolean> dayFirst =
        arguments
            .find(LogOptions.DATES)
            .map(LogOptions.DAY_FIRST::equals)
            .or(() -> dayFirst(cells));
    Timestamps reader = new Timestamps(arguments.find(LogOptions.ZONE), dayFirst, warnings);
    Matcher first = match(cells.get(0));
    if (!isYearFirst(first) && first.group("c").length() < 4) {
      warnings.accept(
          Finding.warningAt(
              cells.get(0).line,
              "the last number of "
                  + Names.quote(cells.get(0).text.split("[ T]")[0])
                  + " was read as the year",
              "Write years with four digits to be sure."));
    }
    Instant origin = reader.instant(cells.get(0), first);
    return cells.stream()
        .mapToDouble(
            cell -> {
              Matcher stamp = match(cell);
              if (reader.zone.isEmpty()
                  && (stamp.group("offset") == null) != (first.group("offset") == null)) {
                throw StudyException.at(
                    cell.line,
                    "some timestamps have an offset from UTC and some have none",
                    "Give the zone of the latter with --zone.");
              }
              Duration since = Duration.between(origin, reader.instant(cell, stamp));
              return since.getSeconds() + since.getNano() / 1e9;
            })
        .toArray();
  }

  private static Matcher match(Cell cell) {
    Matcher compact = COMPACT.matcher(cell.text);
    String text = cell.text.toUpperCase(Locale.ROOT).replace('\u202F', ' ');
    if (compact.matches()) {
      text =
          compact.replaceFirst(
              compact.group(4) == null
                  ? "$1-$2-$3"
                  : compact.group(6) == null ? "$1-$2-$3 $4:$5$7" : "$1-$2-$3 $4:$5:$6$7");
    }
    Matcher stamp = STAMP.matcher(text);
    if (!stamp.matches()) {
      throw unreadable(cell);
    }
    return stamp;
  }

  private static boolean isYearFirst(Matcher stamp) {
    return stamp.group("a").length() == 4 && isNumber(stamp.group("a"));
  }

  private static boolean isNumber(String part) {
    return Character.isDigit(part.charAt(0));
  }

  /**
   * What the first date that can be read in only one way says. Dates with dots put the day first.
   */
  private static Optional<Boolean> dayFirst(List<Cell> cells) {
    boolean dotted = false;
    for (Cell cell : cells) {
      Matcher stamp = match(cell);
      if (!isYearFirst(stamp) && isNumber(stamp.group("a")) && isNumber(stamp.group("b"))) {
        if (Integer.parseInt(stamp.group("a")) > 12 || Integer.parseInt(stamp.group("b")) > 12) {
          return Optional.of(Integer.parseInt(stamp.group("a")) > 12);
        }
        dotted = stamp.group("mark").equals(".");
      }
    }
    return dotted ? Optional.of(true) : Optional.empty();
  }

  private Instant instant(Cell cell, Matcher stamp) {
    try {
      LocalDateTime local = date(cell, stamp).atStartOfDay().plus(timeOfDay(stamp));
      if (stamp.group("offset") != null) {
        return local.atZone(ZoneId.of(stamp.group("offset"))).toInstant();
      }
      ZoneId where = zone.orElse(ZoneOffset.UTC);
      if (where.getRules().getValidOffsets(local).size() != 1) {
        warnings.accept(
            Finding.warningAt(
                cell.line,
                Names.quote(cell.text)
                    + " falls in a change of the clocks, and was read by the offset before it",
                "Write its offset to be sure."));
      }
      return local.atZone(where).toInstant();
    } catch (DateTimeException | NumberFormatException impossible) {
      throw unreadable(cell);
    }
  }

  private LocalDate date(Cell cell, Matcher stamp) {
    String a = stamp.group("a");
    String b = stamp.group("b");
    int last = Integer.parseInt(stamp.group("c"));
    if (isYearFirst(stamp)) {
      return LocalDate.of(Integer.parseInt(a), month(b), last);
    }
    boolean startsWithDay =
        isNumber(a)
            && (!isNumber(b)
                || Integer.parseInt(a) == Integer.parseInt(b)
                || dayFirst.orElseThrow(
                    () ->
                        StudyException.at(
                            cell.line,
                            Names.quote(cell.text)
                                + " may have the day or the month first, and no other date tells",
                            "Give --dates day-first or --dates month-first.")));
    int year = last >= 100 ? last : last + (last < 70 ? 2000 : 1900);
    return LocalDate.of(
        year, month(startsWithDay ? b : a), Integer.parseInt(startsWithDay ? a : b));
  }

  private static int month(String part) {
    return isNumber(part)
        ? Integer.parseInt(part)
        : 1
            + IntStream.range(0, MONTHS.size())
                .filter(month -> MONTHS.get(month).startsWith(part))
                .findFirst()
                .orElse(-1);
  }

  private static Duration timeOfDay(Matcher stamp) {
    if (stamp.group("hour") == null) {
      return Duration.ZERO;
    }
    int hour = Integer.parseInt(stamp.group("hour"));
    if (stamp.group("half") != null) {
      hour =
          ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
              + (stamp.group("half").equals("PM") ? 12 : 0);
    }
    int minute =
        ChronoField.MINUTE_OF_HOUR.checkValidIntValue(Integer.parseInt(stamp.group("minute")));
    double second =
        stamp.group("second") == null
            ? 0
            : Double.parseDouble(stamp.group("second").replace(',', '.'));
    Duration time = Duration.ofHours(hour).plusMinutes(minute).plusNanos(Math.round(second * 1e9));
    // A ship's log may end its day at 24:00.
    if (second >= 61 || time.compareTo(Duration.ofDays(1)) > 0) {
      throw new DateTimeException("no time of day");
    }
    return time;
  }

  private static StudyException unreadable(Cell cell) {
    return StudyException.at(
        cell.line,
        Names.quote(cell.text) + " is not a valid date and time",
        "Write it like 2024-01-13 06:00, with day and month in the same order in all rows.");
  }
}
