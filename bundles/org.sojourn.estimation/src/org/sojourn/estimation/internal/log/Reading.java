package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.data.DataFiles;
import org.sojourn.core.io.Rows;
import org.sojourn.math.Digits;

/**
 * One reading of a log: what the readers of all shapes share, and the holding times that they find.
 */
final class Reading {
  private final Inquiry inquiry;
  private final LogTable table;
  private final Times times;
  private final StateCodes codes;
  private final Spellings units;
  private final Groups groups;
  private final Settings settings;
  private final boolean dropsFirst;
  private final double longestGap;
  private final HoldingTimes holdingTimes = new HoldingTimes();
  private final Map<Integer, Integer> starts = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final Oddity repeats = new Oddity();
  private int gaps;
  private boolean newUnit;
  private boolean entrySeen;

  Reading(Inquiry inquiry, LogTable table, Times times, StateCodes codes, Settings settings) {
    this.settings = settings;
    this.inquiry = inquiry;
    this.table = table;
    this.times = times;
    this.codes = codes;
    units = new Spellings(inquiry.warnings());
    groups = new Groups(inquiry.warnings());
    LogColumns columns = table.columns();
    boolean inOrder =
        columns.shape() != LogShape.LIFETIMES
            && !columns.isPanel()
            && !columns.has(Role.AFTER)
            && !columns.has(Role.COUNT)
            && !columns.has(Role.ENTRY);
    boolean dated =
        columns.shape() == LogShape.EVENTS
            || columns.shape() == LogShape.INTERVALS && columns.has(Role.START);
    dropsFirst = inOrder && settings.use(LogOptions.FIRST_STAY).orElseThrow().equals("drop");
    longestGap =
        dated && !columns.isPanel()
            ? settings.use(LogOptions.MAX_GAP).orElse(Double.POSITIVE_INFINITY)
            : Double.POSITIVE_INFINITY;
  }

  LogTable table() {
    return table;
  }

  Times times() {
    return times;
  }

  Settings settings() {
    return settings;
  }

  /** The names of the states so far, by their numbers. */
  List<String> states() {
    return codes.states().names();
  }

