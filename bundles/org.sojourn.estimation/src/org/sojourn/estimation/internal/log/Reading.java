package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.io.Rows;
import org.sojourn.math.Digits;

/** One reading of a log: what the readers of all shapes share, and the stays that they find. */
final class Reading {
  private final Inquiry inquiry;
  private final LogTable table;
  private final Times times;
  private final StateCodes codes;
  private final Spellings units;
  private final boolean dropsFirst;
  private final double longestGap;
  private final Stays stays = new Stays();
  private final Map<Integer, Integer> starts = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final Oddity repeats = new Oddity();
  private int gaps;
  private boolean newUnit;
  private boolean entrySeen;

  Reading(Inquiry inquiry, LogTable table, Times times, StateCodes codes) {
    this.inquiry = inquiry;
    this.table = table;
    this.times = times;
    this.codes = codes;
    units = new Spellings(inquiry.warnings());
    dropsFirst = inquiry.arguments().get(LogOptions.FIRST_STAY).equals("drop");
    longestGap = inquiry.arguments().find(LogOptions.MAX_GAP).orElse(Double.POSITIVE_INFINITY);
  }

  LogTable table() {
    return table;
  }

  Times times() {
    return times;
  }

  Arguments arguments() {
    return inquiry.arguments();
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

  int state(Rows.Cursor row, Role role) {
    return codes.number(table.name(row, role), row.line());
  }

  /**
   * Reads every row into the collection of its unit, and returns those in the order of the units'
   * names.
   */
  <T> List<T> collect(Supplier<T> empty, BiConsumer<Rows.Cursor, T> collector) {
    List<T> collections = new ArrayList<>();
    table.read(
        row -> {
          int unit = units.number(table.unit(row), row.line());
          if (unit == collections.size()) {
            collections.add(empty.get());
          }
          collector.accept(row, collections.get(unit));
        });
    times.check();
    return Arrays.stream(units.sorted()).mapToObj(collections::get).toList();
  }

  /** The stays that are added next are another unit's. */
  void beginUnit() {
    inquiry.progress().report("Finding the stays", Double.NaN);
    stays.beginUnit();
    newUnit = true;
    entrySeen = false;
  }

  /** Whether nothing is known across a gap, which then ends a stay as censored. */
  boolean breaksAt(double from, double to) {
    boolean breaks = times.between(from, to) > longestGap;
    gaps += breaks ? 1 : 0;
    return breaks;
  }

  void add(int state, double duration, int next) {
    if (newUnit) {
      starts.merge(state, 1, Integer::sum);
    }
    if (entrySeen || !dropsFirst) {
      stays.add(state, duration, next);
    }
    newUnit = false;
    entrySeen = next != Stays.UNKNOWN;
  }

  Log finish() {
    int[] order = codes.states().sorted();
    int[] numbers = new int[order.length];
    IntStream.range(0, order.length).forEach(position -> numbers[order[position]] = position);
    stays.renumber(numbers);
    List<String> names = Arrays.stream(order).mapToObj(codes.states().names()::get).toList();
    LogColumns columns = table.columns();
    boolean ais =
        columns.title(Role.STATE).matches("(?i)nav.*")
            || columns.header().find(List.of("mmsi")) >= 0
                && columns.title(Role.STATE).equalsIgnoreCase("status");
    notes.add(
        0,
        columns.reading()
            + " Rows: "
            + table.count()
            + "; units: "
            + units.names().size()
            + "; stays: "
            + stays.size()
            + "."
            + (repeats.count() == 0
                ? ""
                : " Rows that repeat another, and count once: " + repeats.count() + ".")
            + (gaps == 0
                ? ""
                : " Gaps longer than "
                    + Digits.plain(longestGap)
                    + ", each of which censors a stay: "
                    + gaps
                    + "."));
    return new Log(
        names,
        names.stream().map(name -> StateCodes.aisName(name).filter(any -> ais)).toList(),
        Arrays.stream(order).map(state -> starts.getOrDefault(state, 0)).toArray(),
        stays,
        times.unit(),
        notes);
  }
}
