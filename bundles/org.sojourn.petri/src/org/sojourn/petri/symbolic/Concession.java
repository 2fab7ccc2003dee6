package org.sojourn.petri.symbolic;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.petri.reachability.Arcs;
import org.sojourn.petri.reachability.Event;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.Term;

/**
 * Tells whether a transition has concession, from the tokens of its places as they come level by
 * level. Plain arcs are judged at their own level. The places that formulas use are remembered to
 * the last.
 */
final class Concession {
  /**
   * How far the judgement has come without a refusal.
   *
   * @param seen how many of the places have been looked at
   * @param tokens those of the places among them that are remembered
   */
  record Trial(Concession owner, int seen, List<Integer> tokens) {
    /** The level that it needs next, or 0 once the transition has concession. */
    int level() {
      return seen == owner.levels.length ? 0 : owner.levels[seen];
    }

    /** The trial after that level, or null if it fails. */
    Trial after(int found) {
      if (found < owner.least[seen] || found > owner.most[seen]) {
        return null;
      }
      Trial next =
          new Trial(
              owner,
              seen + 1,
              owner.remembered[seen]
                  ? Stream.concat(tokens.stream(), Stream.of(found)).toList()
                  : tokens);
      return next.level() > 0 || owner.grants(next.tokens) ? next : null;
    }
  }

  private final Event event;
  private final int size;
  private final boolean plainArcs;

  /** Its places, from the top level down. */
  private final int[] places;

  private final int[] levels;
  private final long[] least;
  private final long[] most;
  private final boolean[] remembered;

  /** What a firing adds to each place, after emptying it if it is reset. */
  private final int[] gains;

  Concession(FiringRule rules, Event event, int[] levelOf) {
    this.event = event;
    size = rules.places();
    plainArcs =
        event.inputs().isFixed() && event.outputs().isFixed() && event.inhibitors().isFixed();
    places =
        IntStream.of(support(event))
            .boxed()
            .sorted(Comparator.comparingInt(place -> -levelOf[place]))
            .mapToInt(Integer::intValue)
            .toArray();
    levels = IntStream.of(places).map(place -> levelOf[place]).toArray();
    least = new long[places.length];
    most = new long[places.length];
    gains = new int[places.length];
    remembered = new boolean[places.length];
    boolean constant =
        Stream.of(event.guard(), event.weight())
            .allMatch(term -> term == null || term instanceof Term.Constant);
    for (int i = 0; i < places.length; i++) {
      remembered[i] = !plainArcs || !constant && event.reads().get(places[i]);
      most[i] = Long.MAX_VALUE;
      if (plainArcs) {
        limit(i, rules.capacity(places[i]));
      }
    }
  }

  /** The places that a transition looks at or changes. One with none is given the first. */
  static int[] support(Event event) {
    int[] places =
        Stream.of(
                event.inputs().places(),
                event.outputs().places(),
                event.inhibitors().places(),
                event.reads().stream())
            .flatMapToInt(some -> some)
            .distinct()
            .toArray();
    return places.length == 0 ? new int[] {0} : places;
  }

  private void limit(int i, int capacity) {
    boolean reset = event.resets().get(places[i]);
    least[i] = tokens(event.inputs(), places[i]);
    gains[i] = tokens(event.outputs(), places[i]) - (reset ? 0 : (int) least[i]);
    most[i] =
        reset
            ? gains[i] > capacity ? -1 : most[i]
            : capacity == FiringRule.UNLIMITED ? most[i] : (long) capacity - gains[i];
    int inhibiting = tokens(event.inhibitors(), places[i]);
    most[i] = inhibiting > 0 ? Math.min(most[i], inhibiting - 1) : most[i];
  }

  private static int tokens(Arcs arcs, int place) {
    return IntStream.range(0, arcs.size())
        .filter(arc -> arcs.place(arc) == place)
        .map(arc -> arcs.tokens(arc, null))
        .sum();
  }

  Event event() {
    return event;
  }

  Trial start() {
    return new Trial(this, 0, List.of());
  }

  /** Whether what a firing does to each place depends on that place alone. */
  boolean isLocal() {
    return plainArcs;
  }

  private int[] marking(List<Integer> tokens) {
    int[] marking = new int[tokens.isEmpty() ? 0 : size];
    Iterator<Integer> next = tokens.iterator();
    IntStream.range(0, places.length)
        .filter(i -> remembered[i])
        .forEach(i -> marking[places[i]] = next.next());
    return marking;
  }

  private boolean grants(List<Integer> tokens) {
    int[] marking = marking(tokens);
    return plainArcs
        ? (event.guard() == null || event.guard().at(marking) != 0)
            && event.weight().at(marking) > 0
        : event.hasConcession(marking);
  }

  /**
   * The tokens that a firing leaves in the place that the trial needs next.
   *
   * @param all the tokens of all its places, which a local transition does not need
   */
  long after(Trial trial, int found, List<Integer> all) {
    if (plainArcs) {
      return (long) gains[trial.seen] + (event.resets().get(places[trial.seen]) ? 0 : found);
    }
    int[] marking = marking(all);
    event.fire(marking);
    return marking[places[trial.seen]];
  }
}
