package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.sojourn.math.Progress;

/**
 * Iterates the balance equations of an irreducible chain from two unlike starts at once. A slow
 * drift can pass for convergence in one sequence, but leaves two sequences apart; so the answer
 * stands only when both have stopped moving and agree in every state, however improbable.
 */
final class GaussSeidel {
  private static final double TOLERANCE = 1e-13;

  /** The error claimed, which leaves a wide margin over the agreement that was seen. */
  private static final double CLAIMED_ERROR = 1e-10;

  /** Keeping a little of the old value stops a periodic chain from oscillating. */
  private static final double KEPT = 0.05;

  private static final double NEGLIGIBLE = 1e-290;
  private static final double MOST_ARC_VISITS = 1e10;
  private static final int SWEEPS_PER_CHECK = 10;

  private final Chain chain;
  private final Chain inward;
  private final double[] outflows;
  private final Progress progress;

  GaussSeidel(Chain chain, Progress progress) {
    this.chain = chain;
    this.progress = progress;
    inward = chain.reversed();
    outflows = chain.outflows();
  }

  /** The distribution, or nothing if it is not going to converge within the allowed work. */
  Optional<Stationary> solve() {
    if (Arrays.stream(outflows).anyMatch(outflow -> outflow < DenseReduction.STICKY)) {
      return Optional.empty();
    }
    Aggregation aggregation = new Aggregation(chain);
    double[] first = new double[chain.size()];
    Arrays.fill(first, 1);
    double[] second = new SplittableRandom(1).doubles(chain.size(), 0.01, 1).toArray();
    double checks = MOST_ARC_VISITS / SWEEPS_PER_CHECK / chain.arcCount();
    double earlierGap = 1;
    for (int check = 1; check <= checks; check++) {
      double[] before = first.clone();
      aggregation.rebalance(first, progress);
      aggregation.rebalance(second, progress);
      for (int sweep = 0; sweep < SWEEPS_PER_CHECK; sweep++) {
        sweep(first, second);
      }
      double gap =
          Math.max(
              gap(Stationary.normalise(first), Stationary.normalise(second)), gap(first, before));
      if (gap <= TOLERANCE) {
        return Optional.of(new Stationary(first, CLAIMED_ERROR));
      }
      progress.report("Iterating", Math.max(0, Math.log(gap) / Math.log(TOLERANCE)));
      if (check % 50 == 0) {
        double gapAtTheEnd = gap * Math.pow(gap / earlierGap, (checks - check) / 50);
        if (!(gapAtTheEnd <= TOLERANCE)) {
          break;
        }
        earlierGap = gap;
      }
    }
    return Optional.empty();
  }

  private void sweep(double[] first, double[] second) {
    for (int state = 0; state < first.length; state++) {
      double intoFirst = 0;
      double intoSecond = 0;
      for (int arc = inward.first(state); arc < inward.first(state + 1); arc++) {
        intoFirst += first[inward.target(arc)] * inward.weight(arc);
        intoSecond += second[inward.target(arc)] * inward.weight(arc);
      }
      double renewed = (1 - KEPT) / outflows[state];
      first[state] = KEPT * first[state] + renewed * intoFirst;
      second[state] = KEPT * second[state] + renewed * intoSecond;
    }
  }

  private static double gap(double[] a, double[] b) {
    double widest = 0;
    for (int state = 0; state < a.length; state++) {
      widest =
          Math.max(
              widest, Math.abs(a[state] - b[state]) / (Math.max(a[state], b[state]) + NEGLIGIBLE));
    }
    return widest;
  }
}
