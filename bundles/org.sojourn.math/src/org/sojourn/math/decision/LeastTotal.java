package org.sojourn.math.decision;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.ExpectedTotals;

/**
 * The least expected total cost until an end, among the policies that come to one for certain:
 *
 * <pre>
 * v(i) = min(a) c(a) + Σ(j) p(a,j) v(j).
 * </pre>
 *
 * Policy iteration starts from a policy that arrives, and changes an action only for one that is
 * better by more than the error. So it never takes up a loop that merely ties, and it stops
 * arriving only if some loop earns without end. Each round costs one {@link ExpectedTotals}.
 *
 * <p>Puterman, "Markov Decision Processes: Discrete Stochastic Dynamic Programming", Wiley, 1994,
 * chapter 7.
 */
public final class LeastTotal {
  private final DecisionProcess process;
  private final double[] costs;
  private final double inputError;
  private final Progress progress;
  private final CertainArrival arrival;
  private final int[] policy;

  /** The states that need no action: the ends, and those that cannot arrive. */
  private final BitSet stopped = new BitSet();

  private double[] values;
  private double[] errors;
  private int[] distances;

  private LeastTotal(
      DecisionProcess process, double[] costs, BitSet ends, double inputError, Progress progress) {
    this.process = process;
    this.costs = costs;
    this.inputError = Optimum.ROUNDING + inputError;
    this.progress = progress;
    arrival = new CertainArrival(process, ends, progress);
    policy = arrival.policy();
    IntStream.range(0, policy.length).filter(state -> policy[state] < 0).forEach(stopped::set);
  }

  /**
   * Solves it. A state that cannot arrive for certain has an infinite value.
   *
   * @param costs the mean cost of each action
   * @param inputError the relative error of the costs and the probabilities
   * @throws EndlessLoop if some states can be gone round at a negative cost
   */
  public static Optimum of(
      DecisionProcess process, double[] costs, BitSet ends, double inputError, Progress progress) {
    return new LeastTotal(process, costs, ends, inputError, progress).solve();
  }

  private Optimum solve() {
    int[] order = arrival.order();
    int round = 0;
    do {
      Optimum.checkRound(++round, progress);
      evaluate();
    } while (improve(order));
    return new Optimum(
        policy,
        IntStream.range(0, policy.length)
            .mapToDouble(state -> arrival.isLost(state) ? Double.POSITIVE_INFINITY : values[state])
            .toArray(),
        errors,
        this::rivals);
  }

  private void evaluate() {
    Chain chain = process.under(policy);
    BitSet arriving = chain.leadingTo(stopped);
    if (arriving.cardinality() < policy.length) {
      throw new EndlessLoop(
          chain
              .closedClasses(
                  IntStream.range(0, policy.length)
                      .mapToDouble(state -> arriving.get(state) ? 0 : 1)
                      .toArray())
              .get(0));
    }
    ExpectedTotals totals = new ExpectedTotals(chain, stopped, progress);
    double[] own = DecisionProcess.pick(costs, policy);
    ExpectedTotals.Totals solved = totals.of(own);
    values = solved.values();
    Optimum.checkFinite(values);
    boolean mixed =
        Arrays.stream(own).anyMatch(cost -> cost < 0)
            && Arrays.stream(own).anyMatch(cost -> cost > 0);
    double[] sizes =
        mixed ? totals.of(Arrays.stream(own).map(Math::abs).toArray()).values() : values;
    errors =
        IntStream.range(0, policy.length)
            .mapToDouble(
                state ->
                    stopped.get(state) ? 0 : inputError * Math.abs(sizes[state]) + solved.slack())
            .toArray();
  }

  /** A better value is used at once by the states further from the end, which saves many rounds. */
  private boolean improve(int[] order) {
    double[] better = values.clone();
    boolean changed = false;
    for (int state : order) {
      int held = policy[state];
      double most = changed ? Math.min(0, gain(held, better)) : 0;
      double bar = most;
      for (int action = process.first(state); action < process.first(state + 1); action++) {
        if (action != held
            && !arrival.isBarred(action)
            && excess(action, better) - bar * leaving(action) < -error(action)
            && gain(action, better) < most) {
          most = gain(action, better);
          policy[state] = action;
          changed = true;
        }
      }
      better[state] += Double.isFinite(most) ? most : 0;
    }
    return changed;
  }

  /**
   * How much the action's state would change in value, if it were taken until the state is left.
   */
  private double gain(int action, double[] at) {
    return excess(action, at) / leaving(action);
  }

  private double leaving(int action) {
    return process.chance(action, next -> next != process.owner(action));
  }

  private double excess(int action, double[] at) {
    return costs[action] + process.drift(action, at);
  }

  private double error(int action) {
    return inputError * Math.abs(costs[action]) + process.driftError(action, errors);
  }

  private List<Optimum.Rival> rivals(int state) {
    return process
        .actions(state)
        .filter(action -> policy[state] >= 0 && action != policy[state])
        .mapToObj(
            action -> {
              double margin = Math.max(0, excess(action, values));
              boolean fails =
                  arrival.isBarred(action) || margin <= error(action) && isTrapped(action);
              return new Optimum.Rival(
                  action, fails ? Double.POSITIVE_INFINITY : margin, error(action), false);
            })
        .sorted(
            Comparator.comparing(Optimum.Rival::ties)
                .reversed()
                .thenComparingDouble(Optimum.Rival::margin))
        .toList();
  }

  /**
   * Whether the policy would never arrive with this action in it, as every way on leads back. A
   * state that is no further from the end than the action's own has a way that does not.
   */
  private boolean isTrapped(int action) {
    int own = process.owner(action);
    distances = distances == null ? distances() : distances;
    Set<Integer> seen = new HashSet<>(Set.of(own));
    Deque<Integer> open = new ArrayDeque<>(List.of(action));
    while (!open.isEmpty()) {
      for (int next : process.successors(open.pop()).filter(seen::add).toArray()) {
        if (distances[next] <= distances[own]) {
          return false;
        }
        open.add(policy[next]);
      }
    }
    return true;
  }

  /** The fewest steps to a stop under the policy. */
  private int[] distances() {
    Chain entrances = process.entrances();
    int[] steps = new int[policy.length];
    int[] queue = Arrays.copyOf(stopped.stream().toArray(), policy.length);
    int count = stopped.cardinality();
    for (int head = 0; head < count; head++) {
      for (int arc = entrances.first(queue[head]); arc < entrances.first(queue[head] + 1); arc++) {
        int state = process.owner(entrances.target(arc));
        if (policy[state] == entrances.target(arc) && steps[state] == 0) {
          steps[state] = steps[queue[head]] + 1;
          queue[count++] = state;
        }
      }
    }
    return steps;
  }
}
