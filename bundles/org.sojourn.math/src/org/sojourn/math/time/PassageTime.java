package org.sojourn.math.time;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.LongRun;
import org.sojourn.math.internal.Require;
import org.sojourn.math.law.Delay;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Tails;

/**
 * The first passage of a process into a set of states, before it enters any state to avoid. Let m
 * and s be the mean and the mean square of an arc's time, and let h, a and b be the moments 0, 1
 * and 2 of the passage time, counted as 0 where it fails. Then
 *
 * <pre>
 * h(i) = Σ(j) p(i,j) h(j),
 * a(i) = Σ(j) p(i,j) (m(i,j) h(j) + a(j)),
 * b(i) = Σ(j) p(i,j) (s(i,j) h(j) + 2 m(i,j) a(j) + b(j)).
 * </pre>
 *
 * Each moment takes one more {@link LongRun} of the same chain, and none subtracts.
 *
 * <p>Limnios and Oprişan, "Semi-Markov Processes and Reliability", Birkhäuser, 2001.
 */
public final class PassageTime {
  private static final double SHORTEST_SQUARED = 1e-145;
  private static final double LONGEST_SQUARED = 1e145;

  private final BitSet target;
  private final MarkovRenewalProcess stopped;
  private final Progress progress;
  private final Round start;
  private Round timed;

  /** The unit in which {@link #timed} counts, so that no product of two times overflows. */
  private double unit;

  private double relativeError;

  /** What becomes of a mass that is let go in the chain. */
  private record Round(double arrived, boolean certain, Supplier<double[]> visits) {}

  /** A state that is in both sets counts as reached. */
  public PassageTime(
      MarkovRenewalProcess process, BitSet target, BitSet avoided, Progress progress) {
    Require.within("the target states", target, process.chain().size());
    Require.within("the states to avoid", avoided, process.chain().size());
    this.target = (BitSet) target.clone();
    this.progress = progress;
    BitSet ends = process.chain().stoppedAt(avoided).leadingTo(target);
    ends.flip(0, process.chain().size());
    ends.or(target);
    stopped = process.stoppedAt(ends);
    start = release(stopped.initial());
  }

  /** The process, stopped as soon as it has arrived or no longer can. */
  public MarkovRenewalProcess stopped() {
    return stopped;
  }

  /** The probability of ever arriving. */
  public double probability() {
    return start.certain ? 1 : Math.min(1, start.arrived);
  }

  /** Whether arrival is certain, and not merely so to double precision. */
  public boolean isCertain() {
    return start.certain;
  }

  /** The estimated relative error of the answers so far; 0 if it is rounding alone. */
  public double relativeError() {
    return relativeError;
  }

  /** The mean time, given arrival; NaN if there is none. */
  public double meanGivenArrival() {
    if (timed == null) {
      double[] times = onward(start, Delay::mean);
      double total = Arrays.stream(times).sum();
      unit = total > 0 && Double.isFinite(total) ? Math.scalb(1.0, Math.getExponent(total)) : 1;
      timed = release(Arrays.stream(times).map(time -> time / unit).toArray());
    }
    double mean = probability() > 0 ? timed.arrived / probability() * unit : Double.NaN;
    if (probability() > 0 && !Double.isFinite(mean) && Double.isFinite(stopped.longestMean())) {
      throw new NumericalException(
          "the mean time overflows, as it is too long for a number of 308 digits; check the smallest probabilities and the longest times on the way");
    }
    return mean;
  }

  /**
   * The standard deviation of the time, given arrival; NaN if there is none, or an arc has no law.
   *
   * @throws NumericalException if the square of a time overflows
   */
  public Bounded deviationGivenArrival() {
    double mean = meanGivenArrival();
    if (!Double.isFinite(mean)) {
      return new Bounded(mean, 0);
    }
    double[] squares = onward(start, this::meanSquare);
    double[] products = onward(timed, time -> time.mean() / unit);
    Arrays.setAll(squares, state -> squares[state] / unit + 2 * products[state]);
    double arrived = release(squares).arrived;
    if (!Double.isFinite(arrived) || arrived == 0) {
      return new Bounded(arrived, 0);
    }
    // The root of the mean square, of which the variance is a share.
    double root = Math.sqrt(arrived) / Math.sqrt(probability()) * unit;
    double noise = 4e-15 + 2 * relativeError;
    double share = 1 - Math.pow(mean / root, 2);
    return share <= noise
        ? new Bounded(0, root * Math.sqrt(2 * noise))
        : new Bounded(root * Math.sqrt(share), root * noise / Math.sqrt(share));
  }

  /** The mean square of a time over the unit. An exponential law needs no square of its mean. */
  private double meanSquare(Delay time) {
    if (time instanceof Exponential) {
      return 2 * time.mean() * (time.mean() / unit);
    }
    double square = time.meanSquare();
    // An infinite mean square is either that of a heavy tail, or the overflow of a huge time.
    boolean overflown =
        Double.isInfinite(square) && (time.mean() > LONGEST_SQUARED || !Tails.lacksMoment(time, 2));
    if (overflown || time instanceof Law && unit < SHORTEST_SQUARED) {
      throw new NumericalException(
          "the square of a time overflows, being too large or too small for a number");
    }
    return square / unit;
  }

  /** What enters each state when every step of the round is weighted by a moment of its time. */
  private double[] onward(Round round, ToDoubleFunction<Delay> moment) {
    Chain chain = stopped.chain();
    double[] visits = round.visits.get();
    double[] entering = new double[chain.size()];
    for (int state = 0; state < entering.length; state++) {
      for (int arc = chain.first(state); arc < chain.first(state + 1) && visits[state] > 0; arc++) {
        int next = chain.target(arc);
        if (target.get(next) || chain.first(next + 1) > chain.first(next)) {
          entering[next] +=
              visits[state] * chain.weight(arc) * moment.applyAsDouble(stopped.time(state, arc));
        }
      }
    }
    return entering;
  }

  private Round release(double[] masses) {
    double total = Arrays.stream(masses).sum();
    if (total == 0 || !Double.isFinite(total)) {
      return new Round(total, false, () -> new double[masses.length]);
    }
    LongRun run =
        new LongRun(
            stopped.chain(), Arrays.stream(masses).map(mass -> mass / total).toArray(), progress);
    boolean certain =
        stopped.chain().closedClasses(masses).stream().allMatch(members -> target.get(members[0]));
    double share =
        certain
            ? 1
            : run.fates().stream()
                .filter(fate -> target.get(fate.states()[0]))
                .mapToDouble(LongRun.Fate::probability)
                .sum();
    relativeError += 2 * run.relativeError();
    return new Round(
        total * share,
        certain,
        () -> {
          double known = run.relativeError();
          double[] visits =
              Arrays.stream(run.transientVisits()).map(count -> count * total).toArray();
          relativeError += 2 * (run.relativeError() - known);
          return visits;
        });
  }
}
