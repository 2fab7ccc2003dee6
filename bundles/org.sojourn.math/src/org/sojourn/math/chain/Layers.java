package org.sojourn.math.chain;

import java.util.BitSet;
import java.util.OptionalInt;

/** Counts the layers of a breadth-first search from a chain's first state, in O(arcs) time. */
final class Layers {
  private Layers() {}

  /** The most steps that any state is away from the first. */
  static int depth(Chain chain) {
    return depthInOrder(chain).orElseGet(() -> search(chain));
  }

  /**
   * The same if the states are numbered as the search finds them, as a net's are. That needs no
   * memory, and shows that all can be reached.
   */
  static OptionalInt depthInOrder(Chain chain) {
    int found = 1;
    int depth = -1;
    for (int from = 0; from < found; depth++) {
      int to = found;
      found = findInOrder(chain, from, to);
      from = to;
    }
    return found == chain.size() ? OptionalInt.of(depth) : OptionalInt.empty();
  }

  /** Returns where the next layer ends; 0 if it is not in order. */
  private static int findInOrder(Chain chain, int from, int to) {
    int found = to;
    for (int arc = chain.first(from), end = chain.first(to); arc < end; arc++) {
      int target = chain.target(arc);
      if (target > found) {
        return 0;
      }
      found = Math.max(found, target + 1);
    }
    return found;
  }

  private static int search(Chain chain) {
    BitSet seen = new BitSet(chain.size());
    int[] queue = new int[chain.size()];
    seen.set(0);
    int end = 1;
    int layerEnd = 1;
    int depth = 0;
    for (int head = 0; head < end; head++) {
      if (head == layerEnd) {
        depth++;
        layerEnd = end;
      }
      for (int arc = chain.first(queue[head]); arc < chain.first(queue[head] + 1); arc++) {
        if (!seen.get(chain.target(arc))) {
          seen.set(chain.target(arc));
          queue[end++] = chain.target(arc);
        }
      }
    }
    return depth;
  }
}
