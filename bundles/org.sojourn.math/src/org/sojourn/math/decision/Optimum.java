package org.sojourn.math.decision;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;

/**
 * The outcome of policy iteration.
 *
 * @param policy the action of each state, or -1 where none is called for
 * @param values what each state comes to under it
 * @param errors a bound on the error of each value
 * @param rivals for each state, its other actions from the best to the worst
 */
public record Optimum(
    int[] policy, double[] values, double[] errors, IntFunction<List<Rival>> rivals) {
  /** The relative error that is allowed for the rounding of an elimination. */
  static final double ROUNDING = 2e-14;

  private static final int MOST_ROUNDS = 10_000;

  /**
   * Another action.
   *
   * @param margin what it loses if it is taken once, and the policy is followed after that;
   *     infinite if it gives up the certainty of arriving
   * @param lasting whether the margin is one of the cost per unit of time, and so is lost for ever
   */
  public record Rival(int action, double margin, double error, boolean lasting) {
    /** Whether the numbers cannot tell it from the best. */
    public boolean ties() {
      return margin <= error;
    }
  }

  static void checkRound(int round, Progress progress) {
    progress.report("Improving the policy, round " + round, Double.NaN);
    if (round > MOST_ROUNDS) {
      throw new NumericalException(
          "policy iteration has not settled in " + MOST_ROUNDS + " rounds");
    }
  }

  static void checkFinite(double[] values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new NumericalException(
          "an expected total overflows; check the smallest probabilities and the largest costs");
    }
  }
}
