package org.sojourn.ais;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sojourn.ais.Track.Stretch;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Traffic;
import org.sojourn.core.result.Value;
import org.sojourn.maritime.Ship;
import org.sojourn.math.Digits;

/** The tracks of a pair around its least range, as a table that is plotted. */
final class Approach {
  /** In minutes: the least and the most that is shown before the least range. */
  private static final double SHORTEST = 5;

  private static final double LONGEST = 60;

  /** The share of that which is shown after it. */
  private static final double AFTER = 0.4;

  private static final int MOST_REPORTS = 120;
  private static final int MOST_TIES = 8;
  private static final Quantity EAST =
      Quantity.of("east", "East").in("nm").painted(Quantity.Paint.TRACK);
  private static final Quantity NORTH =
      Quantity.of("north", "North").in("nm").painted(Quantity.Paint.TRACK);

  private final Pair pair;
  private final Traffic.Position centre;
  private final double before;

  /** The minutes between two ties of the ships. */
  private final int step;

  private final List<Double> ties;

  private Approach(Pair pair) {
    this.pair = pair;
    centre = pair.position();
    before = Math.max(SHORTEST, Math.min(LONGEST, -minutes(pair.judged().time())));
    step =
        IntStream.of(1, 2, 5, 10)
            .filter(minutes -> before / minutes <= MOST_TIES)
            .findFirst()
            .orElseThrow();
    ties =
        IntStream.rangeClosed((int) (-before / step), (int) (AFTER * before / step))
            .mapToObj(tie -> (double) tie * step)
            .toList();
  }

  /** Its times are in minutes from the least range, and its positions in miles from there. */
  static Table of(Pair pair) {
    Approach approach = new Approach(pair);
    List<Entry> entries = new ArrayList<>();
    approach.add(pair.own().stretchOf(pair.closest().ownLeg()), entries);
    approach.add(pair.other().stretchOf(pair.closest().otherLeg()), entries);
    return new Table(
        pair.label()
            + ": "
            + EncounterTables.word(pair.kind())
            + ", "
            + Timestamps.text(pair.closest().time()),
        Table.Layout.BY_TIME,
        "Minutes from the least range",
        entries,
        List.of("Each ship starts at her arrow. Dashes join them every " + approach.step + " min."),
        approach.ties.stream()
            .map(
                time ->
                    new Table.Mark(
                        time, time == 0 ? Digits.trimmed(pair.leastRange(), 3) + " nm" : ""))
            .toList());
  }

  private double minutes(double time) {
    return (time - pair.closest().time()) / 60;
  }

  private void add(Stretch stretch, List<Entry> entries) {
    Track track = stretch.track();
    double from = Math.max(-before, minutes(stretch.start()));
    double to = Math.min(AFTER * before, minutes(stretch.end()));
    NavigableSet<Double> times = new TreeSet<>(ties);
    times.addAll(List.of(from, to));
    int first = stretch.legAt(pair.closest().time() + 60 * from);
    int last = stretch.legAt(pair.closest().time() + 60 * to);
    for (int report = first; report <= last; report += 1 + (last - first) / MOST_REPORTS) {
      times.add(minutes(track.time(report)));
    }
    Subject name =
        Subject.NONE.called((track.reports().label() + " " + track.reports().name()).strip());
    double narrowing = Math.cos(Math.toRadians(centre.latitude()));
    for (double minute : times.subSet(from, true, to, true)) {
      double time = pair.closest().time() + 60 * minute;
      Ship ship = track.ship(stretch.legAt(time), time);
      double east = Math.IEEEremainder(ship.longitude() - centre.longitude(), 360);
      entries.add(Entry.at(minute, EAST, name, Value.of(60 * narrowing * east)));
      entries.add(
          Entry.at(minute, NORTH, name, Value.of(60 * (ship.latitude() - centre.latitude()))));
    }
  }
}
