package org.sojourn.petri.reachability;

import java.util.BitSet;
import java.util.Optional;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Timing;
import org.sojourn.math.law.Law;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/**
 * A transition, compiled.
 *
 * @param resets the places that it empties before it adds its outputs
 * @param changes what a firing adds to each place that it may change
 * @param room the capacity of the place of each change; null if none has one
 * @param guard null if it has none
 * @param weight the rate of one server, or else its share among rivals; at 0 it cannot fire
 * @param rank only those of the highest rank that could fire are enabled
 * @param reads the places that its formulas use, and those that it resets, as their changes depend
 *     on the marking
 */
public record Event(
    Transition transition,
    TransitionKind kind,
    Arcs inputs,
    Arcs outputs,
    Arcs inhibitors,
    BitSet resets,
    Arcs changes,
    int[] room,
    Term guard,
    Term weight,
    int servers,
    Optional<Timing> delay,
    long rank,
    BitSet reads) {
  /**
   * The law of a general transition's delay, or a {@link StudyException} if it gives only a mean.
   */
  public Law law() {
    return delay
        .orElseThrow()
        .law()
        .orElseThrow(
            () ->
                new StudyException(
                    transition,
                    "its delay gives only a mean",
                    "Give it a law, such as deterministic(value=10)."));
  }

  /** Whether it could fire, but for any of a higher rank. */
  public boolean hasConcession(int[] marking) {
    if (guard != null && !inputs.isFixed() && guard.at(marking) == 0) {
      return false;
    }
    for (int arc = 0; arc < inputs.size(); arc++) {
      if (marking[inputs.place(arc)] < inputs.tokens(arc, marking)) {
        return false;
      }
    }
    return !isInhibited(marking)
        && (guard == null || guard.at(marking) != 0)
        && (room == null || fits(marking))
        && weight.at(marking) > 0;
  }

  /** Its rate with all its busy servers, or else its share among rivals. */
  public double strength(int[] marking) {
    int busy = servers;
    for (int arc = 0; arc < inputs.size() && busy > 1; arc++) {
      int tokens = inputs.tokens(arc, marking);
      busy = tokens == 0 ? busy : Math.min(busy, marking[inputs.place(arc)] / tokens);
    }
    // With no tokens to serve, there is one job at a time.
    return weight.at(marking)
        * (busy == servers && servers > 1 && takesNothing(marking) ? 1 : busy);
  }

  /** Fires it, in place. */
  public void fire(int[] marking) {
    int[] before = changes.isFixed() ? marking : marking.clone();
    for (int arc = 0; arc < changes.size(); arc++) {
      marking[changes.place(arc)] = after(arc, before);
    }
  }

  /** The tokens in the place of a change, once it has fired. */
  int after(int change, int[] marking) {
    int tokens = marking[changes.place(change)] + changes.tokens(change, marking);
    if (tokens < 0) {
      throw new StudyException(
          transition,
          "it puts more than the limit of " + Integer.MAX_VALUE + " tokens in a place",
          "");
    }
    return tokens;
  }

  private boolean takesNothing(int[] marking) {
    for (int arc = 0; arc < inputs.size(); arc++) {
      if (inputs.tokens(arc, marking) > 0) {
        return false;
      }
    }
    return true;
  }

  /** A multiplicity that comes out as 0 is no arc. */
  private boolean isInhibited(int[] marking) {
    for (int arc = 0; arc < inhibitors.size(); arc++) {
      int tokens = inhibitors.tokens(arc, marking);
      if (tokens > 0 && marking[inhibitors.place(arc)] >= tokens) {
        return true;
      }
    }
    return false;
  }

  private boolean fits(int[] marking) {
    for (int arc = 0; arc < changes.size(); arc++) {
      if ((long) marking[changes.place(arc)] + changes.tokens(arc, marking) > room[arc]) {
        return false;
      }
    }
    return true;
  }
}
