package org.sojourn.semimarkov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Value;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.decision.EndlessLoop;
import org.sojourn.math.decision.GreatestReach;
import org.sojourn.math.decision.LeastAverage;
import org.sojourn.math.decision.LeastTotal;
import org.sojourn.math.decision.Optimum;
import org.sojourn.math.time.Bounded;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.stochastic.spi.Values;

/**
 * The best action in each state of a process with choices, and what it comes to. Actions that the
 * evaluation's policy lists are kept, and the best is found for the other states.
 */
public final class Policy {
  /**
   * The second best action.
   *
   * @param margin what it loses if it is taken once, and the best policy is followed after that
   * @param lasting whether it instead raises the cost per unit of time for good, by that margin
   */
  public record RunnerUp(String action, Value.Numeric margin, boolean lasting) {}

  private final Choices choices;
  private final Objective objective;
  private final ActionCosts actions;
  private final Optimum optimum;

  private Policy(Evaluation evaluation, Choices choices, Objective objective) {
    this.choices = choices;
    this.objective = objective;
    actions = new ActionCosts(evaluation, choices, GivenPolicy.fixed(evaluation));
    try {
      optimum = solve(evaluation.progress());
    } catch (EndlessLoop loop) {
      String states =
          Names.list(Arrays.stream(loop.states()).mapToObj(choices::state).map(Names::of).toList());
      throw objective.kind() == Objective.Kind.TOTAL
          ? new StudyException(
              choices.state(loop.states()[0]),
              "there is no least cost, as a loop through " + states + " earns without end",
              "Use the average or the discounted cost.")
          : new StudyException(
              choices.state(loop.states()[0]),
              "a policy can go round " + states + " for ever in no time",
              "Give one of those actions a time above 0.");
    } catch (NumericalException failure) {
      throw new StudyException(choices.process(), failure.getMessage(), "");
    }
  }

  /** Finds it by policy iteration, or throws a {@link StudyException}. */
  public static Policy best(Evaluation evaluation, SemiMarkovProcess process, Objective objective) {
    Choices choices = Choices.of(evaluation, process);
    if (!choices.policies().containsKey(objective)) {
      choices.policies().put(objective, new Policy(evaluation, choices, objective));
    }
    return choices.policies().get(objective);
  }

  private Optimum solve(Progress progress) {
    BitSet target = numbered(objective.target());
    return switch (objective.kind()) {
      case AVERAGE ->
          LeastAverage.of(
              actions.process(), actions.costs(), actions.times(), actions.error(), progress);
      case TOTAL ->
          LeastTotal.of(actions.process(), actions.costs(), target, actions.error(), progress);
      case TIME ->
          LeastTotal.of(actions.process(), actions.times(), target, actions.error(), progress);
      case REACH ->
          GreatestReach.of(
              actions.process(), target, numbered(objective.avoided()), actions.error(), progress);
      case DISCOUNTED -> {
        IntStream.rangeClosed(0, choices.size())
            .filter(state -> state == choices.size() || choices.actions(state).isEmpty())
            .forEach(target::set);
        yield LeastTotal.of(
            actions.discounted(objective.discount()),
            actions.discountedCosts(objective.discount()),
            target,
            actions.error(),
            progress);
      }
    };
  }

  private BitSet numbered(Set<State> states) {
    BitSet numbers = new BitSet();
    states.forEach(state -> numbers.set(choices.number(state)));
    return numbers;
  }

  /** What it is best by. */
  public Objective objective() {
    return objective;
  }

  /**
   * The action in the state, one of several if they tie. There is none in the target, and none
   * where the target is out of reach.
   */
  public Optional<String> action(State state) {
    return taken(state).map(Choices.Action::name);
  }

  /**
   * That action, and then any that the numbers cannot tell from it. One that ties but would never
   * arrive is not among them.
   */
  public List<String> candidates(State state) {
    return Stream.concat(
            action(state).stream(),
            optimum.rivals().apply(choices.number(state)).stream()
                .filter(Optimum.Rival::ties)
                .map(rival -> actions.action(rival.action()).name()))
        .toList();
  }

  /** The second best action in the state, if it has a choice. */
  public Optional<RunnerUp> runnerUp(State state) {
    return optimum.rivals().apply(choices.number(state)).stream()
        .findFirst()
        .map(
            rival ->
                new RunnerUp(
                    actions.action(rival.action()).name(),
                    bounded(rival.ties() ? 0 : rival.margin(), rival.error()),
                    rival.lasting()));
  }

  /** The average cost, the expected cost or time, or the probability, from the state. */
  public Value.Numeric value(State state) {
    return bounded(
        optimum.values()[choices.number(state)], optimum.errors()[choices.number(state)]);
  }

  /** The same from the start. */
  public Value.Numeric value() {
    ToDoubleFunction<double[]> mean =
        each -> starts().mapToDouble(state -> choices.initial(state) * each[state]).sum();
    return bounded(mean.applyAsDouble(optimum.values()), mean.applyAsDouble(optimum.errors()));
  }

  /**
   * The states that it passes if each step is its action's likeliest one onwards, until it ends or
   * comes round. It is empty unless the start is one state.
   */
  public List<State> likeliestCourse() {
    Set<State> course = new LinkedHashSet<>();
    Optional<State> next =
        starts().count() == 1 ? starts().mapToObj(choices::state).findFirst() : Optional.empty();
    while (next.isPresent() && course.add(next.get())) {
      State here = next.get();
      next =
          taken(here)
              .map(Choices.Action::exits)
              .flatMap(
                  exits ->
                      IntStream.range(0, exits.arcs().size())
                          .boxed()
                          .filter(
                              j ->
                                  exits.probability(j) > 0
                                      && exits.arcs().get(j).getTarget() != here)
                          .max(Comparator.comparingDouble(exits::probability))
                          .map(j -> (State) exits.arcs().get(j).getTarget()));
    }
    return List.copyOf(course);
  }

  private IntStream starts() {
    return IntStream.range(0, choices.size()).filter(state -> choices.initial(state) > 0);
  }

  private Optional<Choices.Action> taken(State state) {
    int action = optimum.policy()[choices.number(state)];
    return action < 0 ? Optional.empty() : Optional.of(actions.action(action));
  }

  private Value.Numeric bounded(double number, double error) {
    return error == 0
        ? Values.exact(number)
        : objective.kind() == Objective.Kind.REACH
            ? Values.probability(new Bounded(number, error))
            : Values.of(new Bounded(number, error));
  }
}
