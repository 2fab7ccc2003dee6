package org.sojourn.stochastic.spi;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Table;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.MarkovRenewalProcess;
import org.sojourn.math.time.PassageTime;
import org.sojourn.math.time.Transient;
import org.sojourn.math.time.TransientDistribution;
import org.sojourn.model.Model;
import org.sojourn.model.Reward;

/** A model from its start on, as the numbered states and arcs that the solvers take. */
public interface StateSpaceModel {
  /** The nodes and arcs. */
  MarkovRenewalProcess renewalProcess();

  /**
   * The names of the states that a matrix has rows for, by their numbers. Any other state that can
   * be reached takes no time.
   */
  SortedMap<Integer, String> stateNames();

  /** The nodes that meet the condition. */
  BitSet nodes(StatePredicate condition);

  /**
   * A clause that names the times in a part of the state space that have no law, if there are any.
   */
  Optional<String> withoutLaw(MarkovRenewalProcess part);

  /**
   * Throws a {@link StudyException} if a part of the state space can go round for ever in no time.
   */
  void checkTimely(MarkovRenewalProcess part);

  /** The title of the table of {@link #curves}. */
  String curveTitle();

  /** How many entries {@link #curves} gives. */
  int curveCount();

  /** What is shown of the model at each time. */
  List<Entry> curves(TransientDistribution distribution);

  /** What has added up by the last time. */
  List<Table> totals(TransientDistribution distribution, String timeUnit);

  /** The part of a flow that enters the nodes from outside. */
  double entries(BitSet nodes, TransientDistribution.Flow flow);

  /** What the reward has earned by a time. */
  Function<TransientDistribution, Bounded> earned(Reward reward);

  /** The first passage into the target, before any of the nodes to avoid. */
  default PassageMoments passage(BitSet target, BitSet avoided, Progress progress) {
    return PassageMoments.of(new PassageTime(renewalProcess(), target, avoided, progress));
  }

  /** Solves the state space, or a part of it, over time; see {@link Transient#solve}. */
  default <T> Transient.Solution<T> follow(
      Model model,
      MarkovRenewalProcess part,
      double[] times,
      double tolerance,
      Function<TransientDistribution, T> reader,
      Evaluation evaluation) {
    withoutLaw(part)
        .ifPresent(
            cause -> {
              throw new StudyException(
                  model,
                  "a curve over time needs whole laws, but " + cause,
                  "Give each a law, such as exponential(mean=10).");
            });
    checkTimely(part);
    try {
      return new Solvers(evaluation, model).overTime(part, times, tolerance, reader);
    } catch (NumericalException failure) {
      throw new StudyException(
          model, failure.getMessage(), "Ask for earlier times or a wider tolerance, or simulate.");
    }
  }
}
