package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.io.Decimals;
import org.sojourn.core.io.Rows;
import org.sojourn.core.table.Column;
import org.sojourn.core.table.WrittenUnit;
import org.sojourn.math.Progress;
import org.sojourn.model.TimeUnit;

/** Reads a log's times and durations, and settles the unit that its holding times are in. */
final class Times {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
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
  private final TimeScales scales;
  private final Optional<Lengths> lengths;
  private final boolean plainNumbers;
  private final double pointsPerUnit;

  private final double durationsPerUnit;

  Times(LogTable table, Inquiry inquiry, Settings settings, TimeUnit studyUnit) {
    this.table = table;
    LogColumns columns = table.columns();
    List<Role> bounds = Stream.of(Role.AFTER, Role.BEFORE).filter(columns::has).toList();
    List<Role> roles =
        Stream.concat(
                Stream.of(Role.TIME, Role.START, Role.END),
                bounds.stream().filter(any -> columns.has(Role.START)))
            .filter(columns::has)
            .toList();
    stamps =
        new Timestamps(
            settings,
            inquiry.warnings(),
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
    kind = roles.isEmpty() ? Kind.NUMBER : kind(roles.get(0), settings, inquiry.warnings());
    lengths =
        columns
            .single(Role.DURATION)
            .filter(Lengths::areIn)
            .map(column -> new Lengths(column, columns.account(), decimals, inquiry.warnings()));
    boolean ownUnits = lengths.isPresent() || columns.has(Role.DURATION_UNIT);
    List<Role> plain = new ArrayList<>(kind == Kind.NUMBER ? roles : List.of());
    if (columns.has(Role.DURATION) && !ownUnits) {
      plain.add(0, Role.DURATION);
    }
    Stream.of(Role.AFTER, Role.BEFORE, Role.ENTRY)
        .filter(role -> columns.has(role) && !roles.contains(role) && !isInUnitOfRow(role))
        .forEach(plain::add);
    plainNumbers = !plain.isEmpty();
    scales =
        new TimeScales(
            columns,
            plain,
            ownUnits || kind != Kind.NUMBER,
            settings,
            studyUnit,
            inquiry.warnings());
    pointsPerUnit =
        kind == Kind.NUMBER
            ? scales.perUnit(columns.has(Role.TIME) ? Role.TIME : Role.START)
            : scales.seconds();

    durationsPerUnit = scales.perUnit(Role.DURATION);
  }

  private boolean isInUnitOfRow(Role role) {
    return table.columns().has(Role.DURATION_UNIT)
        && table.columns().column(role).heading().unit().isEmpty();
  }

  boolean hasDates() {
    return kind != Kind.NUMBER;
  }

  /** Whether some times are numbers whose unit the row itself does not give. */
  boolean hasPlainNumbers() {
    return plainNumbers;
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  TimeUnit unit() {
    return scales.unit();
  }

  /** A point in time, of which only differences mean anything; see {@link #between}. */
  double point(Rows.Cursor row, Role role) {
    int[] parts = table.columns().of(role);
    if (kind == Kind.STAMP) {
      for (int part = 1; part < parts.length; part++) {
        table.required(row, parts[part]);
      }
      String first = table.required(row, parts[0]);
      String text = parts.length == 1 ? first : joined(row, role);
      double known = stamps.known(text);
      return Double.isNaN(known)
          ? stamps.seconds(
              new Timestamps.Cell(row.line(), text), table.unit(row), role != Role.TIME)
          : known;
    }
    double value = number(row, parts[0]);
    if (kind == Kind.NUMBER) {
      return role == Role.TIME || role == Role.START
          ? value
          : value * (pointsPerUnit / scales.perUnit(role));
    }
    String clock = parts.length == 1 ? "0" : table.required(row, parts[1]);
    double seconds =
        value * kind.seconds
            + (Lengths.isSpan(clock)
                ? Lengths.span(clock, false)
                : parts.length == 1 ? 0 : number(row, parts[1]) * kind.seconds);
    // A spreadsheet writes too few digits of a day to tell less than a second.
    return kind == Kind.SERIAL ? Math.rint(seconds) : seconds;
  }

  /** The time from one point to another, in the unit of the holding times. */
  double between(double from, double to) {
    return (to - from) / pointsPerUnit;
  }

  /** The point that lies a duration after another. */
  double after(double point, double duration) {
    return point + duration * pointsPerUnit;
  }

  /** The length of the row's holding time, in the unit of the holding times. */
  double duration(Rows.Cursor row) {
    LogColumns columns = table.columns();
    double duration =
        columns.has(Role.DURATION)
            ? written(row, columns.of(Role.DURATION)[0])
            : between(point(row, Role.START), point(row, Role.END));
    if (duration < 0) {
      throw StudyException.at(
          row.line(), "the holding time ends before it starts", "Correct the row.");
    }
    return duration;
  }

  private double written(Rows.Cursor row, int column) {
    if (lengths.isPresent()) {
      return lengths.get().seconds(table.required(row, column), row.line()) / scales.seconds();
    }
    return table.columns().has(Role.DURATION_UNIT)
        ? inUnitOfRow(row, column)
        : number(row, column) / durationsPerUnit;
  }

  /**
   * The age at entry or at an inspection, in the unit of the holding times. Beside a start, an
   * inspection is a point in time.
   */
  double age(Rows.Cursor row, Role role) {
    if (role != Role.ENTRY && table.columns().has(Role.START)) {
      return between(point(row, Role.START), point(row, role));
    }
    int column = table.columns().of(role)[0];
    return isInUnitOfRow(role)
        ? inUnitOfRow(row, column)
        : number(row, column) / scales.perUnit(role);
  }

  private double inUnitOfRow(Rows.Cursor row, int column) {
    String word = table.name(row, Role.DURATION_UNIT);
    WrittenUnit unit =
        WrittenUnit.named(word)
            .orElseThrow(
                () ->
                    StudyException.at(
                        row.line(),
                        Names.quote(word) + " is no unit of time that Sojourn knows",
                        "Write s, min, h, d, weeks, months or years."));
    return number(row, column) * unit.seconds() / scales.seconds();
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
                || !table.filter().passes(row)
                || texts.add(row.cell(table.columns().of(role)[0])) && texts.size() < SAMPLE);
    return texts;
  }

  private Kind kind(Role role, Settings settings, Findings warnings) {
    List<String> texts = sample(role);
    Optional<String> said = settings.peek(LogOptions.DATES).filter(word -> !word.endsWith("first"));
    if (texts.isEmpty()
        || !isNumber(texts.get(0).replace(',', '.'))
        || said.isEmpty() && texts.stream().allMatch(StampText::isCompact)) {
      return Kind.STAMP;
    }
    double first = Double.parseDouble(texts.get(0).replace(',', '.'));
    Kind unix = first > 1e11 ? Kind.EPOCH_MILLISECONDS : Kind.EPOCH;
    if (said.isPresent()) {
      return switch (settings.use(LogOptions.DATES).orElseThrow()) {
        case "excel" -> Kind.SERIAL;
        case "unix" -> unix;
        default -> Kind.NUMBER;
      };
    }
    boolean ofEpoch = first > 6e8 && first < 4e9 || first > 6e11 && first < 4e12;
    Kind bySize = ofEpoch ? unix : first > 25_000 && first < 73_000 ? Kind.SERIAL : Kind.NUMBER;
    return guessed(role, texts, bySize, settings.peek(LogOptions.TIME_UNIT).isPresent(), warnings);
  }

  /** Numbers of the size of dates are dates if their heading says so, and else are in doubt. */
  private Kind guessed(
      Role role, List<String> texts, Kind bySize, boolean unitAsked, Findings warnings) {
    Column column = table.columns().column(role);
    String dates = bySize == Kind.SERIAL ? "a spreadsheet's dates" : "Unix times";
    if (bySize != Kind.NUMBER
        && table.columns().title(role).matches("(?is).*(date|stamp|epoch|unix|arriv|depart).*")) {
      warnings.accept(
          Finding.warningAt(
              column.line(),
              "the times were read as " + dates,
              "If they are plain numbers, give --dates numbers."));
      return bySize;
    }
    String mend =
        "Give --dates "
            + (bySize == Kind.SERIAL ? "excel" : "unix")
            + " if they are, or --dates numbers if they are in the unit of --time-unit.";
    if (bySize != Kind.NUMBER && unitAsked && column.heading().unit().isEmpty()) {
      throw StudyException.at(
          column.line(), "the numbers in " + column.label() + " may be " + dates, mend);
    }
    if (column.holdsOnly("[0-2]\\d[0-5]\\d")
        && texts.stream().anyMatch(text -> text.startsWith("0"))) {
      throw StudyException.at(
          column.line(),
          "the numbers in "
              + column.label()
              + " look like times of day, such as 0830, without a date",
          "Add a column 'date', or give --dates numbers if they are plain numbers.");
    }
    return Kind.NUMBER;
  }
}
