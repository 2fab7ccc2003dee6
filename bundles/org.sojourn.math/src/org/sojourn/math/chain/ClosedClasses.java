package org.sojourn.math.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;
import org.sojourn.math.internal.Memory;

/**
 * Finds the communicating classes that a chain never leaves, by Tarjan's algorithm, in O(states +
 * arcs) time. A depth-first search numbers the states, and keeps for each the lowest number that it
 * can reach among the open states. A state with low = number is the root of a class, which is
 * closed if no arc leaves it.
 *
 * <p>Tarjan, "Depth-first search and linear graph algorithms", SIAM Journal on Computing 1(2),
 * 1972.
 */
final class ClosedClasses {
  private static final int MOST_SWEEPS = 16;
  private static final int FEW_ARCS = 16;
  private static final int PROGRESS_PERIOD = 1 << 18;
  private static final String TASK = "Finding the closed classes";

  private final Chain chain;
  private final Progress progress;

  /** The order of discovery, from 1. */
  private final int[] order;

  private final int[] low;

  /** The root of each state's class once that class is complete, else -1. */
  private final int[] root;

  private final int[] nextArc;
  private final int[] open;
  private final int[] path;
  private final List<int[]> closed = new ArrayList<>();
  private final boolean keepsOpen;
  private int openCount;
  private int discovered;

  private ClosedClasses(Chain chain, boolean keepsOpen, Progress progress) {
    this.progress = progress;
    this.keepsOpen = keepsOpen;
    this.chain = chain;
    int size = chain.size();
    order = new int[size];
    low = new int[size];
    root = new int[size];
    nextArc = new int[size];
    open = new int[size];
    path = new int[size];
    Arrays.fill(root, -1);
  }

  /** The closed classes that can be reached from where the start is positive, each in order. */
  static List<int[]> of(Chain chain, double[] start, Progress progress) {
    int[] starts = IntStream.range(0, chain.size()).filter(state -> start[state] > 0).toArray();
    return starts.length == 1 && allLeadTo(chain, starts[0], progress)
        ? List.of(chain.reachableFrom(start).stream().toArray())
        : reachedFrom(chain, starts, progress);
  }

  static boolean isIrreducible(Chain chain, Progress progress) {
    for (int state = 0; state < chain.size(); state++) {
      if (chain.first(state) == chain.first(state + 1)) {
        return chain.size() == 1;
      }
    }
    if (Layers.depthInOrder(chain).isPresent() && allLeadTo(chain, 0, progress)) {
      return true;
    }
    boolean whole = reachedFrom(chain, new int[] {0}, progress).get(0).length == chain.size();
    Memory.released(28.0 * chain.size());
    return whole;
  }

  /**
   * Whether a few sweeps show that every state leads to this one. They read the arcs in order,
   * which on a large chain is many times quicker than the depth-first search that they mostly save.
   */
  private static boolean allLeadTo(Chain chain, int goal, Progress progress) {
    boolean[] leads = new boolean[chain.size()];
    leads[goal] = true;
    int left = chain.size() - 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && left > 0; sweep++) {
      progress.report(TASK, Double.NaN);
      // A way back often starts with a step away, so it looks further as long as that succeeds.
      int reach = 2;
      for (int step = 0; step < leads.length; step++) {
        int state = sweep % 2 == 0 ? step : leads.length - 1 - step;
        if (leads[state]) {
          continue;
        }
        if (chain.first(state) == chain.first(state + 1)) {
          return false;
        }
        leads[state] = isNear(chain, state, leads, reach);
        left -= leads[state] ? 1 : 0;
        reach = leads[state] ? reach : 1;
      }
    }
    return left == 0;
  }

  /** Whether the state is within so many steps of the goals. It gives up on states of many arcs. */
  private static boolean isNear(Chain chain, int state, boolean[] goals, int steps) {
    int from = chain.first(state);
    int to = chain.first(state + 1);
    for (int arc = from; arc < to; arc++) {
      if (goals[chain.target(arc)]) {
        return true;
      }
    }
    for (int arc = from; arc < to && steps > 1 && to - from <= FEW_ARCS; arc++) {
      int next = chain.target(arc);
      if (chain.first(next + 1) - chain.first(next) <= FEW_ARCS
          && isNear(chain, next, goals, steps - 1)) {
        return true;
      }
    }
    return false;
  }

  private static List<int[]> reachedFrom(Chain chain, int[] starts, Progress progress) {
    ClosedClasses search = new ClosedClasses(chain, false, progress);
    Arrays.stream(starts).forEach(search::explore);
    search.closed.sort(Comparator.comparingInt(members -> members[0]));
    return search.closed;
  }

  /** All communicating classes, closed or not. Each comes after those that it leads to. */
  static List<int[]> withOpenOnes(Chain chain) {
    ClosedClasses search = new ClosedClasses(chain, true, Progress.NONE);
    IntStream.range(0, chain.size()).forEach(search::explore);
    return search.closed;
  }

  /** Depth first with its own stack, as a path may hold millions of states. */
  private void explore(int start) {
    if (order[start] != 0) {
      return;
    }
    int depth = 0;
    path[0] = discover(start);
    while (depth >= 0) {
      int state = path[depth];
      if (nextArc[state] < chain.first(state + 1)) {
        int target = chain.target(nextArc[state]++);
        if (order[target] == 0) {
          path[++depth] = discover(target);
        } else if (root[target] < 0) {
          low[state] = Math.min(low[state], order[target]);
        }
      } else {
        if (low[state] == order[state]) {
          complete(state);
        }
        if (--depth >= 0) {
          low[path[depth]] = Math.min(low[path[depth]], low[state]);
        }
      }
    }
  }

  private int discover(int state) {
    order[state] = ++discovered;
    if (discovered % PROGRESS_PERIOD == 0) {
      progress.report(TASK, (double) discovered / order.length);
    }
    low[state] = discovered;
    nextArc[state] = chain.first(state);
    open[openCount++] = state;
    return state;
  }

  private void complete(int top) {
    int end = openCount;
    do {
      root[open[--openCount]] = top;
    } while (open[openCount] != top);
    for (int i = openCount; i < end && !keepsOpen; i++) {
      for (int arc = chain.first(open[i]); arc < chain.first(open[i] + 1); arc++) {
        if (root[chain.target(arc)] != top) {
          return;
        }
      }
    }
    int[] members = Arrays.copyOfRange(open, openCount, end);
    Arrays.sort(members);
    closed.add(members);
  }
}
