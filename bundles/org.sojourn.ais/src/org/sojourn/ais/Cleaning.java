package org.sojourn.ais;

import java.util.BitSet;
import org.sojourn.ais.Omissions.Cause;

/**
 * Makes a track of one ship's reports, by putting them in order and leaving out the faulty ones.
 */
final class Cleaning {
  /** In knots. No ship is taken to be faster, unless she reports nearly as much. */
  private static final double FASTEST = 60;

  private static final double OVER_REPORTED = 1.5;

  /** In miles, for the errors of positions and times in reports that are seconds apart. */
  private static final double PLAY = 0.05;

  /** How many runs ahead a track may come back from an excursion. */
  private static final int LOOK_AHEAD = 20;

  private final Reports reports;
  private final double maxGap;
  private final Omissions omissions;

  private Cleaning(Reports reports, double maxGap, Omissions omissions) {
    this.reports = reports;
    this.maxGap = maxGap;
    this.omissions = omissions;
  }

  /** The reports are changed in place. The gap is in seconds. */
  static Track track(Reports reports, double maxGap, Omissions omissions) {
    Cleaning cleaning = new Cleaning(reports, maxGap, omissions);
    reports.sort();
    reports.remove(cleaning.repeats());
    cleaning.drop(cleaning.excursions(), Cause.JUMP);
    cleaning.drop(cleaning.shifts(), Cause.JUMP);
    BitSet legs = cleaning.legs();
    for (int report = legs.nextClearBit(0);
        report < reports.size();
        report = legs.nextClearBit(report + 1)) {
      if (report == 0 || !legs.get(report - 1)) {
        omissions.add(Cause.ALONE, reports, report);
      }
    }
    return new Track(reports, legs);
  }

  private void drop(BitSet faulty, Cause cause) {
    faulty.stream().forEach(report -> omissions.add(cause, reports, report));
    reports.remove(faulty);
  }

  /** Of several reports at one time, the one nearest to the ship's last or next position stays. */
  private BitSet repeats() {
    BitSet dropped = new BitSet();
    int previous = -1;
    for (int first = 0; first < reports.size(); ) {
      int end = first + 1;
      while (end < reports.size() && reports.time(end) == reports.time(first)) {
        end++;
      }
      int neighbour = previous >= 0 ? previous : Math.min(end, reports.size() - 1);
      int best = first;
      for (int other = first + 1; other < end; other++) {
        best = reports.bound(neighbour, other) < reports.bound(neighbour, best) ? other : best;
      }
      for (int other = first; other < end; other++) {
        if (other != best) {
          dropped.set(other);
          omissions.add(
              reports.bound(best, other) == 0 ? Cause.REPEAT : Cause.SECOND_POSITION,
              reports,
              other);
        }
      }
      previous = best;
      first = end;
    }
    return dropped;
  }

  /**
   * The reports between a jump and the return from it, if they are fewer than those around them. A
   * run is a series of reports without a jump or a gap.
   */
  private BitSet excursions() {
    BitSet legs = legs();
    BitSet dropped = new BitSet();
    int kept = 0;
    for (int first = 0; first < reports.size(); ) {
      int last = legs.nextClearBit(first);
      kept += last + 1 - first;
      first = last + 1;
      int back = isJump(last) ? comeback(last, kept, legs) : -1;
      if (back < 0) {
        kept = 0;
      } else {
        dropped.set(first, back);
        first = back;
      }
    }
    return dropped;
  }

  /** The start of the run that goes on from the last good report, or -1. */
  private int comeback(int last, int kept, BitSet legs) {
    int start = legs.nextClearBit(last + 1) + 1;
    for (int run = 0; run < LOOK_AHEAD && start < reports.size() && isJump(start - 1); run++) {
      int end = legs.nextClearBit(start) + 1;
      if (isPossible(last, start) && start - last - 1 < kept + end - start) {
        return start;
      }
      start = end;
    }
    return -1;
  }

  /**
   * The reports at the jumps that are left. One that stands alone takes the blame, and otherwise
   * either end may be the wrong one.
   */
  private BitSet shifts() {
    BitSet legs = legs();
    BitSet dropped = new BitSet();
    for (int last = legs.nextClearBit(0);
        last < reports.size();
        last = legs.nextClearBit(last + 1)) {
      if (isJump(last)) {
        boolean aloneBefore = last == 0 || !legs.get(last - 1);
        boolean aloneAfter = !legs.get(last + 1);
        dropped.set(aloneBefore || !aloneAfter ? last : last + 1);
        dropped.set(aloneAfter || !aloneBefore ? last + 1 : last);
      }
    }
    return dropped;
  }

  /** The reports from which the ship sails on to the next. */
  private BitSet legs() {
    BitSet legs = new BitSet(reports.size());
    for (int report = 0; report + 1 < reports.size(); report++) {
      if (isSoonFollowed(report) && isPossible(report, report + 1)) {
        legs.set(report);
      }
    }
    return legs;
  }

  private boolean isSoonFollowed(int report) {
    return reports.time(report + 1) - reports.time(report) <= maxGap;
  }

  private boolean isJump(int report) {
    return report + 1 < reports.size() && isSoonFollowed(report) && !isPossible(report, report + 1);
  }

  private boolean isPossible(int from, int to) {
    double hours = (reports.time(to) - reports.time(from)) / 3600;
    if (reports.bound(from, to) <= PLAY + FASTEST * hours) {
      return true;
    }
    double reported = OVER_REPORTED * Math.min(reports.speed(from), reports.speed(to));
    return reports.way(from, to).length()
        <= PLAY + (reported > FASTEST ? reported : FASTEST) * hours;
  }
}
