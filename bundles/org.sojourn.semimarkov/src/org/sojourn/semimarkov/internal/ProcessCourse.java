package org.sojourn.semimarkov.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.dynamics.Condition;
import org.sojourn.core.dynamics.Course;
import org.sojourn.core.dynamics.Values;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.Timing;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.math.Digits;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.law.Delay;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.Jumps;
import org.sojourn.math.time.Moment;
import org.sojourn.model.Element;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Reward;
import org.sojourn.model.RewardItem;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.semimarkov.Exits;
import org.sojourn.semimarkov.Kernel;

/**
 * A process from its start on. Its nodes are its states and then, if time has elapsed, one more for
 * the rest of the present stay in each state that it may be in.
 */
final class ProcessCourse implements Course {
  static final Quantity STATE_PROBABILITY = Quantity.of("state-probability", "State probability");

  private record MeanOnly(double mean, ProcessArc arc) implements Delay {
    @Override
    public double meanSquare() {
      return Double.NaN;
    }
  }

  private final Evaluation evaluation;
  private final Kernel kernel;
  private final List<Exits> exits;
  private final int[] states;
  private final List<ProcessArc> arcs = new ArrayList<>();
  private final Jumps jumps;

  private ProcessCourse(Evaluation evaluation, SemiMarkovProcess process) {
    this.evaluation = evaluation;
    kernel = Kernel.of(evaluation, process);
    Map<Integer, Exits> present = kernel.presentStays(evaluation);
    exits = Stream.concat(kernel.exits().stream(), present.values().stream()).toList();
    states =
        IntStream.concat(
                IntStream.range(0, kernel.size()),
                present.keySet().stream().mapToInt(Integer::intValue))
            .toArray();
    double[] initial = new double[states.length];
    Arrays.setAll(
        initial,
        node ->
            node < kernel.size() && present.containsKey(node) ? 0 : kernel.initial()[states[node]]);
    Chain.Builder chain = new Chain.Builder(states.length);
    List<Delay> times = new ArrayList<>();
    for (int node = 0; node < states.length; node++) {
      Exits row = exits.get(node);
      for (int j = 0; j < row.arcs().size(); j++) {
        if (row.probabilities()[j] > 0) {
          chain.add(
              node, kernel.numbers().get(row.arcs().get(j).getTarget()), row.probabilities()[j]);
          arcs.add(row.arcs().get(j));
          times.add(time(row, j));
        }
      }
    }
    jumps = Jumps.of(chain.build(), times, initial);
  }

  static ProcessCourse of(Evaluation evaluation, SemiMarkovProcess process) {
    return evaluation.cached(
        ProcessCourse.class, process, () -> new ProcessCourse(evaluation, process));
  }

  private static Delay time(Exits row, int exit) {
    Timing timing = row.timings().get(exit);
    if (row.race().isPresent()) {
      return row.race().get().givenWinner(exit);
    }
    if (timing.law().isPresent()) {
      return timing.law().get();
    }
    return timing.mean() == 0
        ? new Deterministic(0)
        : new MeanOnly(timing.mean(), row.arcs().get(exit));
  }

  Kernel kernel() {
    return kernel;
  }

  Exits exits(int node) {
    return exits.get(node);
  }

  int stateOf(int node) {
    return states[node];
  }

  @Override
  public Jumps jumps() {
    return jumps;
  }

  @Override
  public BitSet nodes(Condition condition) {
    return nodes(((StateCondition) condition).states());
  }

  private BitSet nodes(BitSet wanted) {
    BitSet nodes = new BitSet();
    IntStream.range(0, states.length).filter(node -> wanted.get(states[node])).forEach(nodes::set);
    return nodes;
  }

  @Override
  public Optional<String> withoutLaw(Jumps part) {
    List<String> lacking =
        part.withoutLaw().stream().map(time -> Names.of(((MeanOnly) time).arc)).toList();
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of("these arcs give only a mean: " + Names.list(lacking));
  }

  @Override
  public void checkTimely(Jumps part) {
    part.timelessLoop()
        .ifPresent(
            members -> {
              throw kernel.timelessLoop(members);
            });
  }

  @Override
  public int curveCount() {
    return kernel.size();
  }

  @Override
  public List<Entry> curves(Moment moment) {
    double[] probabilities = byState(moment.probabilities());
    return IntStream.range(0, kernel.size())
        .mapToObj(
            state ->
                Entry.at(
                    moment.time(),
                    STATE_PROBABILITY,
                    Subject.of(kernel.state(state)),
                    Values.probability(moment.probability(probabilities[state]))))
        .toList();
  }

