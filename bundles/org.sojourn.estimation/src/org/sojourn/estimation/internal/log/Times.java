package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.io.Decimals;
import org.sojourn.core.io.Rows;
import org.sojourn.math.Progress;
import org.sojourn.model.TimeUnit;

/** Reads a log's times and durations, and settles the unit that its stays are in. */
final class Times {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
  private static final Pattern SPAN =
      Pattern.compile("(?:(\\d+) days?,? )?(\\d+):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?");
  private static final Pattern UNIT_WORD =
      Pattern.compile(
          "(?i)(?:^|[\\W_])(?:(s|sec|seconds)|(min|mins|minutes)|(h|hr|hrs|hours)|(d|days)|(wk|weeks)|(yr|years))\\W*$");
  private static final int SAMPLE = 200;

  /** How points in time are written, with the seconds in one of their units. */
  private enum Kind {
    STAMP(1),
    NUMBER(Double.NaN),
    SERIAL(86_400),
    EPOCH(1),
    EPOCH_MILLISECONDS(1e-3);
    private final double seconds;

    Kind(double seconds) {
      this.seconds = seconds;
    }
  }

  private final LogTable table;
  private final Decimals decimals = new Decimals();
  private final Timestamps stamps;
  private final Kind kind;
  private final TimeUnit unit;
  private final double pointsPerUnit;
  private final double durationsPerUnit;
  private final boolean spans;

