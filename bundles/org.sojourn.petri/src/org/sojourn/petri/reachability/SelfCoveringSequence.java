package org.sojourn.petri.reachability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proves places unbounded. A firing sequence from M to M' with M' ≥ M and M' ≠ M can be repeated
 * for ever, unless its extra tokens get in its way through an inhibitor, a guard, a capacity or a
 * priority, or a reset arc takes them away. A test follows the path back from a marking towards the
 * start.
 *
 * <p>Karp and Miller, "Parallel program schemata", Journal of Computer and System Sciences 3(2),
 * 1969.
 */
final class SelfCoveringSequence {
  private static final int LONGEST = 1000;
  private static final int MOST_TRIES = 20;

  private final FiringRule rules;
  private final MarkingTable table;
  private final Edges edges;

  /** The places whose growth stops by itself, or ends the exploration. */
  private final BitSet limited = new BitSet();

  private final BitSet unbounded = new BitSet();

  private record Step(int[] marking, Event event) {}

  SelfCoveringSequence(
      FiringRule rules, MarkingTable table, Edges edges, List<MarkingPredicate> ends) {
    this.rules = rules;
    this.table = table;
    this.edges = edges;
    IntStream.range(0, rules.places())
        .filter(place -> rules.capacity(place) != FiringRule.UNLIMITED)
        .forEach(limited::set);
    ends.forEach(end -> limited.or(end.reads()));
  }

  BitSet unbounded() {
    return unbounded;
  }

  /** Compares a marking with those on the way to it. */
  void check(int number) {
    int[] last = new int[rules.places()];
    table.unpack(number, last);
    List<Step> steps = new ArrayList<>();
    int tries = 0;
    for (int later = number;
        later > 0 && steps.size() < LONGEST && tries < MOST_TRIES;
        later = edges.parent(later)) {
      int[] earlier = new int[last.length];
      table.unpack(edges.parent(later), earlier);
      steps.add(new Step(earlier, rules.event(edges.finder(later))));
      if (IntStream.range(0, last.length).allMatch(place -> earlier[place] <= last[place])) {
        BitSet grown = new BitSet();
        IntStream.range(0, last.length)
            .filter(place -> earlier[place] < last[place])
            .forEach(grown::set);
        tries++;
        if (!grown.intersects(limited) && steps.stream().allMatch(step -> repeats(step, grown))) {
          unbounded.or(grown);
        }
      }
    }
  }

  private boolean repeats(Step step, BitSet grown) {
    return !step.event.reads().intersects(grown)
        && step.event.inhibitors().places().noneMatch(grown::get)
        && rules
            .events()
            .noneMatch(
                rival -> rival.rank() > step.event.rank() && mayWake(rival, step.marking, grown));
  }

  /** Whether a transition that cannot fire in a marking might with more tokens in these places. */
  private static boolean mayWake(Event event, int[] marking, BitSet grown) {
    Arcs inputs = event.inputs();
    boolean starved =
        inputs.isFixed()
            && IntStream.range(0, inputs.size())
                .anyMatch(
                    arc ->
                        !grown.get(inputs.place(arc))
                            && marking[inputs.place(arc)] < inputs.tokens(arc, marking));
    return !starved && (event.reads().intersects(grown) || inputs.places().anyMatch(grown::get));
  }
}
