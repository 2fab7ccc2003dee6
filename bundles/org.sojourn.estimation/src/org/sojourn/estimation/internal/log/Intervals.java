package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;

/**
 * Reads holding times from their starts and ends. Rows with durations alone follow one another
 * without gaps.
 */
final class Intervals {
  private static final double ROUNDING = 1e-9;

  private final Reading reading;
  private final Oddity gaps = new Oddity();
  private final Oddity overlaps = new Oddity();
  private final Oddity open = new Oddity();
  private final Optional<String> gapName;
  private final Optional<String> listedName;

  /** The end is NaN if the row has none. */
  private record Interval(double start, double end, int state, int line) {}

  Intervals(Reading reading) {
    this.reading = reading;
    LogColumns columns = reading.table().columns();
    gapName = reading.settings().use(LogOptions.GAP_STATE);
    listedName =
        gapName
            .filter(any -> !columns.has(Role.STATE))
            .map(name -> FieldNames.listed(name, columns.column(Role.START)));
  }

  void read() {
    reading
        .<List<Interval>>collect(
            ArrayList::new, (row, earlier) -> earlier.add(interval(row, earlier)))
        .forEach(this::holdingTimes);
    gaps.warn(
        reading.warnings(),
        "there is a gap before this interval; its time counts for no state, and the holding time before counts as ended by it",
        "If it is spent in one state, name that with --gap-state. If it may hide others, censor at gaps with --max-gap.");
    overlaps.warn(
        reading.warnings(),
        "this interval overlaps the one before, which was cut where this starts",
        "Correct the times, or name the column of the units with --unit.");
    open.warn(
        reading.warnings(),
        "this interval has no end, and was taken to last until the next starts, or to be censored at once if it is the last",
        "");
    reading.note(
        gapName
            .map(
                name ->
                    "The time between two intervals of a unit was spent in "
                        + Names.quote(name)
                        + "."
                        + listedName
                            .map(
                                listed ->
                                    " The intervals themselves are called "
                                        + Names.quote(listed)
                                        + ", which --map can rename.")
                            .orElse(""))
            .orElse("Each unit's last holding time is censored."));
  }

  private Interval interval(Rows.Cursor row, List<Interval> earlier) {
    LogTable table = reading.table();
    Times times = reading.times();
    boolean dated = table.columns().has(Role.START);
    double start =
        dated
            ? times.point(row, Role.START)
            : earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1).end;
    Role last = table.columns().has(Role.DURATION) ? Role.DURATION : Role.END;
    double end =
        dated && table.isMissing(row, last)
            ? Double.NaN
            : last == Role.END ? times.point(row, last) : times.after(start, times.duration(row));
    if (end < start) {
      throw StudyException.at(
          row.line(),
          "the holding time ends before it starts",
          last == Role.END
              ? "Correct the row. If it lasts from "
                  + Names.quote(table.columns().title(Role.END))
                  + " to "
                  + Names.quote(table.columns().title(Role.START))
                  + ", name these with --start and --end."
              : "Correct the row.");
    }
    return new Interval(
        start,
        end,
        listedName.isPresent() ? reading.stateNamed(listedName.get()) : reading.state(row),
        row.line());
  }

  private void holdingTimes(List<Interval> rows) {
    List<Interval> ordered = gapName.isPresent() ? filled(distinct(rows)) : distinct(rows);
    reading.beginUnit();
    double lasted = 0;
    int line = -1;
    for (int i = 0; i < ordered.size(); i++) {
      Interval row = ordered.get(i);
      Optional<Interval> next =
          i + 1 < ordered.size() ? Optional.of(ordered.get(i + 1)) : Optional.empty();
      double end = end(row, next);
      boolean broken = next.isEmpty() || reading.breaksAt(end, next.get().start);
      if (!broken && end < next.get().start) {
        gaps.at(next.get().line);
      }
      lasted += reading.times().between(row.start, end);
      line = line < 0 ? row.line : line;
      if (broken || next.get().state != row.state) {
        // Nothing was seen of the gap after a unit's last interval.
        if (!broken || lasted > 0 || gapName.isEmpty() || Double.isNaN(row.end)) {
          reading.add(row.state, lasted, broken ? HoldingTimes.UNKNOWN : next.get().state, line);
        }
        lasted = 0;
        line = -1;
      }
    }
  }

  /**
   * The intervals with the gaps between them. One that lies inside another is followed by the rest
   * of that. A gap that is too long to be known has no length, and so has the one after the last.
   */
  private List<Interval> filled(List<Interval> rows) {
    int gapState = reading.stateNamed(gapName.orElseThrow());
    List<Interval> all = new ArrayList<>();
    Interval longest = null;
    for (int i = 0; i < rows.size(); i++) {
      Interval row = rows.get(i);
      all.add(row);
      longest = longest == null || !(longest.end >= row.end) ? row : longest;
      double following = i + 1 < rows.size() ? rows.get(i + 1).start : Double.POSITIVE_INFINITY;
      if (isGap(row, following) && longest.end > row.end) {
        all.add(
            new Interval(row.end, Math.min(longest.end, following), longest.state, longest.line));
      }
      if (isGap(longest, following)) {
        boolean known = Double.isFinite(following) && !reading.isTooLong(longest.end, following);
        all.add(new Interval(longest.end, known ? following : longest.end, gapState, longest.line));
      }
    }
    return all;
  }

  private static boolean isGap(Interval row, double following) {
    return following - row.end > ROUNDING * (row.end - row.start);
  }

  private double end(Interval row, Optional<Interval> next) {
    double following = next.map(Interval::start).orElse(Double.POSITIVE_INFINITY);
    if (Double.isNaN(row.end)) {
      open.at(row.line);
      return next.isPresent() ? following : row.start;
    }
    // An end that was worked out from a duration misses the next start by its rounding.
    if (Math.abs(row.end - following) <= ROUNDING * (row.end - row.start)) {
      return following;
    }
    if (row.end > following) {
      overlaps.at(next.orElseThrow().line);
    }
    return Math.min(row.end, following);
  }

  private List<Interval> distinct(List<Interval> rows) {
    Set<Interval> seen = new HashSet<>();
    List<Interval> kept = new ArrayList<>();
    for (Interval row : rows) {
      if (seen.add(new Interval(row.start, row.end, row.state, 0))) {
        kept.add(row);
      } else {
        reading.repeat(row.line);
      }
    }
    kept.sort(Comparator.comparingDouble(Interval::start).thenComparingDouble(Interval::end));
    return kept;
  }
}
