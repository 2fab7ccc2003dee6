package org.sojourn.formats.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.table.CellErrors;
import org.sojourn.core.table.Column;
import org.sojourn.core.table.Heading;
import org.sojourn.core.table.TableAccount;
import org.sojourn.core.table.WrittenUnit;
import org.sojourn.formats.table.TransitionTableColumns.Role;
import org.sojourn.math.Digits;
import org.sojourn.model.TimeUnit;

/**
 * Turns the probabilities, times and rates of a transition table into formulas in one unit of time.
 */
final class TransitionTableNumbers {
  private static final Pattern PERCENT = Pattern.compile("(\\d+(?:[.,]\\d+)?) ?%");
  private static final Pattern DATE_OR_RANGE =
      Pattern.compile(
          "\\d{1,4}([-/])\\d{1,2}\\1\\d{1,4}( .*)?|([2-9]|\\d\\d+)(\\.\\d+)? ?- ?[\\d.]+");

  /** A row's time or rate as it is written, in its own unit. */
  record Clock(int line, String text, boolean rate, Optional<WrittenUnit> unit) {}

  private final TableAccount account;
  private final TransitionTableColumns columns;
  private final Findings warnings;
  private final UnaryOperator<String> decimals;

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
            columns.index(Role.PROBABILITY),
            columns.index(Role.TIME),
            columns.index(Role.RATE),
            columns.index(Role.COST),
            columns.index(Role.COST_RATE),
            columns.index(Role.REWARD),
            columns.index(Role.REWARD_RATE));
  }

  /** Empty if the row has none. */
  String probability(Rows.Cursor row) {
    String cell = cell(row, Role.PROBABILITY);
    boolean percents =
        columns
            .get(Role.PROBABILITY)
            .filter(column -> column.title().matches("(?is).*(%|per ?cent|pct).*"))
            .isPresent();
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
    String time = cell(row, Role.TIME);
    String rate = cell(row, Role.RATE);
    if (!rate.isEmpty() && !(time.isEmpty() && cell(row, Role.PROBABILITY).isEmpty())) {
      throw StudyException.at(
          row.line(),
          "the row has a rate as well as a " + (time.isEmpty() ? "probability" : "time"),
          "Give either the arc's rate, or its probability and time, which may be exponential(rate=0.1). If a column is only a remark, start its heading with 'note'.");
    }
    String text = rate.isEmpty() ? time : rate;
    if (text.isEmpty()) {
      columns.units().ifPresent(column -> row.cell(column.index()));
      return new Clock(row.line(), "", false, Optional.empty());
    }
    Optional<WrittenUnit> ofRow = unitOfRow(row);
    Optional<WrittenUnit.Amount> amount = WrittenUnit.amountIn(time);
    if (amount.isPresent()) {
      if (amount.get().number().matches("[1-9]\\d{0,2},\\d{3}")) {
        throw StudyException.at(
            row.line(),
            Names.quote(time) + " may have a decimal mark or a thousands separator",
            "Write it without the comma.");
      }
      return new Clock(
          row.line(),
          decimals.apply(amount.get().number()),
          false,
          Optional.of(amount.get().unit()));
    }
    Heading heading = columns.get(rate.isEmpty() ? Role.TIME : Role.RATE).orElseThrow().heading();
    return new Clock(row.line(), text, !rate.isEmpty(), ofRow.or(heading::unit));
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
    Column column = columns.get(first.rate ? Role.RATE : Role.TIME).orElseThrow();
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

  /** The unit that all rows share, or else hours. */
  Optional<WrittenUnit> commonUnit(List<Clock> clocks) {
    List<WrittenUnit> units =
        clocks.stream().flatMap(clock -> clock.unit.stream()).distinct().toList();
    if (units.isEmpty() || units.size() == 1 && units.get(0).forStudy() != TimeUnit.UNSPECIFIED) {
      return units.stream().findFirst();
    }
    boolean kept = units.size() == 1 && !units.get(0).name().contains(" ");
    warnings.accept(
        Finding.warningAt(
            account.header().line(),
            "the table is in "
                + String.join(" and ", units.stream().map(WrittenUnit::name).toList())
                + (kept
                    ? ", and so are the results, although they show no unit"
                    : ", and was converted to hours"),
            ""));
    return Optional.of(kept ? units.get(0) : WrittenUnit.of(TimeUnit.HOUR));
  }

  /** The time of the arc in the common unit; empty if the row has none. */
  static String formula(Clock clock, Optional<WrittenUnit> common) {
    double factor =
        clock.unit.map(own -> own.seconds() / common.orElseThrow().seconds()).orElse(1.0);
    String text = clock.text;
    if (factor != 1) {
      double number = Column.number(text);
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
    String cell = row.cell(columns.index(role));
    columns.get(role).ifPresent(column -> CellErrors.check(cell, column, row.line()));
    if (DATE_OR_RANGE.matcher(cell).matches()
        && !(role == Role.PROBABILITY && cell.startsWith("100"))) {
      throw StudyException.at(
          row.line(),
          Names.quote(cell) + " looks like a date or a range, but would be worked out as a formula",
          "Write a number, or a law such as uniform(min=10, max=20). In a workbook, give the cell the format of a number.");
    }
    return decimals.apply(cell);
  }
}
