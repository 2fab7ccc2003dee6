package org.sojourn.math.time;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.LongRun;
import org.sojourn.math.chain.Stationary;
import org.sojourn.math.internal.Memory;
import org.sojourn.math.internal.Require;

/**
 * The limiting distribution of a semi-Markov process. Within a closed class whose embedded chain
 * has the stationary distribution π, and whose mean holding times are m,
 *
 * <pre>
 * P(j) = π(j) m(j) / Σ(k) π(k) m(k).
 * </pre>
 *
 * Each class counts by the probability of ending in it. The cost is that of a {@link LongRun}.
 *
 * <p>Limnios and Oprişan, "Semi-Markov Processes and Reliability", Birkhäuser, 2001.
 *
 * @param shares of the time, by state
 * @param flow how often each arc is taken per unit of time
 * @param classes the number of closed classes that it may end in
 */
public record LimitingDistribution(
    double[] shares, TransientDistribution.Flow flow, int classes, double relativeError) {
  /** Keeps a copy of the shares. */
  public LimitingDistribution {
    shares = shares.clone();
  }

  /** A copy of the shares; take it once, and not in a loop. */
  @Override
  public double[] shares() {
    return shares.clone();
  }

  /**
   * That of a process, for which the mean times of its arcs are enough.
   *
   * @throws IllegalArgumentException if it can end up circling for no time
   * @throws NumericalException if a state that recurs has no finite mean holding time
   */
  public static LimitingDistribution of(MarkovRenewalProcess markov, Progress progress) {
    return of(markov, Stationary::of, progress);
  }

  /** The same, where each closed class is solved by a method of the caller's choice. */
  public static LimitingDistribution of(
      MarkovRenewalProcess markov, Stationary.Method method, Progress progress) {
    Chain chain = markov.chain();
    if (markov.hasRates() && markov.instant().isEmpty() && chain.isIrreducible(progress)) {
      return ofIrreducible(chain, method, progress);
    }
    LongRun run = new LongRun(chain, markov.initial(), progress);
    double[] levels = new double[chain.size()];
    double[] shares = new double[chain.size()];
    List<LongRun.Fate> fates = run.fates();
    for (LongRun.Fate fate : fates) {
      int[] members = fate.states();
      double[] stationary = run.stationary(fate, method);
      double[] weights =
          Arrays.stream(members).mapToDouble(state -> weight(markov, state)).toArray();
      double total =
          IntStream.range(0, members.length).mapToDouble(i -> stationary[i] * weights[i]).sum();
      if (total == 0) {
        markov.requireTimeToPass();
      }
      for (int i = 0; i < members.length; i++) {
        levels[members[i]] = fate.probability() * stationary[i] / total;
        shares[members[i]] = levels[members[i]] * weights[i];
      }
    }
    return new LimitingDistribution(
        shares,
        (state, arc) -> levels[state] * chain.weight(arc),
        fates.size(),
        (markov.hasRates() && markov.instant().isEmpty() ? 1 : 2) * run.relativeError());
  }

  /** The usual case of a large net, which needs none of the arrays that sort states by class. */
  private static LimitingDistribution ofIrreducible(
      Chain rates, Stationary.Method method, Progress progress) {
    Stationary solution = method.solve(rates, progress);
    Memory.released(8.0 * rates.size());
    double[] shares = solution.probabilities();
    Require.size("stationary probabilities", shares.length, rates.size(), "states");
    return new LimitingDistribution(
        shares, (state, arc) -> shares[state] * rates.weight(arc), 1, solution.relativeError());
  }

  /**
   * The time that one unit of a state's stationary probability stands for. A chain of rates is
   * solved as if a vanishing state lasted one unit of time, which is taken out again here. An
   * absorbing state is alone in its class, so any weight does for it.
   */
  private static double weight(MarkovRenewalProcess process, int state) {
    Chain chain = process.chain();
    if (chain.first(state) == chain.first(state + 1)) {
      return 1;
    }
    if (process.hasRates()) {
      return process.instant().get(state) ? 0 : 1;
    }
    double mean = 0;
    for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
      mean += chain.weight(arc) * process.time(state, arc).mean();
    }
    if (!(mean >= 0 && Double.isFinite(mean))) {
      throw new NumericalException(
          "the mean holding time of state "
              + state
              + " is "
              + Digits.plain(mean)
              + ", so the process has no limiting distribution; give its arcs laws with finite means");
    }
    return mean;
  }
}
