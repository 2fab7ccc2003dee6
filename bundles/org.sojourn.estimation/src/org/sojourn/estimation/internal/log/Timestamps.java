package org.sojourn.estimation.internal.log;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;

/** Reads the dates and times of one log, in their usual spellings. */
final class Timestamps {
  /** The text of a timestamp, and its line. */
  record Cell(int line, String text) {}

  private static final int LONGEST = 100;
  private static final String CLOCK =
      "(?:(?:T|[ ,_]+)(?<hour>\\d\\d|\\d(?=[:.H]))[:.H]?(?<minute>\\d\\d)(?:[:.]?(?<second>\\d\\d(?:[.,]\\d+)?))? ?(?<half>[AP]M)?)?"
          + " ?(?<offset>Z|UTC|GMT|(?:UTC|GMT)?[-+]\\d\\d?(?::?\\d\\d)?)?";
  private static final Pattern STAMP =
      Pattern.compile(
          "(?<a>\\d{1,4}|[A-Z]{3,9})(?<mark>[-/. ]) ?(?<b>\\d{1,2}|[A-Z]{3,9})(?:[-/., ]|\\.,) ?(?<c>\\d{4}|\\d{1,2})"
              + CLOCK);

  private final Optional<ZoneId> zone;
  private final ZoneNames zoneNames = new ZoneNames();
  private final RepeatedHour repeatedHour = new RepeatedHour();
  private final Settings settings;
  private final Findings warnings;
  private final Consumer<Predicate<Cell>> scanner;
  private final ClockCache cache = new ClockCache();
  private Optional<Boolean> dayFirst;
  private Instant origin;
  private boolean withOffsets;
  private boolean warnedOfLocal;

  /** The scanner goes through all timestamps of the log while its visitor returns true. */
  Timestamps(Settings settings, Findings warnings, Consumer<Predicate<Cell>> scanner) {
    this.scanner = scanner;
    this.settings = settings;
    this.warnings = warnings;
    zone = settings.peek(LogOptions.ZONE);
    dayFirst =
        settings
            .peek(LogOptions.DATES)
            .filter(order -> order.endsWith("first"))
            .map(LogOptions.DAY_FIRST::equals);
  }

  /**
   * The seconds from about the first timestamp to this one, or NaN if it has to be read in full.
   */
  double known(String text) {
    return cache.seconds(text);
  }

  /**
   * The same, read in full.
   *
   * @param mayRepeat see {@link RepeatedHour#instant}
   */
  double seconds(Cell cell, String unit, boolean mayRepeat) {
    String text = cell.text;
    int line = cell.line;
    StampText spelt = spelt(cell);
    Matcher stamp = STAMP.matcher(spelt.text());
    if (!stamp.matches()) {
      throw unreadable(cell);
    }
    ZonedDateTime time = time(cell, stamp, spelt);
    boolean steady = isSteadyAround(time);
    Instant instant = steady ? time.toInstant() : repeatedHour.instant(time, unit, mayRepeat);
    boolean offset = stamp.group("offset") != null || !spelt.zone().isEmpty();
    if (spelt.local() && zone.isEmpty() && !warnedOfLocal) {
      warnedOfLocal = true;
      warnings.accept(
          Finding.warningAt(
              line,
              "the times are marked as local, and were read on one clock without summer time",
              "Give their zone with --zone. If they are from several zones, write the offset in each, as in 2024-01-13 06:00+02:00."));
    }
    if (origin == null) {
      origin = instant.truncatedTo(ChronoUnit.SECONDS);
      withOffsets = offset;
      if (!isYearFirst(stamp) && stamp.group("c").length() < 4) {
        warnings.accept(
            Finding.warningAt(
                line,
                "the last number of "
                    + Names.quote(text.split("[ T]")[0])
                    + " was read as the year",
                "Write years with four digits to be sure."));
      }
    }
    if (zone.isEmpty() && offset != withOffsets) {
      throw StudyException.at(
          line,
          "some timestamps have an offset from UTC and some have none",
          "Give the zone of the latter with --zone.");
    }
    Duration since = Duration.between(origin, instant);
    double seconds = since.getSeconds() + since.getNano() / 1e9;
    if (steady) {
      cache.learn(text, seconds, stamp.group("half") != null);
    }
    // Equal timestamps must give the very same number, whichever way they are read.
    return Double.isNaN(cache.seconds(text)) ? seconds : cache.seconds(text);
  }

