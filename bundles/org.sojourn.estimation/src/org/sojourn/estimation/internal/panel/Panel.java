package org.sojourn.estimation.internal.panel;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * What visits have shown of a Markov process.
 *
 * @param states how many it has
 * @param arcs the changes that it can make in one step
 * @param exact the states whose entries are dated exactly
 * @param steps the different steps from one visit to the next, with how often each was seen
 */
public record Panel(int states, List<Move> arcs, Set<Integer> exact, Map<Step, Integer> steps) {
  /** A change from one state to another. */
  public record Move(int from, int to) {}

  /**
   * Two visits to one unit.
   *
   * @param to negative if it is only known to be a state that can be left
   */
  public record Step(int from, int to, double gap) {
    /** Whether another state was found. */
    public boolean changes() {
      return to >= 0 && to != from;
    }
  }

  /** Whether any arc leads out of the state. */
  public boolean isLeft(int state) {
    return arcs.stream().anyMatch(arc -> arc.from == state);
  }

  /** Whether the step ends at the very moment of a change. */
  public boolean isDated(Step step) {
    return step.changes() && exact.contains(step.to);
  }

  /** Whether the arcs allow the step, with no entry on the way that would have been dated. */
  public boolean allows(Step step) {
    if (!step.changes()) {
      return step.to >= 0 || isLeft(step.from);
    }
    if (step.gap == 0) {
      return isDated(step) && arcs.contains(new Move(step.from, step.to));
    }
    Set<Integer> reached = new HashSet<>(Set.of(step.from));
    for (int known = 0; known < reached.size(); ) {
      known = reached.size();
      arcs.stream()
          .filter(
              arc -> reached.contains(arc.from) && (arc.to == step.to || !exact.contains(arc.to)))
          .forEach(arc -> reached.add(arc.to));
    }
    return reached.contains(step.to);
  }

  /** The same visits, with other arcs. */
  Panel with(List<Move> others) {
    return new Panel(states, others, exact, steps);
  }

  /** As many steps, drawn from these with replacement. */
  public Panel redrawn(RandomGenerator random) {
    List<Step> all =
        steps.entrySet().stream()
            .flatMap(step -> Collections.nCopies(step.getValue(), step.getKey()).stream())
            .toList();
    Map<Step, Integer> drawn = new LinkedHashMap<>();
    random
        .ints(all.size(), 0, all.size())
        .forEach(pick -> drawn.merge(all.get(pick), 1, Integer::sum));
    return new Panel(states, arcs, exact, drawn);
  }
}
