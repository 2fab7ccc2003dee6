package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.sojourn.math.Progress;
import org.sojourn.math.internal.Memory;
import org.sojourn.math.linear.AndersonMixing;
import org.sojourn.math.linear.Inflows;

/**
 * Solves a stiff or slowly mixing irreducible chain by multilevel aggregation. Sweeps settle states
 * that exchange much flow, but move probability slowly between others. So the states are grouped by
 * their strongest flows, and the chain of the groups,
 *
 * <pre>
 * f(I,J) = Σ(i in I, j in J) π(i) w(i,j),
 * </pre>
 *
 * gives a factor for each group. That chain is treated in the same way, down to a single group, so
 * each time scale is settled on a level of its own. A cycle costs about 15 sweeps and subtracts
 * nothing. The cycles are combined by {@link AndersonMixing} of the logarithms, which keeps every
 * probability positive.
 *
 * <p>The solution is then disturbed at random, and stands only if the cycles bring every state back
 * to it.
 *
 * <p>Horton and Leutenegger, "A multi-level solution algorithm for steady-state Markov chains", ACM
 * SIGMETRICS, 1994.
 */
final class MultilevelAggregation {
  /** Flows below this are shaped by the least flow, and belong to no probability above 1e-308. */
  private static final double NEGLIGIBLE = 1e-260;

  /** A chain that takes longer to leave its negligible states may hide probable ones among them. */
  private static final double MOST_STEPS = 1e30;

  /** The relative error to which those steps are found. */
  private static final double ROUGH = 1e-3;

  private static final int MIXED = 8;
  private static final int CYCLES_PER_REVIEW = 30;
  private static final int MOST_CYCLES = 600;

  /** The groups are kept once no state changes by more than about this share in a cycle. */
  private static final double SETTLING = 0.5;

  private final Chain chain;
  private final double error;
  private final Progress progress;
  private AggregationLevel finest;
  private double[] shares;
  private double done;

  MultilevelAggregation(Chain chain, double error, Progress progress) {
    this.chain = chain;
    this.error = error;
    this.progress = progress;
  }

  /** Whether the levels fit in the memory. */
  static boolean fits(Chain chain) {
    return Memory.hasRoomFor(48.0 * chain.arcCount() + (100.0 + 8 * MIXED) * chain.size());
  }

  /** The unscaled probabilities, from a guess that it takes over; or nothing if it fails. */
  Optional<double[]> solve(double[] guess) {
    return solveTwice(guess)
        .filter(found -> Double.isFinite(Bottlenecks.narrowest(chain, found, NEGLIGIBLE, progress)))
        .filter(this::leavesNegligibleStates);
  }

  private Optional<double[]> solveTwice(double[] guess) {
    shares = guess;
    finest =
        new AggregationLevel(
            Inflows.of(chain.size(), visitor -> chain.forEachArc(visitor::arc)), shares);
    if (!converges(0)) {
      return Optional.empty();
    }
    double[] found = shares.clone();
    SplittableRandom random = new SplittableRandom(1);
    for (int state = 0; state < shares.length; state++) {
      shares[state] *= 1 + 0.01 * (random.nextDouble() + (double) state / shares.length);
    }
    return converges(1) && steps(found, new double[found.length]) <= error / 2
        ? Optional.of(found)
        : Optional.empty();
  }

  /**
   * The cycles cannot weigh what lies beyond flows that underflow. It is negligible only if the
   * chain soon comes back from there. So those states are solved by themselves, with one more that
   * stands for all others and leads to each of them.
   */
  private boolean leavesNegligibleStates(double[] found) {
    int[] position = new int[found.length];
    int count = 0;
    for (int state = 0; state < found.length; state++) {
      position[state] = found[state] * finest.outflow(state) < NEGLIGIBLE ? ++count : 0;
    }
    finest = null;
    if (count == 0) {
      return true;
    }
    Chain.Builder builder = new Chain.Builder(count + 1);
    for (int state = 0; state < found.length; state++) {
      if (position[state] > 0) {
        builder.add(0, position[state], 1.0 / count);
        for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
          builder.add(position[state], position[chain.target(arc)], chain.weight(arc));
        }
      }
    }
    double[] guess = new double[count + 1];
    Arrays.fill(guess, 1);
    return new MultilevelAggregation(builder.build(), ROUGH, progress)
        .solveTwice(guess)
        .filter(visits -> visits[0] * MOST_STEPS > Iteration.TOTAL_FLOW)
        .isPresent();
  }

  /** Cycles until nothing changes any more, or until that is not in sight. */
  private boolean converges(int round) {
    double wanted = error / 200;
    AndersonMixing mixing = new AndersonMixing(shares.length, MIXED);
    double[] before = new double[shares.length];
    double[] steps = new double[shares.length];
    double least = Double.POSITIVE_INFINITY;
    double reviewed = least;
    for (int cycle = 1; cycle <= MOST_CYCLES; cycle++) {
      finest.scaleTo(Iteration.TOTAL_FLOW);
      System.arraycopy(shares, 0, before, 0, shares.length);
      finest.cycle(() -> progress.report("Iterating on several levels", done));
      double change = steps(before, steps);
      if (!(change > wanted)) {
        return change <= wanted;
      }
      least = Math.min(least, change);
      done = (round + Math.max(0, Math.log(least) / Math.log(wanted))) / 2;
      boolean stalled = false;
      if (cycle % CYCLES_PER_REVIEW == 0) {
        double reviews = (double) (MOST_CYCLES - cycle) / CYCLES_PER_REVIEW;
        stalled = least * Math.pow(least / reviewed, reviews) > wanted;
        if (stalled && cycle >= 4 * CYCLES_PER_REVIEW) {
          return false;
        }
        reviewed = least;
      }
      if (change > SETTLING || stalled) {
        finest.forgetGroups();
        mixing.forget();
      } else {
        mixing.correct(steps);
        for (int state = 0; state < shares.length; state++) {
          shares[state] *= Math.exp(Math.max(-1, Math.min(1, steps[state])));
        }
      }
    }
    return false;
  }

  /** Writes the logarithm of the factor by which each state has changed; returns the largest. */
  private double steps(double[] before, double[] steps) {
    double widest = 0;
    for (int state = 0; state < shares.length; state++) {
      double small = NEGLIGIBLE / finest.outflow(state);
      steps[state] = Math.log((shares[state] + small) / (before[state] + small));
      widest = Math.max(widest, Math.abs(steps[state]));
    }
    return widest;
  }
}
