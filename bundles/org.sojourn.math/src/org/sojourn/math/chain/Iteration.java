package org.sojourn.math.chain;

import java.util.Optional;
import org.sojourn.math.Progress;
import org.sojourn.math.internal.Memory;

/**
 * Chooses among the iterations for a stationary distribution. {@link GaussSeidel} goes first, as it
 * needs no second copy of the chain, and is the quickest where the chain mixes well. {@link
 * MultilevelAggregation} goes on from there if it does not.
 */
final class Iteration {
  /**
   * The iterations scale the total flow to this, so that every probability that a double can hold
   * lies far above what they treat as nothing.
   */
  static final double TOTAL_FLOW = 1e60;

  /** The least flow that is told from none. */
  static final double LEAST_FLOW = 1e-290;

  /** Past this many arcs, each digit costs seconds. */
  private static final int MANY_ARCS = 5_000_000;

  private static final int QUICK_SWEEPS = 250;
  private static final double MOST_ARC_VISITS = 1e10;

  private Iteration() {}

  /** The relative error to which the chain is solved. */
  static double error(Chain chain) {
    return chain.arcCount() > MANY_ARCS ? 1e-8 : 1e-10;
  }

  /** The distribution, or nothing if the error is out of reach. */
  static Optional<double[]> solve(Chain chain, double error, Progress progress) {
    progress.report(GaussSeidel.TASK, 0);
    // News travels about one step in a sweep, so a deep chain needs that many before it settles.
    int sweeps = QUICK_SWEEPS + 2 * Layers.depth(chain);
    Optional<double[]> found =
        iterate(chain, error, (int) Math.min(sweeps, patience(chain, sweeps)), progress);
    Memory.released(16.0 * chain.size());
    return found.map(Stationary::normalise);
  }

  private static double patience(Chain chain, int sweeps) {
    return Math.max(Math.min(sweeps, 20 * QUICK_SWEEPS), MOST_ARC_VISITS / chain.arcCount());
  }

  private static Optional<double[]> iterate(
      Chain chain, double error, int sweeps, Progress progress) {
    progress.report(GaussSeidel.TASK, 0);
    Optional<GaussSeidel> simple = GaussSeidel.of(chain, error, progress);
    if (simple.isEmpty()) {
      return Optional.empty();
    }
    if (simple.get().converges(sweeps, 2 * sweeps)) {
      return Optional.of(simple.get().shares());
    }
    if (MultilevelAggregation.fits(chain)) {
      return new MultilevelAggregation(chain, error, progress).solve(simple.get().shares());
    }
    return simple.filter(slow -> slow.converges(0, 20 * sweeps)).map(GaussSeidel::shares);
  }
}