  private static boolean isSteadyAround(ZonedDateTime time) {
    Duration margin = Duration.ofDays(2);
    Instant instant = time.toInstant();
    return Optional.ofNullable(time.getZone().getRules().nextTransition(instant.minus(margin)))
        .map(change -> change.getInstant().isAfter(instant.plus(margin)))
        .orElse(true);
  }

  /** Text that is no date is left for the pattern to refuse. */
  private static StampText spelt(Cell cell) {
    try {
      return cell.text.length() > LONGEST ? new StampText("", "", false) : StampText.of(cell.text);
    } catch (DateTimeException impossible) {
      return new StampText("", "", false);
    }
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
  private boolean isDayFirst(Cell doubtful, Matcher its) {
    settings
        .peek(LogOptions.DATES)
        .filter(order -> order.endsWith("first"))
        .ifPresent(order -> settings.use(LogOptions.DATES));
    Set<String> dates = new HashSet<>();
    if (dayFirst.isEmpty()) {
      scanner.accept(
          cell -> {
            int colon = cell.text.indexOf(':');
            if (dates.add(colon > "1/1/24 ".length() ? cell.text.substring(0, colon) : cell.text)) {
              Matcher stamp = STAMP.matcher(spelt(cell).text());
              if (stamp.matches()
                  && !isYearFirst(stamp)
                  && isNumber(stamp.group("a"))
                  && isNumber(stamp.group("b"))) {
                int first = Integer.parseInt(stamp.group("a"));
                dayFirst =
                    Optional.of(first > 12)
                        .filter(any -> first > 12 || Integer.parseInt(stamp.group("b")) > 12);
              }
            }
            return dayFirst.isEmpty();
          });
    }
    dayFirst = dayFirst.or(() -> Optional.of(true).filter(any -> its.group("mark").equals(".")));
    return dayFirst.orElseThrow(
        () ->
            StudyException.at(
                doubtful.line,
                Names.quote(doubtful.text)
                    + " may have the day or the month first, and no other date tells",
                "Give --dates day-first or --dates month-first."));
  }

  private ZonedDateTime time(Cell cell, Matcher stamp, StampText spelt) {
    try {
      LocalDateTime local = date(cell, stamp).atStartOfDay().plus(timeOfDay(stamp));
      ZoneId where =
          zoneOf(Objects.requireNonNullElse(stamp.group("offset"), spelt.zone()), cell.line);
      if (where.getRules().getValidOffsets(local).size() != 1) {
        warnings.accept(
            Finding.warningAt(
                cell.line,
                Names.quote(cell.text)
                    + " falls in a change of the clocks, and was read by "
                    + (where.getRules().getValidOffsets(local).isEmpty()
                        ? "the offset before it"
                        : "the order of the rows"),
                "Write its offset to be sure."));
      }
      return local.atZone(where);
    } catch (DateTimeException | NumberFormatException impossible) {
      throw unreadable(cell);
    }
  }

  private ZoneId zoneOf(String word, int line) {
    if (word.isEmpty() || zone.isPresent() && ZoneNames.isDoubtful(word)) {
      return zone.flatMap(any -> settings.use(LogOptions.ZONE)).orElse(ZoneOffset.UTC);
    }
    // The platform reads +1 and +01:30, but not +1:30.
    return zoneNames.zone(word.replaceFirst("(?<=[-+])(?=\\d:)", "0"), line);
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
                || isDayFirst(cell, stamp));
    return LocalDate.of(
        StampText.fullYear(last),
        month(startsWithDay ? b : a),
        Integer.parseInt(startsWithDay ? a : b));
  }

  private static int month(String part) {
    return isNumber(part) ? Integer.parseInt(part) : MonthNames.number(part);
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
