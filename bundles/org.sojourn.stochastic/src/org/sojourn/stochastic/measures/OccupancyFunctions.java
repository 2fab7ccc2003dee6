package org.sojourn.stochastic.measures;

import java.util.function.DoubleSupplier;
import org.sojourn.core.evaluation.Question;
import org.sojourn.core.result.Value;
import org.sojourn.math.time.Bounded;
import org.sojourn.model.Reward;
import org.sojourn.stochastic.spi.StatePredicate;
import org.sojourn.stochastic.spi.SteadyStateSolution;
import org.sojourn.stochastic.spi.Values;

/** The functions of where a model is, how often it gets there, and what it earns. */
public final class OccupancyFunctions {
  private static final double NEARLY_ALL = 0.999;

  private OccupancyFunctions() {}

  private static DoubleSupplier timeIn(TimeArguments arguments, boolean mean) {
    StatePredicate condition = arguments.condition();
    return arguments.between(
        mean, 0, stateSpace -> moment -> moment.timeIn(stateSpace.nodes(condition)));
  }

  private static DoubleSupplier probability(Question question) {
    TimeArguments arguments = new TimeArguments(question, "at", "from", "to");
    if (arguments.has("at")) {
      StatePredicate condition = new TimeArguments(question, "at").condition();
      return arguments.orSimulated(
          arguments.at(stateSpace -> moment -> moment.probability(stateSpace.nodes(condition))),
          "probability",
          "at");
    }
    StatePredicate condition = arguments.condition();
    return arguments.has("from") || arguments.has("to")
        ? timeIn(arguments, true)
        : arguments.orSimulated(
            arguments.ofLimit((limit, error) -> share(limit, condition, error)), "probability", "");
  }

  /** A share near 1 is taken from its complement, which has the smaller error. */
  private static Value.Numeric share(
      SteadyStateSolution limit, StatePredicate condition, double error) {
    double inside = limit.probability(condition);
    if (inside < NEARLY_ALL) {
      return Values.solved(inside, error);
    }
    Value.Numeric outside = Values.solved(limit.probabilityOutside(condition), error);
    return outside.number() == 0
        ? Values.exact(1)
        : Values.probability(new Bounded(1 - outside.number(), outside.error() + Math.ulp(0.5)));
  }

  /** See its usage. */
  public static final class Probability extends TimeFunction {
    public Probability() {
      super(
          "probability(states): the long-run share of time there; with at= the chance then; with from= and to= the share between");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      return probability(question);
    }
  }

  /** See its usage. */
  public static final class Availability extends TimeFunction {
    public Availability() {
      super("availability(states): the same as probability, for the states that count as up");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      return probability(question);
    }
  }

  /** See its usage. */
  public static final class Frequency extends TimeFunction {
    public Frequency() {
      super("frequency(states): how often they are entered per unit of time, in the long run");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      TimeArguments arguments = new TimeArguments(question);
      StatePredicate condition = arguments.condition();
      return arguments.orSimulated(
          arguments.ofLimit((limit, error) -> Values.solved(limit.frequency(condition), error)),
          "frequency",
          "");
    }
  }

  /** See its usage. */
  public static final class MeanSpell extends TimeFunction {
    public MeanSpell() {
      super(
          "mean_spell(states): the long-run mean length of a spell in them, such as the mean up time");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      TimeArguments arguments = new TimeArguments(question);
      StatePredicate condition = arguments.condition();
      return arguments.ofLimit(
          (limit, error) -> {
            Bounded spell =
                new Bounded(limit.probability(condition) / limit.frequency(condition), 0);
            return Values.solved(
                defined(
                        spell,
                        "in the long run there are no spells in those states, or they take no share of the time")
                    .value(),
                2 * error);
          });
    }
  }

  /** See its usage. */
  public static final class TimeIn extends TimeFunction {
    public TimeIn() {
      super("time_in(states, from=, to=): the expected time in them; from is 0 if left out");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      return timeIn(new TimeArguments(question, "from", "to"), false);
    }
  }

  /** See its usage. */
  public static final class Visits extends TimeFunction {
    public Visits() {
      super("visits(states, from=, to=): the expected number of entries from outside");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      TimeArguments arguments = new TimeArguments(question, "from", "to");
      StatePredicate condition = arguments.condition();
      return arguments.between(
          false,
          0,
          stateSpace ->
              moment ->
                  moment.steps(stateSpace.entries(stateSpace.nodes(condition), moment.taken())));
    }
  }

  /** See its usage. */
  public static final class RewardRate extends TimeFunction {
    public RewardRate() {
      super("reward_rate(reward): what it earns per unit of time, in the long run");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      TimeArguments arguments = new TimeArguments(question);
      Reward reward = arguments.reward();
      return arguments.orSimulated(
          arguments.ofLimit((limit, error) -> Values.of(limit.rate(reward, error))), reward);
    }
  }

  /** See its usage. */
  public static final class Earned extends TimeFunction {
    public Earned() {
      super("earned(reward, from=, to=): what it is expected to earn between those times");
    }

    @Override
    public DoubleSupplier bind(Question question) {
      TimeArguments arguments = new TimeArguments(question, "from", "to");
      Reward reward = arguments.reward();
      return arguments.between(
          false, Double.NEGATIVE_INFINITY, stateSpace -> stateSpace.earned(reward));
    }
  }
}
