package org.sojourn.semimarkov.internal;

import java.util.BitSet;
import java.util.function.DoubleSupplier;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.ModelFunction;
import org.sojourn.core.evaluation.Question;
import org.sojourn.model.Model;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Reward;
import org.sojourn.model.RewardItem;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.StateGroup;
import org.sojourn.semimarkov.Kernel;
import org.sojourn.semimarkov.Limit;
import org.sojourn.semimarkov.StateSets;

/** The functions by which measures ask a process. */
public abstract class ProcessFunctions implements ModelFunction {
  private final String usage;

  ProcessFunctions(String usage) {
    this.usage = usage;
  }

  @Override
  public String name() {
    return usage.substring(0, usage.indexOf('('));
  }

  @Override
  public String usage() {
    return usage;
  }

  @Override
  public boolean accepts(Model model) {
    return model instanceof SemiMarkovProcess;
  }

  static SemiMarkovProcess process(Question question) {
    return (SemiMarkovProcess) question.model();
  }

  static BitSet states(Question question) {
    return new StateSets(process(question)).union(question.call().arguments(1, Integer.MAX_VALUE));
  }

  static Kernel kernel(Question question) {
    return Kernel.of(question.evaluation(), process(question));
  }

  static Limit limit(Question question) {
    return Limit.of(question.evaluation(), process(question));
  }

  /** See its usage. */
  public static final class Probability extends ProcessFunctions {
    public Probability() {
      super("probability(states): the long-run share of time in these states or groups");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      BitSet states = states(question);
      return () -> limit(question).probability(states);
    }
  }

  /** See its usage. */
  public static final class Frequency extends ProcessFunctions {
    public Frequency() {
      super("frequency(states): how often they are entered per unit of time, in the long run");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      BitSet states = states(question);
      return () -> limit(question).frequency(states);
    }
  }

  /** See its usage. */
  public static final class MeanTimeTo extends ProcessFunctions {
    public MeanTimeTo() {
      super("mean_time_to(states): the mean time until one of them is first reached");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      BitSet states = states(question);
      return () -> kernel(question).meanTimeTo(states, question.evaluation().progress());
    }
  }

  /** See its usage. */
  public static final class MeanHoldingTime extends ProcessFunctions {
    public MeanHoldingTime() {
      super("mean_holding_time(state): the mean length of a stay in it");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      State state = question.element("state", process(question).getStates());
      return () -> kernel(question).meanHoldingTime(kernel(question).numbers().get(state));
    }
  }

  /** See its usage. */
  public static final class RewardRate extends ProcessFunctions {
    public RewardRate() {
      super("reward_rate(reward): what it earns per unit of time, in the long run");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      Reward reward = question.element("reward", question.model().getRewards());
      return () ->
          reward.getItems().stream()
              .mapToDouble(
                  item ->
                      question.evaluation().number(item, "amount", item.getAmount())
                          * weight(item, question))
              .sum();
    }

    private static double weight(RewardItem item, Question question) {
      Limit limit = limit(question);
      if (item.getElement() instanceof ProcessArc arc) {
        return limit.frequency(arc);
      }
      if (item.getElement() instanceof State state) {
        return limit.probabilities()[limit.kernel().numbers().get(state)];
      }
      if (item.getElement() instanceof StateGroup group) {
        return limit.probability(new StateSets(process(question)).numbered(group.getStates()));
      }
      throw new StudyException(item, "it is tied to no state, group or arc", "Pick what earns it.");
    }
  }
}
