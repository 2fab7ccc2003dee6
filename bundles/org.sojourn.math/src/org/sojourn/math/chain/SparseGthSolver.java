package org.sojourn.math.chain;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;
import org.sojourn.math.linear.SparseMatrix;

/**
 * Shrinks a sparse irreducible chain by the elimination of {@link GthSolver}, and restores the
 * stationary distribution from that of the rest. Each round removes a set R of poorly connected
 * states with no arcs among them, which leaves on the kept states K
 *
 * <pre>
 * P'(K,K) = P(K,K) + P(K,R) D⁻¹ P(R,K),
 * </pre>
 *
 * where the diagonal matrix D holds the outflows of R. That is one sparse product of non-negative
 * matrices. Removing a state costs its arcs in times its arcs out, so the cheapest go first.
 *
 * <p>Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for Markov
 * chains", Operations Research 33(5), 1985.
 *
 * <p>Markowitz, "The elimination form of the inverse and its application to linear programming",
 * Management Science 3(3), 1957.
 */
final class SparseGthSolver {
  /**
   * What restores the states of one round.
   *
   * @param removed those states, in the numbering before the round
   * @param inflows for each, the arcs into it, as pairs in {@code sources} and {@code factors}
   * @param factors the weight of an arc over the outflow of the state that it enters
   */
  private record Round(int[] removed, int[] inflows, int[] sources, double[] factors) {}

  private final Progress progress;
  private final int fullSize;
  private final Deque<Round> rounds = new ArrayDeque<>();
  private Chain chain;

  /** For each round the arcs out of its states, which only {@link #restore} needs; else null. */
  private Deque<Chain> departures;

  SparseGthSolver(Chain chain, Progress progress) {
    this.chain = chain;
    this.progress = progress;
    fullSize = chain.size();
  }

  /** One that can also {@link #pass} rewards on, and {@link #restore} their expected totals. */
  static SparseGthSolver forTotals(Chain chain, Progress progress) {
    SparseGthSolver solver = new SparseGthSolver(chain, progress);
    solver.departures = new ArrayDeque<>();
    return solver;
  }

  /**
   * The rewards of the states after each round, the last round first, with those of the removed
   * passed on to the kept.
   */
  Deque<double[]> pass(double[] rewards) {
    Deque<double[]> stages = new ArrayDeque<>(List.of(rewards));
    rounds
        .descendingIterator()
        .forEachRemaining(
            round -> {
              double[] all = stages.peek().clone();
              BitSet removed = new BitSet();
              for (int i = 0; i < round.removed.length; i++) {
                removed.set(round.removed[i]);
                for (int arc = round.inflows[i]; arc < round.inflows[i + 1]; arc++) {
                  all[round.sources[arc]] += round.factors[arc] * all[round.removed[i]];
                }
              }
              stages.push(
                  IntStream.range(0, all.length)
                      .filter(state -> !removed.get(state))
                      .mapToDouble(state -> all[state])
                      .toArray());
            });
    return stages;
  }

  /**
   * The expected totals of all states, from those of the rest and the stages of {@link #pass}
   * before the last.
   */
  double[] restore(double[] rest, Deque<double[]> stages) {
    double[] known = rest;
    Iterator<Chain> leaving = departures.iterator();
    for (Round round : rounds) {
      double[] all = spread(known, round);
      double[] rewards = stages.pop();
      Chain arcs = leaving.next();
      double[] outflows = arcs.outflows();
      for (int state : round.removed) {
        all[state] = (rewards[state] + arcs.gather(state, all)) / outflows[state];
      }
      known = all;
    }
    return known;
  }

  /** The values in the numbering before the round, with 0 for the removed states. */
  private static double[] spread(double[] known, Round round) {
    double[] all = new double[known.length + round.removed.length];
    int skipped = 0;
    for (int state = 0; state < all.length; state++) {
      if (skipped < round.removed.length && round.removed[skipped] == state) {
        skipped++;
      } else {
        all[state] = known[state - skipped];
      }
    }
    return all;
  }

  /** The chain as seen only while it is in the states that are left. */
  Chain rest() {
    return chain;
  }

  /** Removes states until the rest is dense and small, or has more than {@code mostArcs} arcs. */
  void reduce(int denseSize, int mostArcs) {
    while (chain.size() > 1 && chain.arcCount() <= mostArcs) {
      long cells = (long) chain.size() * chain.size();
      if (chain.arcCount() > cells / (chain.size() <= denseSize ? 40 : 4)) {
        return;
      }
      report();
      double[] outflows = chain.outflows();
      Chain inward = chain.reversed();
      report();
      BitSet removed = choose(inward, outflows, mostArcs);
      if (removed.isEmpty()) {
        return;
      }
      rounds.push(round(removed.stream().toArray(), inward, outflows));
      if (departures != null) {
        departures.push(chain.filtered((state, arc) -> removed.get(state)));
      }
      report();
      chain = bypass(removed, outflows);
    }
  }

