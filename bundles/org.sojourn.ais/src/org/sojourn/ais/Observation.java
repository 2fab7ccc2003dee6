package org.sojourn.ais;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How long the traffic was observed, as far as its reports tell. */
final class Observation {
  /** If no ship at all is heard for longer than this, in seconds, nobody was listening. */
  private static final double LONGEST_SILENCE = 12 * 3600;

  private record Spell(double start, double end) {}

  private Observation() {}

  /** The hours from the first report to the last, without the long silences. */
  static double hours(List<Reports> sortedByTime) {
    List<Spell> spells = new ArrayList<>();
    for (Reports ship : sortedByTime) {
      int first = 0;
      for (int last = 0; last < ship.size(); last++) {
        if (last + 1 == ship.size() || ship.time(last + 1) - ship.time(last) > LONGEST_SILENCE) {
          spells.add(new Spell(ship.time(first), ship.time(last)));
          first = last + 1;
        }
      }
    }
    spells.sort(Comparator.comparingDouble(Spell::start));
    double seconds = 0;
    double reached = Double.NEGATIVE_INFINITY;
    for (Spell spell : spells) {
      reached = spell.start - reached > LONGEST_SILENCE ? spell.start : reached;
      seconds += Math.max(0, spell.end - reached);
      reached = Math.max(reached, spell.end);
    }
    return seconds / 3600;
  }
}
