package org.sojourn.petri.reachability;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Rules out up to 64 transitions at once, by which places are empty. It takes no branch, which
 * makes it several times as quick as asking each transition.
 */
final class Screen {
  static final int WIDTH = Long.SIZE;

  private final int[] places;

  /** For each of the places, the transitions that cannot fire if it is empty, and if it is not. */
  private final long[] needing;

  private final long[] inhibited;
  private final long all;

  /** Those for which passing is all that concession asks. */
  private final long decided;

  /** Each transition has the bit of its position in the list. */
  Screen(List<Event> events) {
    SortedMap<Integer, Long> needs = new TreeMap<>();
    SortedMap<Integer, Long> bars = new TreeMap<>();
    long plain = 0;
    for (int position = 0; position < events.size(); position++) {
      Event event = events.get(position);
      long bit = 1L << position;
      Arcs inputs = event.inputs();
      Arcs inhibitors = event.inhibitors();
      for (int arc = 0; inputs.isFixed() && arc < inputs.size(); arc++) {
        needs.merge(inputs.place(arc), inputs.tokens(arc, null) > 0 ? bit : 0, Long::sum);
      }
      for (int arc = 0; inhibitors.isFixed() && arc < inhibitors.size(); arc++) {
        bars.merge(inhibitors.place(arc), inhibitors.tokens(arc, null) == 1 ? bit : 0, Long::sum);
        needs.putIfAbsent(inhibitors.place(arc), 0L);
      }
      plain |= isPlain(event) ? bit : 0;
    }
    places = needs.keySet().stream().mapToInt(Integer::intValue).toArray();
    needing = needs.values().stream().mapToLong(Long::longValue).toArray();
    inhibited = needs.keySet().stream().mapToLong(place -> bars.getOrDefault(place, 0L)).toArray();
    all = -1L >>> WIDTH - events.size();
    decided = plain;
  }

  private static boolean isPlain(Event event) {
    return event.guard() == null
        && event.room() == null
        && event.weight() instanceof Term.Constant weight
        && weight.value() > 0
        && areSingle(event.inputs())
        && areSingle(event.inhibitors());
  }

  private static boolean areSingle(Arcs arcs) {
    boolean single = arcs.isFixed();
    for (int arc = 0; single && arc < arcs.size(); arc++) {
      single = arcs.tokens(arc, null) == 1;
    }
    return single;
  }

  /** The transitions that may have concession. */
  long passing(int[] marking) {
    long barred = 0;
    for (int i = 0; i < places.length; i++) {
      long empty = marking[places[i]] - 1 >> Integer.SIZE - 1;
      barred |= needing[i] & empty | inhibited[i] & ~empty;
    }
    return all & ~barred;
  }

  /** Whether a transition that passes has concession for certain. */
  boolean decides(int position) {
    return (decided >>> position & 1) != 0;
  }
}
