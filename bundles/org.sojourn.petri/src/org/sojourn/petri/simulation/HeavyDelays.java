package org.sojourn.petri.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.math.law.Tails;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.reachability.Arcs;
import org.sojourn.petri.reachability.Event;
import org.sojourn.petri.reachability.FiringRule;

/**
 * Finds the delays of infinite variance. No sample shows such a tail, so a mean that it enters has
 * no confidence interval. A delay is harmless if a rival of finite variance always races it for its
 * tokens.
 */
final class HeavyDelays {
  private HeavyDelays() {}

  /** The events whose delays have an infinite variance, and no such rival. */
  static IntStream of(FiringRule rules) {
    int[] empty = new int[rules.places()];
    return Arrays.stream(rules.general())
        .filter(number -> isHeavy(rules.event(number)))
        .filter(
            number ->
                rules.events().noneMatch(rival -> cutsShort(rival, rules.event(number), empty)));
  }

  /** The moment that the event's delay lacks. */
  static String lacking(Event event) {
    return Tails.lacksMoment(event.law(), 1) ? "mean" : "variance";
  }

  private static boolean isHeavy(Event event) {
    return event.kind() == TransitionKind.GENERAL && Tails.lacksMoment(event.law(), 2);
  }

  /** Whether the rival is enabled whenever the event is, and takes away tokens that it needs. */
  private static boolean cutsShort(Event rival, Event event, int[] empty) {
    boolean plain =
        (rival.kind() == TransitionKind.EXPONENTIAL || rival.kind() == TransitionKind.GENERAL)
            && !isHeavy(rival)
            && rival.reads().isEmpty()
            && rival.inhibitors().size() == 0
            && rival.room() == null
            && rival.rank() >= event.rank()
            && (rival.guard() == null || rival.guard().at(empty) != 0)
            && rival.weight().at(empty) > 0;
    return plain
        && !event.transition().isResumes()
        && event.inputs().isFixed()
        && rival
            .inputs()
            .places()
            .allMatch(
                place ->
                    tokens(rival.inputs(), place, empty) <= tokens(event.inputs(), place, empty))
        && rival.inputs().places().anyMatch(place -> tokens(rival.changes(), place, empty) < 0);
  }

  private static int tokens(Arcs arcs, int place, int[] marking) {
    return IntStream.range(0, arcs.size())
        .filter(arc -> arcs.place(arc) == place)
        .map(arc -> arcs.tokens(arc, marking))
        .sum();
  }
}
