package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.Optional;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.internal.Memory;
import org.sojourn.math.internal.Require;

/**
 * The stationary distribution of an irreducible chain, periodic or not: the solution of πP = π, or
 * of πQ = 0, that adds up to 1. {@link #of} chooses between elimination, which costs up to O(n³),
 * and iteration, which costs O(arcs) for each sweep.
 *
 * <p>Stewart, "Introduction to the Numerical Solution of Markov Chains", Princeton University
 * Press, 1994.
 *
 * @param probabilities the share of each state
 * @param relativeError the estimated relative error of each share after an iteration, or 0 after
 *     elimination, whose error is rounding alone
 */
public record Stationary(double[] probabilities, double relativeError) {
  /** Keeps a copy of the probabilities. */
  public Stationary {
    probabilities = probabilities.clone();
  }

  /** A copy of the shares; take it once, and not in a loop. */
  @Override
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** A way to find it, such as {@link Stationary#of}. */
  @FunctionalInterface
  public interface Method {
    /** Solves an irreducible chain, whose weights are probabilities or rates. */
    Stationary solve(Chain chain, Progress progress);
  }

  /** The size up to which dense elimination is quick. */
  private static final int QUICK_DENSE = 1200;

  /** The size up to which dense elimination is worth the wait once iteration has failed. */
  private static final int LARGEST_DENSE = 6000;

  /**
   * With more arcs than this for each state, elimination fills in at once and iteration goes first.
   */
  private static final double WELL_LINKED = 5;

  /** Up to this many states, an elimination that fills in has not wasted much. */
  private static final int WORTH_TRYING = 50_000;

  /** A chain fills in little if about so many states are equally far from the first. */
  private static final int THIN = 40;

  /** A chain with no more arcs than this for each state is nearly a tree. */
  private static final double LOOSELY_LINKED = 2.5;

  private static final int MOST_ARCS = 12_000_000;

  /**
   * Eliminates states if the chain promises to stay sparse, iterates on what is left, and goes back
   * to elimination if the iteration fails.
   *
   * @throws NumericalException if neither is within reach
   */
  public static Stationary of(Chain chain, Progress progress) {
    Require.atLeast("the number of states", chain.size(), 1);
    if (chain.size() == 1) {
      return new Stationary(new double[] {1}, 0);
    }
    SparseGthSolver reduction = new SparseGthSolver(chain, progress);
    if (suitsElimination(chain)) {
      reduction.reduce(QUICK_DENSE, (int) Math.min(mostArcs(), 3L * chain.arcCount() + 50_000));
    }
    if (reduction.rest().size() > QUICK_DENSE) {
      double error = Iteration.error(reduction.rest());
      Optional<double[]> iterated = Iteration.solve(reduction.rest(), error, progress);
      if (iterated.isPresent()) {
        return new Stationary(reduction.expand(iterated.get()), error);
      }
      boolean lacksMemory = !MultilevelAggregation.fits(reduction.rest());
      reduction.reduce(LARGEST_DENSE, mostArcs());
      long size = reduction.rest().size();
      if (size > LARGEST_DENSE || !Memory.hasRoomFor(8.0 * size * size)) {
        throw outOfReach(chain, lacksMemory || size <= LARGEST_DENSE);
      }
    }
    return new Stationary(reduction.expand(GthSolver.solve(reduction.rest(), progress)), 0);
  }

  private static boolean suitsElimination(Chain chain) {
    int size = chain.size();
    if (size <= QUICK_DENSE || chain.arcCount() > WELL_LINKED * size) {
      return size <= QUICK_DENSE;
    }
    return size <= WORTH_TRYING
        || size <= 10 * WORTH_TRYING && chain.arcCount() <= LOOSELY_LINKED * size
        || size <= (long) THIN * Layers.depth(chain);
  }

  /** Elimination holds several copies of the arcs at once. */
  private static int mostArcs() {
    return (int) Math.min(MOST_ARCS, Runtime.getRuntime().maxMemory() / 80);
  }

  private static NumericalException outOfReach(Chain chain, boolean lacksMemory) {
    return new NumericalException(
        "the chain of "
            + chain.size()
            + (lacksMemory
                ? " states mixes slowly, and the methods for that need more memory; allow more, as with JAVA_OPTS=-Xmx8g, or simulate it"
                : " states is too interwoven to eliminate, and mixes too slowly to iterate; make the model smaller, or simulate it"));
  }

  /** Scales the values to add up to 1, in place. */
  static double[] normalise(double[] values) {
    double total = Arrays.stream(values).sum();
    for (int i = 0; i < values.length; i++) {
      values[i] /= total;
    }
    return values;
  }
}
