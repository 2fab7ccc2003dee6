package org.sojourn.math.decision;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.math.Progress;

/**
 * The least cost per unit of time in the long run, by multichain policy iteration. With the gain g
 * and the relative values h of the present policy, a state takes the action with the least
 *
 * <pre>
 * Σ(j) p(a,j) g(j),  and among those, the least  c(a) − g t(a) + Σ(j) p(a,j) h(j).
 * </pre>
 *
 * An action changes only for one that is better by more than the error. A state with no action has
 * the gain 0.
 *
 * <p>Puterman, "Markov Decision Processes: Discrete Stochastic Dynamic Programming", Wiley, 1994,
 * chapters 9 and 11.
 */
public final class LeastAverage {
  private final DecisionProcess process;
  private final double[] costs;
  private final double[] times;
  private final double inputError;
  private final int[] policy;
  private AverageValues present;

  private LeastAverage(DecisionProcess process, double[] costs, double[] times, double inputError) {
    this.process = process;
    this.costs = costs;
    this.times = times;
    this.inputError = Optimum.ROUNDING + inputError;
    // An action that takes no time might close a loop that takes none.
    Comparator<Integer> cheapest =
        Comparator.comparingDouble(
            action -> times[action] > 0 ? costs[action] / times[action] : Double.POSITIVE_INFINITY);
    policy =
        IntStream.range(0, process.size())
            .map(state -> process.actions(state).boxed().min(cheapest).orElse(-1))
            .toArray();
  }

  /**
   * Solves it. The values are the gains.
   *
   * @param costs the mean cost of each action
   * @param times the mean time of each
   * @param inputError the relative error of those and of the probabilities
   * @throws EndlessLoop if a policy that is tried goes round some states in no time
   */
  public static Optimum of(
      DecisionProcess process,
      double[] costs,
      double[] times,
      double inputError,
      Progress progress) {
    return new LeastAverage(process, costs, times, inputError).solve(progress);
  }

  private Optimum solve(Progress progress) {
    int round = 0;
    do {
      Optimum.checkRound(++round, progress);
      present =
          new AverageValues(
                  process.under(policy),
                  present == null ? new BitSet() : present.references(),
                  progress)
              .solve(
                  DecisionProcess.pick(costs, policy),
                  DecisionProcess.pick(times, policy),
                  inputError);
    } while (improve(true) || improve(false));
    return new Optimum(
        policy,
        present.gains(),
        present.gainErrors(),
        state ->
            rivals(state)
                .sorted(
                    Comparator.comparing(Optimum.Rival::lasting)
                        .thenComparing(rival -> !rival.ties())
                        .thenComparingDouble(Optimum.Rival::margin))
                .toList());
  }

  private boolean improve(boolean lasting) {
    boolean changed = false;
    for (int state = 0; state < policy.length; state++) {
      double least = 0;
      int held = policy[state];
      for (int action = process.first(state); action < process.first(state + 1); action++) {
        Optimum.Rival rival = action == held ? null : rival(action);
        if (rival != null
            && rival.lasting() == lasting
            && rival.margin() < Math.min(least, -rival.error())) {
          least = rival.margin();
          policy[state] = action;
          changed = true;
        }
      }
    }
    return changed;
  }

  private Stream<Optimum.Rival> rivals(int state) {
    return process.actions(state).filter(action -> action != policy[state]).mapToObj(this::rival);
  }

  private Optimum.Rival rival(int action) {
    double drift = process.drift(action, present.gains());
    double doubt = process.driftError(action, present.gainErrors());
    if (Math.abs(drift) > doubt) {
      return new Optimum.Rival(action, drift, doubt, true);
    }
    int state = process.owner(action);
    return new Optimum.Rival(
        action,
        costs[action]
            - present.gains()[state] * times[action]
            + process.drift(action, present.relative()),
        inputError * Math.abs(costs[action])
            + present.gainErrors()[state] * times[action]
            + process.driftError(action, present.relativeErrors()),
        false);
  }
}
