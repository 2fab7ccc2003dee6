package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.linear.Gmres;

/**
 * Solves for the expected totals in one communicating class, whose last state stands for all
 * outside it. States are eliminated as in {@link GthSolver} while the chain stays sparse. A small
 * rest is eliminated densely, and a large one is solved by {@link Gmres} over Gauss-Seidel sweeps.
 * The error of that is at most its largest residual times the most steps that the chain takes to
 * leave.
 */
final class TransientClass {
  private static final int QUICK_DENSE = 500;
  private static final int LARGEST_DENSE = 5000;
  private static final int MOST_ARCS = 12_000_000;

  private final SparseGthSolver reduction;
  private final Progress progress;

  /** The eliminated rest, row by row, with the outflow of each state on the diagonal; else null. */
  private double[][] factors;

  private double mostSteps = Double.NaN;

  TransientClass(Chain chain, Progress progress) {
    this.progress = progress;
    reduction = SparseGthSolver.forTotals(chain, progress);
    reduction.reduce(QUICK_DENSE, (int) Math.min(MOST_ARCS, 3L * chain.arcCount() / 2 + 20_000));
    if (reduction.rest().size() <= QUICK_DENSE) {
      factor();
    }
  }

  ExpectedTotals.Totals totals(double[] rewards) {
    Deque<double[]> stages = reduction.pass(rewards);
    double[] rest = stages.pop();
    Optional<ExpectedTotals.Totals> solved =
        factors == null
            ? iterate(rest)
            : Optional.of(new ExpectedTotals.Totals(substitute(rest), 0));
    if (solved.isPresent()) {
      return new ExpectedTotals.Totals(
          reduction.restore(solved.get().values(), stages), solved.get().slack());
    }
    reduction.reduce(QUICK_DENSE, MOST_ARCS);
    if (reduction.rest().size() > LARGEST_DENSE) {
      throw new NumericalException(
          "a class of "
              + (rewards.length - 1)
              + " states is too interwoven to eliminate, and is left too slowly to iterate; make the model smaller");
    }
    factor();
    return totals(rewards);
  }

  private void factor() {
    Chain rest = reduction.rest();
    int size = rest.size();
    factors = new double[size - 1][size];
    for (int state = 0; state < size - 1; state++) {
      for (int arc = rest.first(state); arc < rest.first(state + 1); arc++) {
        factors[state][rest.target(arc)] += rest.weight(arc);
      }
    }
    for (int pivot = 0; pivot < size - 1; pivot++) {
      progress.report("Eliminating states", Double.NaN);
      double[] onward = factors[pivot];
      onward[pivot] = Arrays.stream(onward, pivot + 1, size).sum();
      for (int state = pivot + 1; state < size - 1; state++) {
        double[] row = factors[state];
        double share = row[pivot] / onward[pivot];
        row[pivot] = share;
        for (int column = pivot + 1; column < size && share != 0; column++) {
          row[column] += share * onward[column];
        }
      }
    }
  }

  private double[] substitute(double[] rewards) {
    double[] values = new double[rewards.length];
    for (int state = 0; state < factors.length; state++) {
      values[state] = rewards[state] + dot(factors[state], values, 0, state);
    }
    for (int state = factors.length - 1; state >= 0; state--) {
      values[state] =
          (values[state] + dot(factors[state], values, state + 1, factors.length))
              / factors[state][state];
    }
    return values;
  }

  private static double dot(double[] row, double[] values, int from, int to) {
    double sum = 0;
    for (int column = from; column < to; column++) {
      sum += row[column] * values[column];
    }
    return sum;
  }

  private Optional<ExpectedTotals.Totals> iterate(double[] rewards) {
    Chain rest = reduction.rest();
    double[] outflows = rest.outflows();
    if (Double.isNaN(mostSteps)) {
      Optional<double[]> steps = fixedPoint(outflows, outflows);
      if (steps.isEmpty()) {
        return Optional.empty();
      }
      mostSteps = Arrays.stream(steps.get()).max().orElseThrow();
    }
    return fixedPoint(rewards, outflows)
        .map(
            values ->
                new ExpectedTotals.Totals(
                    values,
                    mostSteps
                        * IntStream.range(0, rest.size() - 1)
                            .mapToDouble(
                                state ->
                                    Math.abs(
                                        (rewards[state] + rest.gather(state, values))
                                                / outflows[state]
                                            - values[state]))
                            .max()
                            .orElseThrow()));
  }

  private Optional<double[]> fixedPoint(double[] rewards, double[] outflows) {
    double[] none = new double[rewards.length];
    double[] known = new double[rewards.length];
    sweep(rewards, outflows, known);
    return Gmres.fixedPoint(values -> sweep(none, outflows, values), known);
  }

  /** Backwards and then forwards, as the order in which the chain moves is not known. */
  private void sweep(double[] rewards, double[] outflows, double[] values) {
    progress.report("Iterating", Double.NaN);
    Chain rest = reduction.rest();
    int last = rest.size() - 2;
    values[last + 1] = 0;
    for (int step = -last; step <= last; step++) {
      int state = Math.abs(step);
      values[state] = (rewards[state] + rest.gather(state, values)) / outflows[state];
    }
  }
}