  /** The stays are in the unit that the study has, or that is asked for, or that the log has. */
  Times(LogTable table, Inquiry inquiry, TimeUnit studyUnit) {
    this.table = table;
    LogColumns columns = table.columns();
    List<Role> roles = Stream.of(Role.TIME, Role.START, Role.END).filter(columns::has).toList();
    stamps =
        new Timestamps(
            inquiry,
            visitor ->
                table.scan(
                    inquiry.progress(),
                    row ->
                        roles.stream()
                            .filter(role -> !table.isMissing(row, role))
                            .allMatch(
                                role ->
                                    visitor.test(
                                        new Timestamps.Cell(row.line(), joined(row, role))))));
    kind = roles.isEmpty() ? Kind.NUMBER : kind(roles.get(0), inquiry.arguments());
    spans =
        columns.has(Role.DURATION)
            && sample(Role.DURATION).stream()
                .limit(1)
                .anyMatch(text -> SPAN.matcher(text).matches());
    Optional<TimeUnit> asked = inquiry.arguments().find(LogOptions.TIME_UNIT).map(TimeUnit::get);
    Optional<TimeUnit> written =
        Stream.of(Role.DURATION, Role.TIME, Role.START)
            .filter(columns::has)
            .flatMap(role -> unitIn(columns.title(role)).stream())
            .findFirst();
    TimeUnit plain =
        asked
            .or(() -> written)
            .orElse(kind != Kind.NUMBER || spans ? TimeUnit.HOUR : TimeUnit.UNSPECIFIED);
    unit = studyUnit != TimeUnit.UNSPECIFIED ? studyUnit : plain;
    double perPlain =
        plain == TimeUnit.UNSPECIFIED ? 1 : TimeUnits.seconds(unit) / TimeUnits.seconds(plain);
    pointsPerUnit = kind == Kind.NUMBER ? perPlain : TimeUnits.seconds(unit);
    durationsPerUnit = spans ? TimeUnits.seconds(unit) : perPlain;
    explain(
        inquiry.warnings(),
        asked.or(() -> written).isEmpty()
            && (columns.has(Role.DURATION) ? !spans : kind == Kind.NUMBER));
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  TimeUnit unit() {
    return unit;
  }

  /** A point in time, of which only differences mean anything; see {@link #between}. */
  double point(Rows.Cursor row, Role role) {
    int[] parts = table.columns().of(role);
    if (kind == Kind.STAMP) {
      for (int part = 1; part < parts.length; part++) {
        table.required(row, parts[part]);
      }
      String first = table.required(row, parts[0]);
      return stamps.seconds(parts.length == 1 ? first : joined(row, role), row.line());
    }
    double value = number(row, parts[0]);
    if (kind == Kind.NUMBER) {
      return value;
    }
    String clock = parts.length == 1 ? "0" : table.required(row, parts[1]);
    double seconds =
        value * kind.seconds
            + (SPAN.matcher(clock).matches()
                ? seconds(clock, row.line())
                : parts.length == 1 ? 0 : number(row, parts[1]) * kind.seconds);
    // A spreadsheet writes too few digits of a day to tell less than a second.
    return kind == Kind.SERIAL ? Math.rint(seconds) : seconds;
  }

  /** The time from one point to another, in the unit of the stays. */
  double between(double from, double to) {
    return (to - from) / pointsPerUnit;
  }

  /** The point that lies a duration after another. */
  double after(double point, double duration) {
    return point + duration * pointsPerUnit;
  }

  /** The length of the row's stay, in the unit of the stays. */
  double duration(Rows.Cursor row) {
    LogColumns columns = table.columns();
    double duration =
        !columns.has(Role.DURATION)
            ? between(point(row, Role.START), point(row, Role.END))
            : (spans
                    ? seconds(table.required(row, columns.of(Role.DURATION)[0]), row.line())
                    : number(row, columns.of(Role.DURATION)[0]))
                / durationsPerUnit;
    if (duration < 0) {
      throw StudyException.at(row.line(), "the stay ends before it starts", "Correct the row.");
    }
    return duration;
  }

  /** To be called after the last row. */
  void check() {
    decimals.check();
  }

  private double number(Rows.Cursor row, int column) {
    String text = decimals.pointed(table.required(row, column), row.line());
    if (!isNumber(text)) {
      throw StudyException.at(
          row.line(),
          Names.quote(text)
              + " in "
              + Names.quote(table.columns().header().cell(column))
              + " is not a number",
          "Write all times alike, without units or thousands separators.");
    }
    return Double.parseDouble(text);
  }

  private static double seconds(String text, int line) {
    Matcher span = SPAN.matcher(text);
    if (!span.matches()) {
      throw StudyException.at(
          line,
          Names.quote(text) + " is not hours and minutes, as the first duration is",
          "Write all durations alike.");
    }
    IntToDoubleFunction part =
        group ->
            Double.parseDouble(
                Objects.requireNonNullElse(span.group(group), "0").replace(',', '.'));
    return ((part.applyAsDouble(1) * 24 + part.applyAsDouble(2)) * 60 + part.applyAsDouble(3)) * 60
        + part.applyAsDouble(4);
  }

  /** A column of dates may carry a midnight that the column of times replaces. */
  private String joined(Rows.Cursor row, Role role) {
    int[] parts = table.columns().of(role);
    String date = row.cell(parts[0]);
    return parts.length == 1
        ? date
        : (date.indexOf(':') < 0
                ? date
                : date.replaceFirst("[ T](0?0:00(:00)?|12:00(:00)? ?AM)$", ""))
            + " "
            + row.cell(parts[1]);
  }

  private List<String> sample(Role role) {
    List<String> texts = new ArrayList<>();
    table.scan(
        Progress.NONE,
        row ->
            table.isMissing(row, role)
                || texts.add(row.cell(table.columns().of(role)[0])) && texts.size() < SAMPLE);
    return texts;
  }

  private Kind kind(Role role, Arguments arguments) {
    List<String> texts = sample(role);
    if (texts.isEmpty()
        || !isNumber(texts.get(0).replace(',', '.'))
        || texts.stream().allMatch(Timestamps::isCompact)) {
      return Kind.STAMP;
    }
    double first = Double.parseDouble(texts.get(0).replace(',', '.'));
    Optional<String> said = arguments.find(LogOptions.DATES);
    boolean dated =
        arguments.find(LogOptions.TIME_UNIT).isEmpty()
            && table.columns().title(role).matches("(?is).*(date|stamp).*");
    if (said.equals(Optional.of("excel")) || dated && first > 25_000 && first < 73_000) {
      return Kind.SERIAL;
    }
    if (said.equals(Optional.of("unix"))
        || dated && (first > 6e8 && first < 4e9 || first > 6e11 && first < 4e12)) {
      return first > 1e11 ? Kind.EPOCH_MILLISECONDS : Kind.EPOCH;
    }
    return Kind.NUMBER;
  }

  private static Optional<TimeUnit> unitIn(String title) {
    Matcher word = UNIT_WORD.matcher(title);
    return word.find()
        ? IntStream.rangeClosed(1, word.groupCount())
            .filter(group -> word.group(group) != null)
            .mapToObj(TimeUnit::get)
            .findFirst()
        : Optional.empty();
  }

  private void explain(Findings warnings, boolean unitless) {
    int line = table.columns().header().line();
    if (unitless) {
      warnings.accept(
          Finding.warningAt(
              line,
              "the times are plain numbers, so durations are "
                  + (unit == TimeUnit.UNSPECIFIED
                      ? "in their unit"
                      : "taken as " + unit.getLiteral() + "s"),
              "Name their unit with --time-unit"
                  + (table.columns().has(Role.DURATION)
                      ? "."
                      : ", or give --dates excel or --dates unix.")));
    } else if (kind != Kind.STAMP && kind != Kind.NUMBER) {
      warnings.accept(
          Finding.warningAt(
              line,
              "the times were read as "
                  + (kind == Kind.SERIAL ? "a spreadsheet's dates" : "Unix times"),
              "If they are plain numbers, name their unit with --time-unit."));
    }
  }
}
