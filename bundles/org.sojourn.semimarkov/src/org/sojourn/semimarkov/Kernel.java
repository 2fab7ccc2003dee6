package org.sojourn.semimarkov;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.LongRun;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;

/**
 * A valid process with all its formulas evaluated. States are numbered in the process's order.
 *
 * @param numbers the number of each state
 * @param initial the probability of starting in each state
 * @param embedded the chain of the p_ij
 */
public record Kernel(
    SemiMarkovProcess process,
    Map<State, Integer> numbers,
    double[] initial,
    List<Exits> exits,
    Chain embedded) {
  /** The kernel of the process, or a {@link StudyException} with all that is wrong with it. */
  public static Kernel of(Evaluation evaluation, SemiMarkovProcess process) {
    return evaluation.cached(
        Kernel.class, process, () -> new KernelBuilder(evaluation, process).build());
  }

  /** The number of states. */
  public int size() {
    return initial.length;
  }

  /** The state with that number. */
  public State state(int number) {
    return process.getStates().get(number);
  }

  /** E(T_i). */
  public double meanHoldingTime(int state) {
    return exits.get(state).meanHoldingTime();
  }

  /**
   * Throws a {@link StudyException} that names the arcs that give only a mean, if there are any.
   */
  public void requireLaws(String purpose) {
    List<ProcessArc> lacking = exits.stream().flatMap(row -> row.withoutLaw().stream()).toList();
    if (!lacking.isEmpty()) {
      throw new StudyException(
          process,
          purpose
              + " needs whole laws, but these arcs give only a mean: "
              + Names.list(Names.all(lacking)),
          "Give each a law, such as exponential(mean=10).");
    }
  }

  /** The mean time until the process first is in the set; infinite if it may never be. */
  public double meanTimeTo(BitSet target, Progress progress) {
    LongRun run = new LongRun(embedded.stoppedAt(target), initial, progress);
    if (run.fates().stream().anyMatch(fate -> !target.get(fate.states()[0]))) {
      return Double.POSITIVE_INFINITY;
    }
    double[] visits = run.transientVisits();
    return IntStream.range(0, size())
        .filter(state -> visits[state] > 0)
        .mapToDouble(state -> visits[state] * meanHoldingTime(state))
        .sum();
  }
}
