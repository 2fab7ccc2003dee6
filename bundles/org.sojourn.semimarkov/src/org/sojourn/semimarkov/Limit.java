package org.sojourn.semimarkov;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.LongRun;
import org.sojourn.math.law.Tails;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.stochastic.spi.Solvers;

/**
 * The steady state of a semi-Markov process, from its initial distribution. With π stationary for
 * the embedded chain,
 *
 * <pre>P_j = π_j E(T_j) / Σ_k π_k E(T_k).</pre>
 *
 * So it needs the mean holding times alone. With several closed classes, each is solved apart and
 * counts by the probability of ending in it. A state whose mean is infinite takes all the time of
 * its class, and of several the one with the heaviest tail does. The cost is that of the stationary
 * distribution.
 *
 * <p>Girtler, Polish Maritime Research 1/2014, uses this formula for port manoeuvres.
 *
 * @param probabilities P_j, the share of time in each state
 * @param embedded pi_j, the share of steps
 * @param visitRates the entries into each state per unit of time
 * @param classes the number of closed classes that can be reached
 * @param relativeError of each value; 0 if it is rounding alone
 */
public record Limit(
    Kernel kernel,
    double[] probabilities,
    double[] embedded,
    double[] visitRates,
    int classes,
    double relativeError) {
  public Limit {
    probabilities = probabilities.clone();
    embedded = embedded.clone();
    visitRates = visitRates.clone();
  }

  /** A copy of the array. */
  @Override
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** The share of time in one state. */
  public double probability(int state) {
    return probabilities[state];
  }

  /** A copy of the array. */
  @Override
  public double[] embedded() {
    return embedded.clone();
  }

  /** The share of steps in one state. */
  public double embedded(int state) {
    return embedded[state];
  }

  /** A copy of the array. */
  @Override
  public double[] visitRates() {
    return visitRates.clone();
  }

  /** The limit of the process, or a {@link StudyException}. */
  public static Limit of(Evaluation evaluation, SemiMarkovProcess process) {
    return evaluation.cached(
        Limit.class, process, () -> solve(Kernel.of(evaluation, process), evaluation));
  }

  /**
   * Time already spent changes where the first step leads, and so which class the process ends in.
   */
  private static double[] start(Kernel kernel, Evaluation evaluation) {
    double[] start = kernel.initial().clone();
    Map<Integer, Exits> holdingTimes = kernel.presentStays(evaluation);
    holdingTimes.keySet().forEach(state -> start[state] = 0);
    holdingTimes.forEach(
        (state, row) ->
            IntStream.range(0, row.arcs().size())
                .forEach(
                    j ->
                        start[kernel.numbers().get(row.arcs().get(j).getTarget())] +=
                            kernel.initial(state) * row.probability(j)));
    return start;
  }

  private static Limit solve(Kernel kernel, Evaluation evaluation) {
    LongRun run = new LongRun(kernel.embedded(), start(kernel, evaluation), evaluation.progress());
    double[] probabilities = new double[kernel.size()];
    double[] embedded = new double[kernel.size()];
    double[] visitRates = new double[kernel.size()];
    List<LongRun.Fate> fates = run.fates();
    Solvers solvers = new Solvers(evaluation, kernel.process());
    for (LongRun.Fate fate : fates) {
      int[] members = fate.states();
      double[] shares = run.stationary(fate, solvers::stationary);
      OptionalInt lasting = lasting(kernel, members);
      double meanStep =
          lasting.isPresent()
              ? Double.POSITIVE_INFINITY
              : IntStream.range(0, members.length)
                  .mapToDouble(i -> shares[i] * kernel.meanHoldingTime(members[i]))
                  .sum();
      if (meanStep == 0) {
        throw kernel.timelessLoop(members);
      }
      for (int i = 0; i < members.length; i++) {
        int state = members[i];
        embedded[state] = fate.probability() * shares[i];
        visitRates[state] = embedded[state] / meanStep;
        probabilities[state] =
            lasting.isPresent()
                ? (state == lasting.getAsInt() ? fate.probability() : 0)
                : members.length == 1
                    ? fate.probability()
                    : embedded[state] * (kernel.meanHoldingTime(state) / meanStep);
      }
    }
    // A quotient of two inexact sums may be off by twice their error.
    return new Limit(
        kernel, probabilities, embedded, visitRates, fates.size(), 2 * run.relativeError());
  }

  /** The state of a closed class that takes all the time, if any has an infinite mean. */
  private static OptionalInt lasting(Kernel kernel, int[] members) {
    int[] endless =
        IntStream.of(members)
            .filter(state -> Double.isInfinite(kernel.meanHoldingTime(state)))
            .toArray();
    if (endless.length < 2) {
      return IntStream.of(endless).findFirst();
    }
    int heaviest =
        Tails.heaviest(
                IntStream.of(endless)
                    .mapToObj(state -> kernel.exits().get(state).heaviestTime())
                    .toList())
            .orElseThrow(
                () ->
                    new StudyException(
                        kernel.process(),
                        "it has no long-run shares of time, as the mean holding times of "
                            + Names.list(
                                Names.all(IntStream.of(endless).mapToObj(kernel::state).toList()))
                            + " are infinite, and none is known to outlast the others",
                        "Use transient, or bound their laws with truncated(LAW, max=...)."));
    return OptionalInt.of(endless[heaviest]);
  }

  /** The share of time in a set of states. */
  public double probability(BitSet states) {
    return Math.min(1, states.stream().mapToDouble(state -> probabilities[state]).sum());
  }

  /** How often the set is entered from outside, per unit of time. */
  public double frequency(BitSet states) {
    Chain chain = kernel.embedded();
    return IntStream.range(0, kernel.size())
        .filter(state -> !states.get(state))
        .mapToDouble(
            state ->
                visitRates[state]
                    * IntStream.range(chain.first(state), chain.first(state + 1))
                        .filter(arc -> states.get(chain.target(arc)))
                        .mapToDouble(chain::weight)
                        .sum())
        .sum();
  }

  /** How often the arc is taken, per unit of time. */
  public double frequency(ProcessArc arc) {
    int source = kernel.numbers().get(arc.getSource());
    Exits row = kernel.exits().get(source);
    return visitRates[source] * row.probability(row.arcs().indexOf(arc));
  }
}
