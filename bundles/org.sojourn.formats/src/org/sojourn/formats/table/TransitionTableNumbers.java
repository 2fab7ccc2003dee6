package org.sojourn.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.spelling.LawSpelling;
import org.sojourn.core.spelling.PrintedNumber;
import org.sojourn.core.table.CellErrors;
import org.sojourn.core.table.Column;
import org.sojourn.core.table.Heading;
import org.sojourn.core.table.TableAccount;
import org.sojourn.core.table.WrittenUnit;
import org.sojourn.math.Digits;
import org.sojourn.model.TimeUnit;

/**
 * Turns the probabilities, times and rates of a transition table into formulas in one unit of time.
 */
final class TransitionTableNumbers {
  private static final Pattern PERCENT = Pattern.compile("(\\d{1,40}(?:[.,]\\d{1,40})?) ?%");
  private static final Pattern DATE_OR_RANGE =
      Pattern.compile(
          "\\d{1,4}([-/])\\d{1,2}\\1\\d{1,4}( .*)?|([2-9]|\\d\\d+)(\\.\\d+)? ?- ?[\\d.]+");

  private static final Pattern NOTHING = Pattern.compile("[-—]|NA");

  /** A row's time or rate as it is written, in its own unit. */
  record Clock(int line, String text, boolean rate, Optional<WrittenUnit> unit) {}

  private final TableAccount account;
  private final TransitionTableColumns columns;
  private final Findings warnings;
  private final UnaryOperator<String> decimals;
  private final boolean percents;
  private final Map<String, String> laws = new HashMap<>();
  private final Set<String> doubts = new HashSet<>();

  TransitionTableNumbers(
      TableAccount account, TransitionTableColumns columns, Sheet.Body body, Findings warnings) {
    this.account = account;
    this.columns = columns;
    this.warnings = warnings;
    Sheet sheet = new Sheet(body.rows());
    sheet.decimals(body, columns.index(Role.PROBABILITY));
    decimals =
        sheet.decimals(
            body,
            IntStream.concat(
                    Stream.of(Role.values()).filter(Role::isNumeric).mapToInt(columns::index),
                    columns.law().stream()
                        .flatMap(law -> law.arguments().stream())
                        .mapToInt(Column::index))
                .toArray());
    percents =
        columns
            .get(Role.PROBABILITY)
            .filter(
                column ->
                    column.title().matches("(?is).*(%|per ?cent|pct).*")
                        || addUpToHundred(body.rows()))
            .isPresent();
  }

  /** Whether the probabilities of every state and action are percentages without their sign. */
  private boolean addUpToHundred(List<Sheet.Row> rows) {
    Map<List<String>, List<PrintedNumber>> choices = new HashMap<>();
    for (Sheet.Row row : rows) {
      PrintedNumber.of(row.cell(columns.index(Role.PROBABILITY)))
          .ifPresent(
              choices.computeIfAbsent(
                      List.of(
                          row.cell(columns.index(Role.FROM)), row.cell(columns.index(Role.ACTION))),
                      any -> new ArrayList<>())
                  ::add);
    }
    return !choices.isEmpty() && choices.values().stream().allMatch(MatrixKind.PERCENTAGES::fits);
  }

  /** Empty if the row has none. */
  String probability(Rows.Cursor row) {
    String cell = cell(row, Role.PROBABILITY);
    Matcher percent = PERCENT.matcher(percents && !cell.endsWith("%") ? cell + "%" : cell);
    return percent.matches()
        ? new BigDecimal(percent.group(1).replace(',', '.')).movePointLeft(2).toPlainString()
        : percents && !cell.isEmpty() ? "(" + cell + ")/100" : cell;
  }

  /** The cost less the reward, as a formula; empty if the row has neither. */
  String amount(Rows.Cursor row, Role costs, Role rewards) {
    String cost = cell(row, costs);
    String reward = cell(row, rewards);
    return reward.isEmpty()
        ? cost
        : (cost.isEmpty() ? "-" : cost + " - ")
            + (reward.matches("[\\w.]+") ? reward : "(" + reward + ")");
  }

  Clock clock(Rows.Cursor row) {
    String time =
        columns
            .law()
            .map(law -> law.text(row, column -> cell(row, column)))
            .orElseGet(() -> cell(row, Role.TIME));
    String rate = cell(row, Role.RATE);
    if (!rate.isEmpty() && !(time.isEmpty() && cell(row, Role.PROBABILITY).isEmpty())) {
      throw StudyException.at(
          row.line(),
          "the row has a rate as well as a " + (time.isEmpty() ? "probability" : "time"),
          "Give either the arc's rate, or its probability and time, which may be exponential(rate=0.1). If a column is only a remark, start its heading with 'note'.");
    }
    boolean isRate = !rate.isEmpty();
    if (!isRate && time.isEmpty()) {
      columns.units().ifPresent(column -> row.cell(column.index()));
      return new Clock(row.line(), "", false, Optional.empty());
    }
    Heading heading = timed(isRate).heading();
    Optional<WrittenUnit> ofRow = unitOfRow(row);
    TimedText timed = TimedText.of(isRate ? rate : time, isRate, heading, row.line());
    return new Clock(
        row.line(),
        isRate
            ? decimals.apply(timed.text())
            : laws.computeIfAbsent(decimals.apply(timed.text()), law -> spelt(law, row.line())),
        isRate,
        timed.unit().or(() -> ofRow).or(heading::unit));
  }

  private Column timed(boolean ofRate) {
    return columns
        .law()
        .map(LawColumns::timed)
        .or(() -> columns.get(ofRate ? Role.RATE : Role.TIME))
        .orElseThrow();
  }

