package org.sojourn.estimation.internal.log;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.io.Rows;
import org.sojourn.core.table.Column;

/** Reads life data: a row for each item, with its age when it failed or was last seen working. */
final class Lifetimes {
  static final List<String> NAMES =
      List.of(
          "lifetime",
          "lifetimes",
          "life",
          "service life",
          "time to failure",
          "ttf",
          "failure time",
          "survival time",
          "age at failure",
          "time between failures",
          "tbf");

  private static final String WORKING = "working";
  private static final String FAILED = "failed";

  private final Reading reading;
  private final Endings endings;
  private final Tallies tallies;
  private final Spans spans;
  private double total;
  private double last;
  private int lastLine;

  Lifetimes(Reading reading) {
    this.reading = reading;
    endings = new Endings(reading.table());
    tallies = new Tallies(reading);
    spans = new Spans(reading);
  }

  /**
   * Whether rows with a time and a flag are lifetimes, rather than the history of something that is
   * switched on and off.
   */
  static boolean areIn(Column times, Column flags, Optional<Column> units, boolean mayBeStates) {
    Series series = new Series(times, units);
    if (!Endings.isFlag(flags) || mayBeStates && flags.values().size() < 2) {
      return false;
    }
    if (units.isPresent()) {
      return series.hasSingleRows() || !mayBeStates && !series.looksLikeClock();
    }
    boolean history =
        series.isEvenlySpaced() && flags.values().size() > 5 || series.risesFromZero();
    return Endings.isUnmistakable(flags)
        || !history
            && !(mayBeStates
                && (series.alternates(flags)
                    || flags.heading().mentions("state|mode") && series.rises()));
  }

  void read() {
    int working = reading.stateNamed(WORKING);
    int failed = reading.stateNamed(FAILED);
    reading.collect(Object::new, (row, unit) -> add(row, working, failed));
    LogColumns columns = reading.table().columns();
    endings.notes().forEach(reading::note);
    tallies.explain();
    spans.explain();
    if (Stream.of(Role.STATUS, Role.CENSORED, Role.AFTER).noneMatch(columns::has)) {
      reading
          .warnings()
          .accept(
              Finding.warningAt(
                  columns.header().line(),
                  "no column tells failures from survivors, so every lifetime counts as a failure",
                  "If some are censored, name the column that says so with --status or --censored."));
    }
    if (reading.table().count() > 3 && last > 0 && Math.abs(total - 2 * last) <= 1e-9 * total) {
      reading
          .warnings()
          .accept(
              Finding.warningAt(
                  lastLine,
                  "the last lifetime is the sum of all the others, but counts like them",
                  "If it is a total, delete it."));
    }
  }

  private void add(Rows.Cursor row, int working, int failed) {
    Spans.Span span = spans.read(row, endings.ended(row));
    reading.addApart(
        working,
        span,
        span.ended() ? failed : HoldingTimes.UNKNOWN,
        tallies.entry(row, span),
        tallies.count(row),
        row.line());
    total += span.duration();
    last = span.duration();
    lastLine = row.line();
  }
}
