package org.sojourn.math.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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
  private final Chain chain;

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

  private ClosedClasses(Chain chain, boolean keepsOpen) {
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

  /** The closed classes that can be reached from the given states, each as its sorted members. */
  static List<int[]> reachedFrom(Chain chain, IntStream starts) {
    ClosedClasses search = new ClosedClasses(chain, false);
    starts.forEach(search::explore);
    search.closed.sort(Comparator.comparingInt(members -> members[0]));
    return search.closed;
  }

  /** All communicating classes, closed or not. Each comes after those that it leads to. */
  static List<int[]> withOpenOnes(Chain chain) {
    ClosedClasses search = new ClosedClasses(chain, true);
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