  @Override
  public String curveTitle() {
    return "State probabilities";
  }

  @Override
  public List<Table> totals(Moment moment, String unit) {
    double[] spent = byState(moment.spent());
    double[] entries = new double[kernel.size()];
    Map<String, Double> taken = new LinkedHashMap<>();
    Map<String, Subject> subjects = new HashMap<>();
    Chain chain = jumps.chain();
    for (int node = 0; node < states.length; node++) {
      for (int arc = chain.first(node); arc < chain.first(node + 1); arc++) {
        double steps = moment.taken().along(node, arc);
        entries[chain.target(arc)] += chain.target(arc) == states[node] ? 0 : steps;
        taken.merge(Names.of(arcs.get(arc)), steps, Double::sum);
        subjects.putIfAbsent(Names.of(arcs.get(arc)), Subject.of(arcs.get(arc)));
      }
    }
    double time = moment.time();
    Quantity timeSpent = Quantity.of("time-spent", "Expected time").in(unit);
    Quantity visits = Quantity.of("visits", "Expected visits");
    Quantity steps = Quantity.of("steps", "Expected steps");
    String span = "From 0 to " + (Digits.plain(time) + " " + unit).strip() + ".";
    return Stream.of(
            Table.bySubject(
                "Time and visits",
                "State",
                IntStream.range(0, kernel.size())
                    .boxed()
                    .flatMap(
                        state ->
                            Stream.of(
                                Entry.at(
                                    time,
                                    timeSpent,
                                    Subject.of(kernel.state(state)),
                                    Values.within(moment.sum(spent[state], time), 0, time)),
                                Entry.at(
                                    time,
                                    visits,
                                    Subject.of(kernel.state(state)),
                                    Values.positive(moment.steps(entries[state])))))
                    .toList(),
                span + " A visit is an entry from another state, so the start is none."),
            Table.bySubject(
                "Steps",
                "Arc",
                taken.entrySet().stream()
                    .map(
                        arc ->
                            Entry.at(
                                time,
                                steps,
                                subjects.get(arc.getKey()),
                                Values.positive(moment.steps(arc.getValue()))))
                    .toList(),
                span))
        .filter(table -> !table.entries().isEmpty())
        .toList();
  }

  @Override
  public double entries(BitSet set, Moment.Flow flow) {
    Chain chain = jumps.chain();
    double sum = 0;
    for (int node = set.nextClearBit(0); node < states.length; node = set.nextClearBit(node + 1)) {
      for (int arc = chain.first(node); arc < chain.first(node + 1); arc++) {
        sum += set.get(chain.target(arc)) ? flow.along(node, arc) : 0;
      }
    }
    return sum;
  }

  @Override
  public Function<Moment, Bounded> earned(Reward reward) {
    double[] rates = new double[states.length];
    Map<Element, Double> perStep = new HashMap<>();
    for (RewardItem item : reward.getItems()) {
      double amount = evaluation.number(item, "amount", item.getAmount());
      if (item.getElement() instanceof ProcessArc) {
        perStep.merge(item.getElement(), amount, Double::sum);
      } else {
        nodes(ProcessLimit.earners(kernel.process(), item)).stream()
            .forEach(node -> rates[node] += amount);
      }
    }
    double largest = Arrays.stream(rates).map(Math::abs).max().orElseThrow();
    Chain chain = jumps.chain();
    return moment -> {
      Bounded sum =
          moment.sum(
              IntStream.range(0, rates.length)
                  .mapToDouble(node -> rates[node] * moment.spent()[node])
                  .sum(),
              largest * moment.time());
      for (int node = 0; node < states.length && !perStep.isEmpty(); node++) {
        for (int arc = chain.first(node); arc < chain.first(node + 1); arc++) {
          sum =
              sum.plus(
                  moment
                      .steps(moment.taken().along(node, arc))
                      .times(perStep.getOrDefault(arcs.get(arc), 0.0)));
        }
      }
      return sum;
    };
  }

  private double[] byState(double[] byNode) {
    double[] sums = Arrays.copyOf(byNode, kernel.size());
    for (int node = kernel.size(); node < states.length; node++) {
      sums[states[node]] += byNode[node];
    }
    return sums;
  }
}
