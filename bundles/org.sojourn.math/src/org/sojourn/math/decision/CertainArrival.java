package org.sojourn.math.decision;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;

/**
 * Finds the states from which some policy comes to an end for certain, and one such policy. A state
 * with no path to an end is lost, and so is each action that may enter a lost state. That repeats
 * until nothing more is lost. Each pass takes linear time, and there are seldom more than a few.
 *
 * <p>Baier and Katoen, "Principles of Model Checking", MIT Press, 2008, section 10.6.
 */
final class CertainArrival {
  private final DecisionProcess process;
  private final BitSet ends;
  private final Chain entrances;
  private final BitSet barred = new BitSet();
  private final BitSet lost = new BitSet();
  private final int[] policy;
  private int[] order;

  CertainArrival(DecisionProcess process, BitSet ends, Progress progress) {
    this.process = process;
    this.ends = ends;
    entrances = process.entrances();
    policy = new int[process.size()];
    do {
      progress.report("Finding the policies that arrive", Double.NaN);
      search();
    } while (loseTheRest());
  }

  /** Backwards from the ends, breadth first, by actions that are not barred. */
  private void search() {
    Arrays.fill(policy, -1);
    int[] queue = Arrays.copyOf(ends.stream().toArray(), process.size());
    int count = ends.cardinality();
    for (int head = 0; head < count; head++) {
      for (int arc = entrances.first(queue[head]); arc < entrances.first(queue[head] + 1); arc++) {
        int action = entrances.target(arc);
        int state = process.owner(action);
        if (!barred.get(action) && policy[state] < 0 && !ends.get(state)) {
          policy[state] = action;
          queue[count++] = state;
        }
      }
    }
    order = Arrays.copyOfRange(queue, ends.cardinality(), count);
  }

  /** Returns whether any action was newly barred. */
  private boolean loseTheRest() {
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, policy.length)
        .filter(state -> policy[state] < 0 && !ends.get(state) && !lost.get(state))
        .forEach(open::add);
    open.forEach(lost::set);
    boolean any = !open.isEmpty();
    while (!open.isEmpty()) {
      int gone = open.pop();
      for (int arc = entrances.first(gone); arc < entrances.first(gone + 1); arc++) {
        int state = process.owner(entrances.target(arc));
        barred.set(entrances.target(arc));
        if (!lost.get(state) && !ends.get(state) && process.actions(state).allMatch(barred::get)) {
          lost.set(state);
          open.add(state);
        }
      }
    }
    return any;
  }

  /** An action for each state that can arrive and is no end, and -1 for the others. */
  int[] policy() {
    return policy.clone();
  }

  /** The states that have an action in that policy, the nearest to an end first. */
  int[] order() {
    return order.clone();
  }

  boolean isLost(int state) {
    return lost.get(state);
  }

  boolean isBarred(int action) {
    return barred.get(action);
  }
}