  /** A doubt is told once for each way of writing a law. */
  private String spelt(String law, int line) {
    try {
      return new LawSpelling(
              (cause, mend) -> {
                if (doubts.add(cause.replaceAll("[-\\d.]+", ""))) {
                  warnings.accept(Finding.warningAt(line, cause, mend));
                }
              })
          .rewrite(law);
    } catch (FormulaException ambiguous) {
      throw StudyException.at(line, ambiguous.getMessage(), ambiguous.mend());
    }
  }

  private Optional<WrittenUnit> unitOfRow(Rows.Cursor row) {
    String word = columns.units().map(column -> row.cell(column.index())).orElse("");
    Optional<WrittenUnit> unit = WrittenUnit.named(word);
    if (unit.isEmpty() && !word.isEmpty()) {
      throw StudyException.at(
          row.line(),
          Names.quote(word) + " is no unit of time that Sojourn knows",
          "Write s, min, h, d, weeks, months or years.");
    }
    return unit;
  }

  /**
   * The same clocks, with the unit that the text around the table states for those that lack one.
   */
  List<Clock> withUnits(List<Clock> clocks) {
    List<Clock> bare =
        clocks.stream().filter(clock -> !clock.text.isEmpty() && clock.unit.isEmpty()).toList();
    if (bare.isEmpty()) {
      return clocks;
    }
    Clock first = bare.get(0);
    Column column = timed(first.rate);
    boolean unknown = column.heading().hasUnknownUnit();
    if (unknown && (first.rate || column.title().matches("(?s).*[\\d%].*"))) {
      throw StudyException.at(
          column.line(),
          "the unit of "
              + column.label()
              + " is none that Sojourn knows, and may scale its numbers",
          "Write it like 'time (h)', 'rate (1/h)' or 'rate (per 1000 h)', or take it out of the heading.");
    }
    Optional<WrittenUnit> stated = unknown ? Optional.empty() : account.unitOr(Optional.empty());
    if (stated.isEmpty() && clocks.stream().anyMatch(clock -> clock.unit.isPresent())) {
      throw StudyException.at(
          first.line,
          Names.quote(first.text) + " has no unit of time, although other rows have one",
          "Give it one, or put the unit in the heading, as in 'time (h)' or 'rate (1/h)'.");
    }
    if (unknown) {
      warnings.accept(
          Finding.warningAt(
              column.line(),
              "the unit of "
                  + column.label()
                  + " is none that Sojourn knows, so its numbers are taken as they stand",
              "Write it like 'time (h)' or 'rate (1/h)'."));
    }
    return clocks.stream()
        .map(
            clock ->
                clock.text.isEmpty()
                    ? clock
                    : new Clock(clock.line, clock.text, clock.rate, clock.unit.or(() -> stated)))
        .toList();
  }

  /**
   * The unit that all rows share, or else that of the laws, which cannot be converted, or else
   * hours.
   */
  Optional<WrittenUnit> commonUnit(List<Clock> clocks) {
    List<WrittenUnit> units =
        clocks.stream().flatMap(clock -> clock.unit.stream()).distinct().toList();
    if (units.isEmpty() || units.size() == 1 && units.get(0).forStudy() != TimeUnit.UNSPECIFIED) {
      return units.stream().findFirst();
    }
    boolean kept = units.size() == 1 && !units.get(0).name().contains(" ");
    WrittenUnit common =
        kept
            ? units.get(0)
            : clocks.stream()
                .filter(clock -> clock.text.matches("(?s)\\p{L}.*"))
                .flatMap(clock -> clock.unit.stream())
                .filter(unit -> unit.forStudy() != TimeUnit.UNSPECIFIED)
                .findFirst()
                .orElse(WrittenUnit.of(TimeUnit.HOUR));
    warnings.accept(
        Finding.warningAt(
            account.header().line(),
            "the table is in "
                + String.join(" and ", units.stream().map(WrittenUnit::name).toList())
                + (kept
                    ? ", and so are the results, although they show no unit"
                    : ", and was converted to " + common.name()),
            ""));
    return Optional.of(common);
  }

  /** The time of the arc in the common unit; empty if the row has none. */
  static String formula(Clock clock, Optional<WrittenUnit> common) {
    double factor =
        clock.unit.map(own -> own.seconds() / common.orElseThrow().seconds()).orElse(1.0);
    String text = clock.text;
    if (factor != 1) {
      double number = PrintedNumber.of(text).map(PrintedNumber::value).orElse(Double.NaN);
      if (Double.isNaN(number)) {
        throw StudyException.at(
            clock.line,
            Names.quote(text)
                + " is in "
                + clock.unit.orElseThrow().name()
                + ", and only a plain number can be converted to "
                + common.orElseThrow().name(),
            "Write all laws in one unit of time.");
      }
      text = Digits.trimmed(clock.rate ? number / factor : number * factor, 15);
    }
    return clock.rate ? "exponential(rate=" + text + ")" : text;
  }

  private String cell(Rows.Cursor row, Role role) {
    return columns.get(role).map(column -> cell(row, column)).orElse("");
  }

  private String cell(Rows.Cursor row, Column column) {
    String cell = PrintedNumber.plain(row.cell(column.index()));
    CellErrors.check(cell, column, row.line());
    if (DATE_OR_RANGE.matcher(cell).matches()
        && !(column.index() == columns.index(Role.PROBABILITY) && cell.startsWith("100"))) {
      throw StudyException.at(
          row.line(),
          Names.quote(cell) + " looks like a date or a range, but would be worked out as a formula",
          "Write a number, or a law such as uniform(min=10, max=20). In a workbook, give the cell the format of a number.");
    }
    return NOTHING.matcher(cell).matches() ? "" : decimals.apply(cell);
  }
}
