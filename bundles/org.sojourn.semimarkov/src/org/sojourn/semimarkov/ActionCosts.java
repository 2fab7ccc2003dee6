package org.sojourn.semimarkov;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.decision.DecisionProcess;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Race;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.State;

/**
 * The actions of a process as arrays for policy iteration, with what each costs. The mean cost of
 * an action is Σ p(j) (cost(j) + rate(j) E(T(j))). When costs are discounted at the rate r, a stay
 * goes on to j only with the probability p(j) L(j), where L(j) = E(exp(−r T(j))), and else to a
 * last state that costs nothing. L(j) is the chance that the stay beats an exponential clock of
 * rate r.
 */
final class ActionCosts {
  private static final double QUADRATURE_ERROR = 1e-9;

  private final Evaluation evaluation;
  private final Choices choices;
  private final List<Choices.Action> actions = new ArrayList<>();
  private final int[] owners;
  private final Map<Law, Race> discounts = new HashMap<>();
  private boolean integrated;

  /** Only the fixed action counts, where a state has one. */
  ActionCosts(Evaluation evaluation, Choices choices, Map<State, String> fixed) {
    this.evaluation = evaluation;
    this.choices = choices;
    IntStream.Builder states = IntStream.builder();
    for (int state = 0; state < choices.size(); state++) {
      for (Choices.Action action : choices.allowed(state, fixed)) {
        actions.add(action);
        states.add(state);
        integrated |=
            action
                .exits()
                .race()
                .filter(race -> !race.clocks().stream().allMatch(Exponential.class::isInstance))
                .isPresent();
      }
    }
    owners = states.build().toArray();
  }

  Choices.Action action(int number) {
    return actions.get(number);
  }

  /** The relative error of the numbers so far. */
  double error() {
    return integrated ? QUADRATURE_ERROR : 0;
  }

  DecisionProcess process() {
    return process(
        choices.size(),
        (steps, number) ->
            each(
                number,
                (exits, j) ->
                    steps.add(
                        number,
                        choices.number(exits.arcs().get(j).getTarget()),
                        exits.probability(j))));
  }

  /** With one more state, which stands for all that the discount takes away. */
  DecisionProcess discounted(double rate) {
    return process(
        choices.size() + 1,
        (steps, number) ->
            each(
                number,
                (exits, j) -> {
                  Race race = discount(exits, j, rate);
                  steps.add(
                      number,
                      choices.number(exits.arcs().get(j).getTarget()),
                      exits.probability(j) * race.probability(0));
                  steps.add(number, choices.size(), exits.probability(j) * race.probability(1));
                }));
  }

  double[] times() {
    return sums("time", ActionCosts::meanTime);
  }

  double[] costs() {
    return costs(ActionCosts::meanTime);
  }

  double[] discountedCosts(double rate) {
    return costs((exits, j) -> discount(exits, j, rate).probability(1) / rate);
  }

  private double[] costs(ToDoubleBiFunction<Exits, Integer> timePaidFor) {
    return sums(
        "cost",
        (exits, j) -> {
          ProcessArc arc = exits.arcs().get(j);
          double rate = amount(arc, "cost rate", arc.getCostRate());
          return amount(arc, "cost", arc.getCost())
              + (rate == 0 ? 0 : rate * timePaidFor.applyAsDouble(exits, j));
        });
  }

  private double amount(ProcessArc arc, String role, String text) {
    return Studies.isBlank(text) ? 0 : evaluation.number(arc, role, text);
  }

  private static double meanTime(Exits exits, int j) {
    return exits
        .race()
        .map(
            race ->
                race.clocks().stream().allMatch(Exponential.class::isInstance)
                    ? race.meanDuration()
                    : race.givenWinner(j).mean())
        .orElseGet(() -> exits.timings().get(j).mean());
  }

  private Race discount(Exits exits, int j, double rate) {
    Law law =
        exits
            .race()
            .map(race -> race.givenWinner(j))
            .or(() -> exits.timings().get(j).law())
            .orElseThrow(
                () ->
                    new StudyException(
                        exits.arcs().get(j),
                        "discounting needs the whole law of its time, but it gives only a mean",
                        "Give it a law, such as deterministic(10) or exponential(mean=10)."));
    integrated |= !(law instanceof Exponential);
    return discounts.computeIfAbsent(law, any -> new Race(List.of(law, new Exponential(rate))));
  }

  private double[] sums(String what, ToDoubleBiFunction<Exits, Integer> ofArc) {
    double[] sums = new double[actions.size()];
    IntStream.range(0, sums.length)
        .forEach(
            number ->
                each(
                    number,
                    (exits, j) -> {
                      sums[number] += exits.probability(j) * ofArc.applyAsDouble(exits, j);
                      if (!Double.isFinite(sums[number])) {
                        throw new StudyException(
                            exits.arcs().get(j),
                            "its mean "
                                + what
                                + " is infinite, so policies cannot be compared by it",
                            "Give it a law with a lighter tail.");
                      }
                    }));
    return sums;
  }

  private DecisionProcess process(int states, ObjIntConsumer<Chain.Builder> row) {
    Chain.Builder steps = new Chain.Builder(Math.max(states, actions.size()));
    IntStream.range(0, actions.size()).forEach(number -> row.accept(steps, number));
    return new DecisionProcess(states, owners, steps.build());
  }

  /** Does the work for each arc of an action that can be taken. */
  private void each(int number, ObjIntConsumer<Exits> work) {
    evaluation.progress().report("Reading the actions", (double) number / actions.size());
    Exits exits = actions.get(number).exits();
    IntStream.range(0, exits.arcs().size())
        .filter(j -> exits.probability(j) > 0)
        .forEach(j -> work.accept(exits, j));
  }
}