  Findings warnings() {
    return inquiry.warnings();
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  /** Counts a row that says again what another does. */
  void repeat(int line) {
    repeats.at(line);
  }

  /**
   * The state in the role's column, or {@link HoldingTimes#UNKNOWN} where that marks a holding time
   * as censored.
   */
  int stateOrMark(Rows.Cursor row, Role role) {
    return codes.number(table.name(row, role), row.line());
  }

  /** The state that the row's holding time is in. */
  int state(Rows.Cursor row) {
    int state = stateOrMark(row, Role.STATE);
    if (state == HoldingTimes.UNKNOWN) {
      throw StudyException.at(
          row.line(),
          Names.quote(table.name(row, Role.STATE))
              + " marks a holding time as censored, but stands where its state should",
          "Put it in a column of next states, or give --shape lifetimes for life data.");
    }
    return state;
  }

  /** A state that the log implies, and that --map may rename. */
  int stateNamed(String name) {
    return codes.number(name, 0);
  }

  /**
   * Reads every row into the collection of its unit, and returns those in the order of the units'
   * names.
   */
  <T> List<T> collect(Supplier<T> empty, BiConsumer<Rows.Cursor, T> collector) {
    List<T> collections = new ArrayList<>();
    boolean grouped = table.columns().has(Role.BY);
    table.read(
        row -> {
          int unit = units.number(table.unit(row), row.line());
          if (unit == collections.size()) {
            collections.add(empty.get());
          }
          if (grouped) {
            groups.enter(table.name(row, Role.BY), row.line());
          }
          collector.accept(row, collections.get(unit));
        });
    times.check();
    table.columns().account().settle(new UnusedColumns(table.columns(), times)::judge, warnings());
    return Arrays.stream(units.sorted()).mapToObj(collections::get).toList();
  }

  /** The holding times that are added next are another unit's. */
  void beginUnit() {
    inquiry.progress().report("Finding the holding times", Double.NaN);
    holdingTimes.beginUnit();
    newUnit = true;
    entrySeen = false;
  }

  boolean isTooLong(double from, double to) {
    return times.between(from, to) > longestGap;
  }

  /** Whether nothing is known across a gap, which then ends a holding time as censored. */
  boolean breaksAt(double from, double to) {
    boolean breaks = isTooLong(from, to);
    gaps += breaks ? 1 : 0;
    return breaks;
  }

  /** Adds so many like holding times, which have no place in an order of holding times. */
  void addApart(int state, Spans.Span span, int next, double entry, int count, int line) {
    for (int copy = 0; copy < count; copy++) {
      holdingTimes.beginUnit();
      holdingTimes.add(state, span.duration(), next, line);
      if (!Double.isNaN(span.after()) && next != HoldingTimes.UNKNOWN) {
        holdingTimes.endedAfter(span.after());
      }
      if (entry > 0) {
        holdingTimes.enteredAt(entry);
      }
    }
    if (count > 0 && (newUnit || starts.isEmpty())) {
      starts.merge(state, 1, Integer::sum);
      newUnit = false;
    }
  }

  /** Adds the next holding time of the unit, which began in the row of that line. */
  void add(int state, double duration, int next, int line) {
    if (state == HoldingTimes.UNKNOWN) {
      return;
    }
    if (newUnit) {
      starts.merge(state, 1, Integer::sum);
    }
    if (entrySeen || !dropsFirst) {
      holdingTimes.add(state, duration, next, line);
    }
    newUnit = false;
    entrySeen = next != HoldingTimes.UNKNOWN;
  }

  private void warnOfOneUnit(LogColumns columns) {
    if (!columns.has(Role.UNIT)
        && !columns.isOfOneState()
        && columns.header().cells().contains(DataFiles.FILE_COLUMN)) {
      warnings()
          .warning(
              null,
              "no column names the unit, so the rows of all files count as one ship's",
              "If each file is another ship's, give --unit file. If a column names them, give it with --unit.");
      return;
    }
    boolean mayName =
        columns.account().columns().stream()
            .anyMatch(
                column ->
                    !column.isUsed() && !columns.isIgnored(column) && !column.values().isEmpty());
    if (mayName && !columns.has(Role.UNIT) && !columns.isOfOneState()) {
      warnings()
          .accept(
              Finding.warningAt(
                  columns.header().line(),
                  "no column names the unit, so all rows count as one ship's",
                  "If there are several, name their column with --unit."));
    }
  }

  Log finish() {
    codes.check(holdingTimes);
    settings.settle(warnings());
    warnOfOneUnit(table.columns());
    int[] order = codes.states().sorted();
    int[] numbers = new int[order.length];
    IntStream.range(0, order.length).forEach(position -> numbers[order[position]] = position);
    holdingTimes.renumber(numbers);
    List<String> names = Arrays.stream(order).mapToObj(codes.states().names()::get).toList();
    LogColumns columns = table.columns();
    String stateTitle = columns.has(Role.STATE) ? columns.title(Role.STATE) : "";
    boolean ais =
        stateTitle.matches("(?i)nav.*")
            || columns.header().find(List.of("mmsi")) >= 0 && stateTitle.equalsIgnoreCase("status");
    notes.add(
        0,
        columns.reading()
            + " Rows: "
            + table.count()
            + (columns.shape() == LogShape.LIFETIMES ? "" : "; units: " + units.names().size())
            + (columns.isPanel() ? "; steps between visits: " : "; holding times: ")
            + holdingTimes.size()
            + "."
            + table.filter().account()
            + (repeats.count() == 0
                ? ""
                : " Rows that repeat another, and count once: " + repeats.count() + ".")
            + (gaps == 0
                ? ""
                : " Gaps longer than "
                    + Digits.plain(longestGap)
                    + ", each of which censors a holding time: "
                    + gaps
                    + "."));
    return new Log(
        names,
        names.stream().map(name -> StateCodes.aisName(name).filter(any -> ais)).toList(),
        Arrays.stream(order).map(state -> starts.getOrDefault(state, 0)).toArray(),
        holdingTimes,
        times.unit(),
        notes,
        columns.shape() == LogShape.LIFETIMES,
        groups);
  }
}
