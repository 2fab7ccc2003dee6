package org.sojourn.semimarkov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Digits;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.law.Delay;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.time.MarkovRenewalProcess;
import org.sojourn.math.time.PassageTime;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.semimarkov.tuples.InitialDistribution;

/**
 * A valid process with all its formulas evaluated: the kernel Q_ij(t) = p_ij F_ij(t), and the
 * start. States are numbered in the process's order.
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
  /** A holding time less likely than this leaves too few digits for what follows it. */
  private static final double RAREST_ELAPSED = 1e-200;

  public Kernel {
    initial = initial.clone();
    exits = List.copyOf(exits);
  }

  /** A copy of the array. */
  @Override
  public double[] initial() {
    return initial.clone();
  }

  /** The probability of starting in one state. */
  public double initial(int state) {
    return initial[state];
  }

  /**
   * The kernel of the process, under its policy if it has choices, or a {@link StudyException} with
   * all that is wrong with it.
   */
  public static Kernel of(Evaluation evaluation, SemiMarkovProcess process) {
    return evaluation.cached(
        Kernel.class,
        process,
        () -> GivenPolicy.kernel(evaluation, Choices.of(evaluation, process)));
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

  /**
   * If the evaluation has time elapsed: how the residual holding time ends, for each state that the
   * process may start in.
   */
  public Map<Integer, Exits> presentStays(Evaluation evaluation) {
    double elapsed = evaluation.setting(Evaluation.ELAPSED).map(Double::parseDouble).orElse(0.0);
    boolean meant =
        evaluation
            .setting(Evaluation.FROM)
            .map(text -> InitialDistribution.find(process, text).isPresent())
            .orElse(true);
    Map<Integer, Exits> holdingTimes = new TreeMap<>();
    for (int state = 0; state < size() && elapsed > 0 && meant; state++) {
      Exits row = exits.get(state);
      if (initial[state] > 0 && !row.arcs().isEmpty()) {
        if (!row.withoutLaw().isEmpty()) {
          throw new StudyException(
              state(state),
              "time already spent needs whole laws, but these arcs give only a mean: "
                  + Names.list(Names.all(row.withoutLaw())),
              "Give each a law, such as exponential(mean=10).");
        }
        if (row.survival(elapsed) < RAREST_ELAPSED) {
          throw new StudyException(
              state(state),
              "by its laws, the process cannot have been in it for the elapsed time of "
                  + Digits.plain(elapsed),
              "Check the time and its unit, or widen the laws.");
        }
        holdingTimes.put(state, row.after(elapsed));
      }
    }
    return holdingTimes;
  }

  /** The error for states that the process can go round for ever in no time. */
  public StudyException timelessLoop(int[] members) {
    return new StudyException(
        state(members[0]),
        "the process ends up in a loop that takes no time, through "
            + Names.list(Arrays.stream(members).mapToObj(this::state).map(Names::of).toList()),
        "Give one of its arcs a time above 0.");
  }

  /** The mean time until the process first is in the set; infinite if it may never be. */
  public double meanTimeTo(BitSet target, Progress progress) {
    List<Delay> times =
        exits.stream()
            .flatMap(
                row ->
                    Arrays.stream(row.probabilities())
                        .filter(share -> share > 0)
                        .<Delay>mapToObj(
                            any ->
                                Double.isFinite(row.meanHoldingTime())
                                    ? new Deterministic(row.meanHoldingTime())
                                    : row.heaviestTime()))
            .toList();
    PassageTime passage =
        new PassageTime(
            MarkovRenewalProcess.of(embedded, times, initial), target, new BitSet(), progress);
    return passage.isCertain() ? passage.meanGivenArrival() : Double.POSITIVE_INFINITY;
  }
}
