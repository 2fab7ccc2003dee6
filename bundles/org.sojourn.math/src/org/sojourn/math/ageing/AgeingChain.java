package org.sojourn.math.ageing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.law.Law;
import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.Transient;
import org.sojourn.math.time.TransientDistribution;

/**
 * A chain of rates with general clocks, all of which start at the time 0 and never start again.
 * Every clock that runs is then as old as the process, which is a Markov process whose rates change
 * with time.
 *
 * <p>A hazard may have poles, so the survivals S are taken out. With R(m) the clocks that run in
 * the state m, its probability is q(m,t) Π(i in R(m)) S(i,t), and
 *
 * <pre>
 * q′(n) = Σ(arcs m → n) g(t) q(m) Π(j dropped) S(j,t) − λ(n) q(n),
 * </pre>
 *
 * where g is the arc's rate or the density of its clock, and λ the sum of the rates out of a state.
 *
 * <p>Trivedi, "Probability and Statistics with Reliability, Queuing and Computer Science
 * Applications", 2nd edition, Wiley, 2002.
 *
 * @param chain with rates, but probabilities from the instant states; the weights of clocks do not
 *     count
 * @param clocks for each arc the number of its clock, or -1
 * @param running for each state, a bit for each clock that runs there
 */
public record AgeingChain(
    Chain chain, BitSet instant, int[] clocks, long[] running, List<Law> laws, Progress progress) {
  /** As many as a long has bits. */
  public static final int MOST_CLOCKS = Long.SIZE;

  private static final double LATEST = 1e100;
  private static final double NOTHING = 1e-15;

  /**
   * The first passage into a set.
   *
   * @param mean given arrival, and so is the deviation; that is NaN if its tail is too heavy to
   *     tell
   */
  public record Arrival(
      double probability, boolean certain, double mean, Bounded deviation, double relativeError) {}

  /** The same process, which stays for ever in any of these states. It starts in state 0. */
  private AgeingSolver solver(BitSet stops, BitSet target) {
    return new AgeingSolver(new AgeingEquations(this, stops), target, progress);
  }

  /** Solves it over time, as {@link Transient#solve} does, up to where it is stopped. */
  public <T> Transient.Solution<T> follow(
      BitSet stops, double[] times, double tolerance, Function<TransientDistribution, T> reader) {
    AgeingSolver solver = solver(stops, new BitSet());
    List<T> readings = new ArrayList<>();
    for (double time : times) {
      solver.advanceTo(time);
      readings.add(reader.apply(solver.distribution()));
    }
    double error = solver.absoluteError() + solver.relativeError();
    if (!(error <= tolerance)) {
      throw new NumericalException(
          "its curves may be off by " + Digits.above(error) + ", which is more than the tolerance");
    }
    return new Transient.Solution<>(readings, "collocation on the forward equations", error);
  }

  /** The passage into the target, where the stops hold it and all states that cannot lead to it. */
  public Arrival arrival(BitSet stops, BitSet target) {
    AgeingSolver solver = solver(stops, target);
    // For each moment what may still come of it, now and a thousand times earlier.
    double[] open = new double[3];
    Deque<double[]> earlier = new ArrayDeque<>();
    do {
      solver.advanceTo(solver.later());
      earlier.add(open);
      open =
          IntStream.range(0, 3)
              .mapToDouble(power -> solver.left() * Math.pow(solver.time(), power))
              .toArray();
      if (earlier.size() > 10) {
        earlier.remove();
      }
    } while (solver.time() < LATEST
        && (open[0] > NOTHING * solver.moment(0) || open[2] > NOTHING * solver.moment(2)));
    double[] moments = new double[3];
    for (int power = 0; power < 3; power++) {
      moments[power] =
          open[power] <= 1e3 * NOTHING * solver.moment(power)
              ? solver.moment(power)
              : power > 0 && open[power] >= (1 - 1e-6) * earlier.element()[power]
                  ? Double.POSITIVE_INFINITY
                  : Double.NaN;
    }
    BitSet lost = (BitSet) stops.clone();
    lost.andNot(target);
    boolean certain = solver.distribution().probability(lost).value() == 0;
    if (Double.isNaN(moments[0] + moments[1]) || !certain && Double.isInfinite(moments[1])) {
      throw new NumericalException("the tails of its delays are too heavy to follow to their end");
    }
    double error =
        1e-11
            + 2 * solver.relativeError()
            + (moments[0] > 0 ? 2 * solver.absoluteError() / moments[0] : 0);
    double mean = moments[1] / moments[0];
    return new Arrival(
        certain ? 1 : moments[0],
        certain,
        mean,
        deviation(
            mean,
            certain || Double.isFinite(moments[2]) ? moments[2] / moments[0] : Double.NaN,
            error),
        error);
  }

  private static Bounded deviation(double mean, double meanSquare, double error) {
    if (!Double.isFinite(meanSquare)) {
      return new Bounded(meanSquare, 0);
    }
    double variance = meanSquare - mean * mean;
    double noise = 3 * error * meanSquare;
    return variance <= noise
        ? new Bounded(0, Math.sqrt(2 * noise))
        : new Bounded(Math.sqrt(variance), noise / Math.sqrt(variance));
  }

  /**
   * Where the process is once its last clock has expired or been dropped. From there it is Markov.
   */
  public TransientDistribution settled() {
    BitSet stops = new BitSet();
    IntStream.range(0, running.length)
        .filter(state -> running[state] == 0 && !instant.get(state))
        .forEach(stops::set);
    AgeingSolver solver = solver(stops, new BitSet());
    do {
      solver.advanceTo(solver.later());
    } while (solver.left() > AgeingSolver.NEGLIGIBLE && solver.time() < LATEST);
    if (solver.left() > NOTHING) {
      throw new NumericalException("the tails of its delays are too heavy to follow to their end");
    }
    return solver.distribution();
  }
}
