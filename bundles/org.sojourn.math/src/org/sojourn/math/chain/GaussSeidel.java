package org.sojourn.math.chain;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.SweepBlock.Change;
import org.sojourn.math.internal.Memory;

/**
 * Solves the balance equations of an irreducible chain by Gauss-Seidel sweeps. With w the weights
 * of the arcs and out(j) the outflow of j, a sweep sets each state in turn to
 *
 * <pre>
 * π(j) = Σ(i ≠ j) π(i) w(i,j) / out(j),
 * </pre>
 *
 * in O(arcs) time. Each state adds its terms to the sums of its successors, so the chain is read by
 * rows and needs no copy by columns. A large chain is cut into two blocks that are swept at once.
 * The cut depends on the chain alone, so the result does not depend on the number of threads.
 *
 * <p>The error of each state is estimated as the largest relative change in a sweep, times the
 * sweeps that the chain takes to forget. Those are taken as the most of three: the sweeps so far,
 * the longest leap that {@link Extrapolation} has made, and the narrowest of the {@link
 * Bottlenecks}. The last shows a drift that is too slow to be seen in the changes.
 *
 * <p>Stewart, "Introduction to the Numerical Solution of Markov Chains", Princeton University
 * Press, 1994.
 */
final class GaussSeidel {
  static final String TASK = "Iterating";

  private static final int PARALLEL_ARCS = 300_000;
  private static final int SWEEPS_PER_STEP = 5;
  private static final int STEPS_PER_REVIEW = 8;

  /** The estimate must be so many times below the error that is stated. */
  private static final double MARGIN = 3;

  /** A relative change that rounding alone can cause. */
  private static final double NOISE = 4e-16;

  /** The share of its flow that a state keeps, once the flow is seen to go round in waves. */
  private static final double DAMPING = 0.2;

  /** Extrapolation needs changes below this, and pays if a step leaves more of them than this. */
  private static final double HALF = 0.5;

  private final Chain chain;
  private final double error;
  private final Progress progress;
  private final List<SweepBlock> blocks;

  /** The flows after the last step, or the shares while those are looked at. */
  private final double[] earlier;

  private Extrapolation extrapolation;
  private int recorded;
  private int sweeps;
  private double kept;
  private double change = 1;

  /** The sweeps that the chain takes to forget, as far as that has shown. */
  private double relaxation;

  private boolean hasShares;

  private GaussSeidel(Chain chain, double error, Progress progress) {
    this.chain = chain;
    this.error = error;
    this.progress = progress;
    int middle = 0;
    while (chain.first(middle) < chain.arcCount() / 2) {
      middle++;
    }
    int[] cuts =
        chain.arcCount() < PARALLEL_ARCS || middle == chain.size()
            ? new int[] {0, chain.size()}
            : new int[] {0, middle, chain.size()};
    blocks = inParallel(cuts.length - 1, at -> new SweepBlock(chain, cuts[at], cuts[at + 1]));
    earlier = new double[chain.size()];
  }

  /** One for that relative error, unless a state is left so slowly that its share may overflow. */
  static Optional<GaussSeidel> of(Chain chain, double error, Progress progress) {
    return Optional.of(new GaussSeidel(chain, error, progress))
        .filter(solver -> solver.blocks.stream().noneMatch(SweepBlock::hasStickyState));
  }

  /** The results of so many tasks, in their order. The threads are pooled, as a task is short. */
  static <T> List<T> inParallel(int count, IntFunction<T> task) {
    return count == 1
        ? List.of(task.apply(0))
        : IntStream.range(0, count).parallel().mapToObj(task).toList();
  }

  /**
   * Sweeps on, and returns whether the error was reached.
   *
   * @param granted the sweeps in all that it may take without showing any gain
   * @param most the sweeps in all that it must be on course to finish within
   */
  boolean converges(int granted, int most) {
    Change reviewed = new Change(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (int step = 1; wanted() >= NOISE && !Double.isNaN(change); step++) {
      Change last = step();
      if (change / SWEEPS_PER_STEP <= wanted() && isSettled()) {
        return true;
      }
      if (step % STEPS_PER_REVIEW == 0) {
        if (last.total() > HALF * reviewed.total() && last.total() > 1e-3 * Iteration.TOTAL_FLOW) {
          damp();
        }
        double reviews = (double) (most - sweeps) / (STEPS_PER_REVIEW * SWEEPS_PER_STEP);
        double forecast = change * Math.pow(change / reviewed.relative(), reviews);
        if (sweeps >= most || sweeps >= granted && !(forecast <= SWEEPS_PER_STEP * wanted())) {
          return false;
        }
        reviewed = last;
      }
    }
    return false;
  }

  /** The unscaled probabilities as they stand, in an array that further sweeps overwrite. */
  double[] shares() {
    if (!hasShares) {
      sweep(earlier);
      hasShares = true;
    }
    return earlier;
  }

  /** The relative change in a sweep at which the error is reached. */
  private double wanted() {
    return error / MARGIN / Math.max(relaxation, Math.max(1, sweeps));
  }

  private Change step() {
    if (hasShares || recorded == Extrapolation.STEPS) {
      extrapolate();
      compare(false);
    }
    for (int sweep = 0; sweep < SWEEPS_PER_STEP; sweep++) {
      sweep(null);
    }
    Change last = compare(extrapolation != null);
    recorded = extrapolation != null && last.relative() < HALF ? recorded + 1 : 0;
    if (extrapolation == null && change < HALF / 10 && last.relative() > HALF * change) {
      extrapolation = new Extrapolation(blocks);
    }
    change = last.relative();
    return last;
  }

  private void extrapolate() {
    if (!hasShares) {
      double leap = extrapolation.apply();
      if (change > 1000 * NOISE) {
        relaxation = Math.max(relaxation, SWEEPS_PER_STEP * leap / change);
      }
    }
    hasShares = false;
    recorded = 0;
  }

  /** A single sweep shows waves whose period divides a step. */
  private boolean isSettled() {
    sweep(null);
    recorded = 0;
    if (compare(false).relative() > 2 * SWEEPS_PER_STEP * wanted()) {
      damp();
      return false;
    }
    extrapolation = null;
    Memory.released(4.0 * Extrapolation.STEPS * chain.size());
    relaxation =
        Math.max(
            relaxation, Bottlenecks.narrowest(chain, shares(), SweepBlock.SEED / 10, progress));
    return change / SWEEPS_PER_STEP <= wanted() && wanted() >= NOISE;
  }

  private void damp() {
    recorded = kept == 0 ? 0 : recorded;
    kept = DAMPING;
  }

  private void sweep(double[] shares) {
    progress.report(TASK, Math.min(1, Math.max(0, Math.log(change) / Math.log(wanted()))));
    inParallel(
        blocks.size(),
        block -> {
          blocks.get(block).sweep(kept, shares);
          return block;
        });
    if (blocks.size() == 2) {
      blocks.get(0).receive(blocks.get(1));
      blocks.get(1).receive(blocks.get(0));
    }
    sweeps++;
  }

  private Change compare(boolean recording) {
    return inParallel(
            blocks.size(),
            block ->
                blocks
                    .get(block)
                    .compare(earlier, recording ? extrapolation.changes(block, recorded) : null))
        .stream()
        .reduce(Change::and)
        .orElseThrow();
  }
}
