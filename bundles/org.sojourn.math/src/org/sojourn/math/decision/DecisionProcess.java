package org.sojourn.math.decision;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.math.chain.Chain;

/**
 * States that offer actions, as arrays. The actions of a state are numbered from {@code
 * first(state)} up to {@code first(state + 1)}. A state with none absorbs.
 */
public final class DecisionProcess {
  private final int[] first;
  private final int[] owners;

  /** A row for each action, whose arcs lead to states. */
  private final Chain steps;

  /**
   * @param owners the state of each action, in rising order
   * @param steps a row for each action, with the probabilities of the states that follow
   */
  public DecisionProcess(int states, int[] owners, Chain steps) {
    this.owners = owners.clone();
    this.steps = steps;
    first = new int[states + 1];
    Arrays.stream(owners).forEach(state -> first[state + 1]++);
    Arrays.parallelPrefix(first, Integer::sum);
  }

  /** The number of states. */
  public int size() {
    return first.length - 1;
  }

  /** The number of the state's first action. */
  public int first(int state) {
    return first[state];
  }

  int actionCount() {
    return owners.length;
  }

  int owner(int action) {
    return owners[action];
  }

  IntStream actions(int state) {
    return IntStream.range(first[state], first[state + 1]);
  }

  IntStream successors(int action) {
    return IntStream.range(steps.first(action), steps.first(action + 1)).map(steps::target);
  }

  /** The mean change of the values in one step. A step back to the same state adds no rounding. */
  double drift(int action, double[] values) {
    int state = owners[action];
    double sum = 0;
    for (int arc = steps.first(action); arc < steps.first(action + 1); arc++) {
      sum += steps.weight(arc) * (values[steps.target(arc)] - values[state]);
    }
    return sum;
  }

  /** What errors of the values may add to their {@link #drift}. */
  double driftError(int action, double[] errors) {
    int state = owners[action];
    double sum = 0;
    for (int arc = steps.first(action); arc < steps.first(action + 1); arc++) {
      sum +=
          steps.target(arc) == state
              ? 0
              : steps.weight(arc) * (errors[steps.target(arc)] + errors[state]);
    }
    return sum;
  }

  /** The probability that the action leads to one of the states. */
  public double chance(int action, IntPredicate states) {
    double sum = 0;
    for (int arc = steps.first(action); arc < steps.first(action + 1); arc++) {
      sum += states.test(steps.target(arc)) ? steps.weight(arc) : 0;
    }
    return sum;
  }

  /** The chain under a policy, which gives each state its action or -1. */
  Chain under(int[] policy) {
    Chain.Builder chain = new Chain.Builder(size());
    for (int state = 0; state < policy.length; state++) {
      int action = policy[state];
      for (int arc = action < 0 ? 0 : steps.first(action);
          action >= 0 && arc < steps.first(action + 1);
          arc++) {
        chain.add(state, steps.target(arc), steps.weight(arc));
      }
    }
    return chain.build();
  }

  /** The value of each state's action under the policy, and 0 where it has none. */
  static double[] pick(double[] ofActions, int[] policy) {
    return Arrays.stream(policy)
        .mapToDouble(action -> action < 0 ? 0 : ofActions[action])
        .toArray();
  }

  /** A row for each state, whose arcs lead back to the actions that may enter it. */
  Chain entrances() {
    Chain.Builder back = new Chain.Builder(Math.max(size(), actionCount()));
    IntStream.range(0, actionCount())
        .forEach(action -> successors(action).forEach(state -> back.add(state, action, 1)));
    return back.build();
  }
}
