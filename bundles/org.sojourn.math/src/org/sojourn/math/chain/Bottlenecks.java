package org.sojourn.math.chain;

import java.util.Arrays;
import org.sojourn.math.Progress;

/**
 * Finds parts of a chain that are nearly cut off from the rest. An iteration moves probability into
 * or out of such a part so slowly that it seems to have converged, whatever share the part has.
 *
 * <p>The width of a path is the least flow π(i) w(i,j) on any of its arcs. A state is cut off by
 * the ratio of its own flow to the widest path that reaches it from the busiest state. That ratio
 * is about the number of steps that the chain takes to leave the state's part. The widest paths are
 * found as shortest ones are, with the widths rounded to powers of two, in O(arcs) time.
 *
 * <p>Pollack, "The maximum capacity through a network", Operations Research 8(5), 1960.
 */
final class Bottlenecks {
  private static final int PROGRESS_PERIOD = 1 << 18;

  /** The binary exponent of each state's widest path so far, above that of 0. */
  private final short[] widths;

  /** For each width, a queue of the states that wait to pass it on. */
  private final int[][] waiting = new int[Double.MAX_EXPONENT - Double.MIN_EXPONENT + 3][];

  private final int[] counts = new int[waiting.length];

  private Bottlenecks(int size) {
    widths = new short[size];
  }

  /**
   * The largest ratio, within a factor of 2. It is infinite if only flows too small to tell reach a
   * state.
   *
   * @param shares the probabilities, scaled as in {@link Iteration}
   * @param negligible states with less flow than this do not count
   */
  static double narrowest(Chain chain, double[] shares, double negligible, Progress progress) {
    short[] flows = new short[shares.length];
    int busiest = 0;
    for (int state = 0; state < shares.length; state++) {
      flows[state] = shares[state] == 0 ? 0 : width(shares[state] * chain.outflow(state));
      busiest = flows[state] > flows[busiest] ? state : busiest;
    }
    Bottlenecks search = new Bottlenecks(shares.length);
    search.reach(busiest, flows[busiest]);
    search.spread(chain, shares, progress);
    int counting = width(negligible);
    int least = width(negligible / 1e6);
    int most = 0;
    for (int state = 0; state < shares.length; state++) {
      if (flows[state] > counting) {
        if (search.widths[state] < least) {
          return Double.POSITIVE_INFINITY;
        }
        most = Math.max(most, flows[state] - search.widths[state]);
      }
    }
    return Math.scalb(1.0, most);
  }

  private static short width(double flow) {
    return (short) (Math.getExponent(flow) - Double.MIN_EXPONENT + 1);
  }

  private void spread(Chain chain, double[] shares, Progress progress) {
    int done = 0;
    for (int width = waiting.length - 1; width > 0; width--) {
      int sorted = 0;
      for (int next = 0; next < counts[width]; next++) {
        if (next == sorted) {
          // In order, the states' arcs are read from the memory much sooner.
          sorted = counts[width];
          Arrays.sort(waiting[width], next, sorted);
        }
        int state = waiting[width][next];
        if (widths[state] == width) {
          passOn(chain, state, shares[state]);
          if (++done % PROGRESS_PERIOD == 0) {
            progress.report("Checking the solution", (double) done / shares.length);
          }
        }
      }
      waiting[width] = null;
    }
  }

  private void passOn(Chain chain, int state, double share) {
    for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
      int width = Math.min(widths[state], width(share * chain.weight(arc)));
      if (width > widths[chain.target(arc)]) {
        reach(chain.target(arc), width);
      }
    }
  }

  private void reach(int state, int width) {
    widths[state] = (short) width;
    if (waiting[width] == null) {
      waiting[width] = new int[16];
    } else if (counts[width] == waiting[width].length) {
      waiting[width] = Arrays.copyOf(waiting[width], 2 * counts[width]);
    }
    waiting[width][counts[width]++] = state;
  }
}
