package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sojourn.math.linear.LeastCombination;

/**
 * Speeds up {@link GaussSeidel} by reduced rank extrapolation. Of the last iterates x(1) to x(m),
 * it takes the combination
 *
 * <pre>
 * Σ c(k) x(k),  Σ c(k) = 1,  for which  Σ c(k) (x(k) − x(k − 1))
 * </pre>
 *
 * is least. That removes the slowest m − 1 modes of the error. Each state counts relative to its
 * own flow, so the improbable gain as much as the probable. Only the relative changes are stored,
 * as floats, which takes 4m bytes for each state.
 *
 * <p>Smith, Ford and Sidi, "Extrapolation methods for vector sequences", SIAM Review 29(2), 1987.
 */
final class Extrapolation {
  static final int STEPS = 4;

  /** No flow is cut to less than this share, so all stay positive. */
  private static final double LEAST_FACTOR = 0.1;

  private final List<SweepBlock> blocks;

  /** By block, step and state. */
  private final float[][][] changes;

  Extrapolation(List<SweepBlock> blocks) {
    this.blocks = blocks;
    changes =
        blocks.stream().map(block -> new float[STEPS][block.size()]).toArray(float[][][]::new);
  }

  /** Where a block records its relative changes in a step. */
  float[] changes(int block, int step) {
    return changes[block][step];
  }

  /** Moves the flows, once all steps are recorded, and returns the largest relative move. */
  double apply() {
    double[][] products = new double[STEPS][STEPS];
    for (double[][] part : GaussSeidel.inParallel(blocks.size(), this::products)) {
      for (int row = 0; row < STEPS; row++) {
        for (int column = 0; column < STEPS; column++) {
          products[row][column] += part[Math.max(row, column)][Math.min(row, column)];
        }
      }
    }
    Optional<double[]> weights = LeastCombination.of(products);
    if (weights.isEmpty()) {
      return 0;
    }
    double[] undone = new double[STEPS];
    Arrays.setAll(undone, step -> Arrays.stream(weights.get(), 0, step).sum());
    return GaussSeidel.inParallel(blocks.size(), block -> move(block, undone)).stream()
        .reduce(0.0, Math::max);
  }

  /** The lower half of the inner products of the steps. */
  private double[][] products(int block) {
    double[][] sums = new double[STEPS][STEPS];
    double[] steps = new double[STEPS];
    for (int state = 0; state < blocks.get(block).size(); state++) {
      steps(changes[block], state, steps);
      for (int row = 0; row < STEPS; row++) {
        for (int column = 0; column <= row; column++) {
          sums[row][column] += steps[row] * steps[column];
        }
      }
    }
    return sums;
  }

  /** Takes back a share of each step. */
  private double move(int block, double[] undone) {
    double[] steps = new double[STEPS];
    SweepBlock states = blocks.get(block);
    double widest = 0;
    for (int state = 0; state < states.size(); state++) {
      steps(changes[block], state, steps);
      double move = 0;
      for (int step = 1; step < STEPS; step++) {
        move -= undone[step] * steps[step];
      }
      states.scale(state, 1 + move > LEAST_FACTOR ? 1 + move : LEAST_FACTOR);
      widest = Math.abs(move) <= widest ? widest : Math.abs(move);
    }
    return widest;
  }

  /** The steps of a state, relative to its last flow. */
  private static void steps(float[][] changes, int state, double[] steps) {
    double level = 1;
    for (int step = STEPS - 1; step >= 0; step--) {
      steps[step] = changes[step][state] * level;
      level -= steps[step];
    }
  }
}