  private void report() {
    progress.report("Eliminating states", 1 - (double) chain.size() / fullSize);
  }

  /** The distribution over all states, from that over the rest. */
  double[] expand(double[] rest) {
    double[] known = rest;
    for (Round round : rounds) {
      double[] all = spread(known, round);
      for (int i = 0; i < round.removed.length; i++) {
        for (int arc = round.inflows[i]; arc < round.inflows[i + 1]; arc++) {
          all[round.removed[i]] += all[round.sources[arc]] * round.factors[arc];
        }
      }
      known = Stationary.normalise(all);
    }
    return known;
  }

  /** Greedily, cheapest first, where the cost of a state is the arcs that its removal may add. */
  private BitSet choose(Chain inward, double[] outflows, long budget) {
    long[] byCost =
        IntStream.range(0, chain.size())
            .filter(state -> outflows[state] >= GthSolver.STICKY)
            .mapToLong(
                state ->
                    Math.min(Integer.MAX_VALUE, degree(chain, state) * degree(inward, state)) << 32
                        | state)
            .sorted()
            .toArray();
    BitSet chosen = new BitSet();
    BitSet beside = new BitSet();
    long spent = 0;
    for (long entry : byCost) {
      int state = (int) entry;
      long cost = entry >>> 32;
      if (cost > 2 * (byCost[byCost.length / 8] >>> 32) + 2
          || spent > 2 * budget
          || cost > budget) {
        break;
      }
      if (!beside.get(state)) {
        chosen.set(state);
        spent += cost;
        markTargets(chain, state, beside);
        markTargets(inward, state, beside);
      }
    }
    return chosen;
  }

  private static long degree(Chain chain, int state) {
    return chain.first(state + 1) - chain.first(state);
  }

  private static void markTargets(Chain chain, int state, BitSet marks) {
    for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
      marks.set(chain.target(arc));
    }
  }

  private static Round round(int[] removed, Chain inward, double[] outflows) {
    int[] inflows = new int[removed.length + 1];
    for (int i = 0; i < removed.length; i++) {
      inflows[i + 1] = inflows[i] + (int) degree(inward, removed[i]);
    }
    int[] sources = new int[inflows[removed.length]];
    double[] factors = new double[sources.length];
    for (int i = 0; i < removed.length; i++) {
      for (int slot = inflows[i]; slot < inflows[i + 1]; slot++) {
        int arc = inward.first(removed[i]) + slot - inflows[i];
        sources[slot] = inward.target(arc);
        factors[slot] = inward.weight(arc) / outflows[removed[i]];
      }
    }
    return new Round(removed, inflows, sources, factors);
  }

  /**
   * The arcs of the kept states, times the matrix that passes a removed state on to its successors
   * and leaves a kept one where it is.
   */
  private Chain bypass(BitSet removed, double[] outflows) {
    int size = chain.size();
    int[] renumbered = new int[size];
    int kept = 0;
    for (int state = 0; state < size; state++) {
      renumbered[state] = removed.get(state) ? -1 : kept++;
    }
    SparseMatrix steps = new SparseMatrix(kept, size, chain.arcCount());
    SparseMatrix onward = new SparseMatrix(size, kept, chain.arcCount() + kept);
    for (int state = 0; state < size; state++) {
      for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
        int target = chain.target(arc);
        if (!removed.get(state)) {
          steps.append(target, chain.weight(arc));
        } else if (target != state) {
          onward.append(renumbered[target], chain.weight(arc) / outflows[state]);
        }
      }
      if (!removed.get(state)) {
        onward.append(renumbered[state], 1);
        steps.endRow();
      }
      onward.endRow();
    }
    return withoutLoops(steps.times(onward, 2 * chain.arcCount()), kept);
  }

  private static Chain withoutLoops(SparseMatrix product, int size) {
    int[] starts = product.rowStarts();
    int[] targets = product.columns();
    double[] weights = product.values();
    int[] first = new int[size + 1];
    int count = 0;
    for (int state = 0; state < size; state++) {
      for (int entry = starts[state]; entry < starts[state + 1]; entry++) {
        if (targets[entry] != state && weights[entry] > 0) {
          targets[count] = targets[entry];
          weights[count++] = weights[entry];
        }
      }
      first[state + 1] = count;
    }
    return new Chain(first, targets, weights);
  }
}
