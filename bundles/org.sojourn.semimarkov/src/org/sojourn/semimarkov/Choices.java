package org.sojourn.semimarkov;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.chain.Chain;
import org.sojourn.model.Node;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;

/**
 * A valid process with all its formulas evaluated, before any action is picked. Each state has one
 * row of the kernel for each of its actions, and none if it absorbs.
 */
public final class Choices {
  private static final Exits ABSORBING =
      new Exits(List.of(), new double[0], List.of(), Optional.empty(), Double.POSITIVE_INFINITY);

  /** One way to leave a state. The name is empty if the arcs name no action. */
  record Action(String name, Exits exits) {}

  private final SemiMarkovProcess process;
  private final Map<State, Integer> numbers;
  private final double[] initial;
  private final List<List<Action>> actions;
  private final Map<Objective, Policy> policies = new HashMap<>();

  Choices(
      SemiMarkovProcess process,
      Map<State, Integer> numbers,
      double[] initial,
      List<List<Action>> actions) {
    this.process = process;
    this.numbers = numbers;
    this.initial = initial;
    this.actions = actions;
  }

  /** Those of the process, or a {@link StudyException} with all that is wrong with it. */
  public static Choices of(Evaluation evaluation, SemiMarkovProcess process) {
    return evaluation.cached(
        Choices.class, process, () -> new ChoicesBuilder(evaluation, process).build());
  }

  /** The states that no policy reaches from the start. */
  public List<State> unreachable() {
    BitSet reached = chain(actions::get).reachableFrom(initial);
    return IntStream.range(0, size())
        .filter(state -> !reached.get(state))
        .mapToObj(this::state)
        .toList();
  }

  SemiMarkovProcess process() {
    return process;
  }

  int size() {
    return initial.length;
  }

  State state(int number) {
    return process.getStates().get(number);
  }

  int number(Node state) {
    return numbers.get(state);
  }

  double initial(int state) {
    return initial[state];
  }

  List<Action> actions(int state) {
    return actions.get(state);
  }

  boolean offersAny() {
    return actions.stream().anyMatch(own -> own.size() > 1);
  }

  /** The policies that have been worked out for it. */
  Map<Objective, Policy> policies() {
    return policies;
  }

  /** The kernel when each state takes its action of that name, or else its first. */
  Kernel kernel(Map<State, String> picked) {
    List<List<Action>> taken =
        IntStream.range(0, size())
            .mapToObj(state -> allowed(state, picked).stream().limit(1).toList())
            .toList();
    return new Kernel(
        process,
        numbers,
        initial,
        taken.stream().map(own -> own.isEmpty() ? ABSORBING : own.get(0).exits).toList(),
        chain(taken::get));
  }

  /** The action that is picked for the state, or else all of them. */
  List<Action> allowed(int state, Map<State, String> picked) {
    String name = picked.isEmpty() ? null : picked.get(state(state));
    return name == null
        ? actions.get(state)
        : actions.get(state).stream().filter(action -> action.name.equals(name)).toList();
  }

  private Chain chain(IntFunction<List<Action>> rows) {
    Chain.Builder chain = new Chain.Builder(size());
    for (int state = 0; state < size(); state++) {
      for (Action action : rows.apply(state)) {
        for (int j = 0; j < action.exits.arcs().size(); j++) {
          chain.add(
              state,
              numbers.get(action.exits.arcs().get(j).getTarget()),
              action.exits.probability(j));
        }
      }
    }
    return chain.build();
  }
}
