package org.sojourn.tests.semimarkov.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sojourn.core.builder.Builders;
import org.sojourn.core.builder.SemiMarkovBuilder;
import org.sojourn.model.Study;
import org.sojourn.semimarkov.Objective;

/**
 * A small random process with choices, and the value of any policy from powers of its matrix. State
 * 0 is the target and state 1 is avoided. Many actions are certain and free, so that there are
 * several closed classes, and loops that tie.
 */
final class RandomChoices {
  static final double DISCOUNT = 0.2;
  private static final int SQUARINGS = 24;

  private record Action(int first, int second, double share, int time, int cost, int rate) {}

  private final List<List<Action>> actions = new ArrayList<>();

  RandomChoices(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int size = random.nextInt(3, 6);
    for (int state = 0; state < size; state++) {
      List<Action> own = new ArrayList<>();
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        int first = random.nextInt(size);
        int paid = random.nextInt(3) == 0 ? 0 : 1;
        own.add(
            new Action(
                first,
                (first + random.nextInt(1, size)) % size,
                random.nextBoolean() ? 1 : random.nextInt(1, 8) / 8.0,
                random.nextInt(1, 9),
                paid * random.nextInt(20),
                paid * random.nextInt(4)));
      }
      actions.add(own);
    }
  }

  Study study() {
    SemiMarkovBuilder process =
        Builders.process("random")
            .states(
                IntStream.range(0, actions.size()).mapToObj(i -> "s" + i).toArray(String[]::new));
    for (int state = 0; state < actions.size(); state++) {
      for (int number = 0; number < actions.get(state).size(); number++) {
        Action action = actions.get(state).get(number);
        String time = Builders.deterministic(action.time);
        process
            .action("a" + number)
            .arc("s" + state, "s" + action.first, action.share, time)
            .costs(Integer.toString(action.cost), Integer.toString(action.rate));
        if (action.share < 1) {
          process
              .arc("s" + state, "s" + action.second, 1 - action.share, time)
              .costs(Integer.toString(action.cost), Integer.toString(action.rate));
        }
      }
    }
    return process.build();
  }

  /** Each policy, as the number of the action in each state. */
  List<int[]> policies() {
    List<int[]> all = List.of(new int[actions.size()]);
    for (int state = 0; state < actions.size(); state++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] policy : all) {
        for (int number = 0; number < actions.get(state).size(); number++) {
          policy[state] = number;
          longer.add(policy.clone());
        }
      }
      all = longer;
    }
    return all;
  }

  double[] values(Objective.Kind kind, int[] policy) {
    int size = actions.size();
    int ends = kind == Objective.Kind.REACH ? 2 : kind.isAimed() ? 1 : 0;
    DMatrixRMaj step = new DMatrixRMaj(size, size);
    DMatrixRMaj costs = new DMatrixRMaj(size, 1);
    DMatrixRMaj times = new DMatrixRMaj(size, 1);
    IntStream.range(0, ends).forEach(state -> step.set(state, state, 1));
    for (int state = ends; state < size; state++) {
      Action action = actions.get(state).get(policy[state]);
      boolean discounted = kind == Objective.Kind.DISCOUNTED;
      double worth = discounted ? Math.exp(-DISCOUNT * action.time) : 1;
      step.set(state, action.first, worth * action.share);
      step.set(state, action.second, worth * (1 - action.share));
      times.set(state, action.time);
      costs.set(
          state, action.cost + action.rate * (discounted ? (1 - worth) / DISCOUNT : action.time));
    }
    // The lazy chain has the same limit and is not periodic. It takes twice the steps.
    DMatrixRMaj limit = CommonOps_DDRM.add(0.5, step, 0.5, CommonOps_DDRM.identity(size), null);
    DMatrixRMaj total = (kind == Objective.Kind.TIME ? times : costs).copy();
    CommonOps_DDRM.scale(0.5, total);
    for (int i = 0; i < SQUARINGS; i++) {
      CommonOps_DDRM.addEquals(total, product(limit, total));
      limit = product(limit, limit);
    }
    DMatrixRMaj average =
        product(
            limit, CommonOps_DDRM.elementDiv(product(limit, costs), product(limit, times), null));
    double[] values = new double[size];
    for (int state = 0; state < size; state++) {
      values[state] =
          switch (kind) {
            case AVERAGE -> average.get(state);
            case REACH -> limit.get(state, 0);
            case DISCOUNTED -> total.get(state);
            case TIME, TOTAL ->
                limit.get(state, 0) > 1 - 1e-7 ? total.get(state) : Double.POSITIVE_INFINITY;
          };
    }
    return values;
  }

  private static DMatrixRMaj product(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.mult(left, right, null);
  }
}
