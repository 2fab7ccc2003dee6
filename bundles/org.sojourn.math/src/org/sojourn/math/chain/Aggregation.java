package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;

/**
 * Speeds up iteration on a chain whose parts are joined by rare arcs. Sweeps settle each part
 * quickly but move mass between parts slowly; this solves the small chain of the parts directly.
 */
final class Aggregation {
  /** An arc is rare if it carries less than this share of its state's heaviest. */
  private static final double RARE = 1e-2;

  private static final int MOST_PARTS = 500;

  private final Chain chain;
  private final int[] part;
  private final int parts;

  /** The parts are the closed classes of the common arcs, each with states that drain into it. */
  Aggregation(Chain chain) {
    this.chain = chain;
    Chain common = commonArcs(chain);
    List<int[]> cores = ClosedClasses.reachedFrom(common, IntStream.range(0, chain.size()));
    parts = cores.size();
    part = new int[chain.size()];
    Arrays.fill(part, -1);
    int[] queue = new int[chain.size()];
    int end = 0;
    for (int core = 0; core < parts; core++) {
      for (int state : cores.get(core)) {
        part[state] = core;
        queue[end++] = state;
      }
    }
    Chain inward = common.reversed();
    for (int head = 0; head < end; head++) {
      for (int arc = inward.first(queue[head]); arc < inward.first(queue[head] + 1); arc++) {
        if (part[inward.target(arc)] < 0) {
          part[inward.target(arc)] = part[queue[head]];
          queue[end++] = inward.target(arc);
        }
      }
    }
  }

  /** Scales each part so that the flows between parts balance. The solution is left as it is. */
  void rebalance(double[] shares, Progress progress) {
    if (parts < 2 || parts > MOST_PARTS) {
      return;
    }
    double[] mass = new double[parts];
    for (int state = 0; state < shares.length; state++) {
      mass[part[state]] += shares[state];
    }
    if (Arrays.stream(mass).anyMatch(total -> total < DenseReduction.STICKY)) {
      return;
    }
    Chain.Builder between = new Chain.Builder(parts);
    for (int state = 0; state < shares.length; state++) {
      for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
        if (part[state] != part[chain.target(arc)]) {
          between.add(
              part[state],
              part[chain.target(arc)],
              shares[state] / mass[part[state]] * chain.weight(arc));
        }
      }
    }
    double[] balanced = DenseReduction.solve(between.build(), progress);
    for (int state = 0; state < shares.length; state++) {
      shares[state] *= balanced[part[state]] / mass[part[state]];
    }
  }

  private static Chain commonArcs(Chain chain) {
    Chain.Builder common = new Chain.Builder(chain.size());
    for (int state = 0; state < chain.size(); state++) {
      double heaviest = 0;
      for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
        heaviest = Math.max(heaviest, chain.target(arc) == state ? 0 : chain.weight(arc));
      }
      for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
        if (chain.weight(arc) >= RARE * heaviest) {
          common.add(state, chain.target(arc), chain.weight(arc));
        }
      }
    }
    return common.build();
  }
}
