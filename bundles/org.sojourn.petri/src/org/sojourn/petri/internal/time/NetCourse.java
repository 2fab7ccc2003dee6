package org.sojourn.petri.internal.time;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.dynamics.Condition;
import org.sojourn.core.dynamics.Course;
import org.sojourn.core.dynamics.Values;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.math.Digits;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.Instants;
import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.Jumps;
import org.sojourn.math.time.Moment;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Reward;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.internal.engine.Graph;
import org.sojourn.petri.internal.engine.MarkingCondition;
import org.sojourn.petri.internal.engine.Rules;

/**
 * A stochastic net as a Markov chain. Vanishing markings stay in it, as states that take no time.
 */
public final class NetCourse implements Course {
  static final Quantity MEAN_TOKENS =
      Quantity.of("mean-tokens", "Mean tokens").painted(Quantity.Paint.VALUE);

  private final Evaluation evaluation;
  private final Rules rules;
  private final Graph graph;
  private final Jumps jumps;
  private Instants instants;

  private NetCourse(Evaluation evaluation, PetriNet net, List<MarkingCondition> ends) {
    this.evaluation = evaluation;
    rules = Rules.of(evaluation, net);
    if (evaluation.setting(Evaluation.ELAPSED).isPresent()
        && evaluation.study().getModels().size() == 1) {
      evaluation
          .warnings()
          .warning(
              net, "the elapsed time is of no account, as exponential clocks have no memory", "");
    }
    List<String> general =
        rules
            .events()
            .filter(event -> event.kind() == TransitionKind.GENERAL)
            .map(event -> Names.of(event.transition()))
            .toList();
    if (!general.isEmpty()) {
      throw new StudyException(
          net,
          "it is no Markov chain, as these transitions have general delays: " + Names.list(general),
          "Use simulate.");
    }
    graph = Graph.of(rules, Graph.Bounds.of(evaluation, true), ends, evaluation.progress());
    if (!graph.extent().unbounded().isEmpty()) {
      throw new StudyException(
          net,
          "it is unbounded in "
              + Names.list(
                  graph.extent().unbounded().stream()
                      .mapToObj(rules::place)
                      .map(Names::of)
                      .toList()),
          "Give those places a capacity, or use simulate.");
    }
    jumps = Jumps.ofRates(graph.links().weighted(weights()), graph.vanishing(), graph.start());
  }

  /** The course up to the markings that meet any of the ends. */
  public static NetCourse of(Evaluation evaluation, PetriNet net, List<MarkingCondition> ends) {
    return (ends.isEmpty()
            ? evaluation
            : evaluation.with(
                "ends",
                ends.stream().map(MarkingCondition::text).collect(Collectors.joining("\n"))))
        .cached(NetCourse.class, net, () -> new NetCourse(evaluation, net, ends));
  }

  /** The rate of each edge, or its probability if it leaves a vanishing marking. */
  private double[] weights() {
    Chain links = graph.links();
    double[] weights = new double[links.arcCount()];
    graph.forEach(
        any -> true,
        (number, marking) -> {
          double total = 0;
          for (int edge = links.first(number); edge < links.first(number + 1); edge++) {
            weights[edge] = rules.event(graph.event(edge)).strength(marking);
            total += weights[edge];
          }
          for (int edge = links.first(number);
              graph.vanishing().get(number) && edge < links.first(number + 1);
              edge++) {
            weights[edge] /= total;
          }
        });
    return weights;
  }

  /** The markings. */
  public Graph graph() {
    return graph;
  }

  /** The vanishing markings, solved away. There must be no timeless trap. */
  public Instants instants() {
    instants = instants == null ? new Instants(jumps.chain(), graph.vanishing()) : instants;
    return instants;
  }

  @Override
  public Jumps jumps() {
    return jumps;
  }

  @Override
  public BitSet nodes(Condition condition) {
    BitSet nodes = new BitSet();
    graph.forEach(
        any -> true,
        (number, marking) -> nodes.set(number, ((MarkingCondition) condition).holds(marking)));
    return nodes;
  }

  @Override
  public Optional<String> withoutLaw(Jumps part) {
    return Optional.empty();
  }

  @Override
  public void checkTimely(Jumps part) {
    part.timelessLoop()
        .ifPresent(
            members -> {
              throw NetRun.trap(
                  rules,
                  graph.eventsFrom(Arrays.stream(members)),
                  "from the marking "
                      + Names.quote(rules.describe(graph.marking(members[0])))
                      + " these fire for ever and no time passes");
            });
  }

  @Override
  public String curveTitle() {
    return "Mean tokens";
  }

  @Override
  public int curveCount() {
    return rules.places();
  }

  @Override
  public List<Entry> curves(Moment moment) {
    double[] tokens = tokens(moment.probabilities());
    int[] bounds = graph.extent().bounds();
    return IntStream.range(0, tokens.length)
        .mapToObj(
            place ->
                Entry.at(
                    moment.time(),
                    MEAN_TOKENS,
                    Subject.of(rules.place(place)),
                    Values.within(moment.sum(tokens[place], bounds[place]), 0, bounds[place])))
        .toList();
  }

  @Override
  public List<Table> totals(Moment moment, String timeUnit) {
    double[] firings = firings(moment.taken());
    return List.of(
        Table.bySubject(
            "Firings",
            "Transition",
            IntStream.range(0, firings.length)
                .mapToObj(
                    event ->
                        Entry.at(
                            moment.time(),
                            Quantity.of("firings", "Expected firings"),
                            Subject.of(rules.event(event).transition()),
                            Values.positive(moment.steps(firings[event]))))
                .toList(),
            "From 0 to " + (Digits.plain(moment.time()) + " " + timeUnit).strip() + "."));
  }

  /**
   * Only markings that last count, so that passing through a vanishing one is neither an entry nor
   * an exit.
   */
  @Override
  public double entries(BitSet nodes, Moment.Flow flow) {
    Chain chain = jumps.chain();
    double[] arriving = new double[chain.size()];
    for (int node = nodes.nextClearBit(0);
        node < arriving.length;
        node = nodes.nextClearBit(node + 1)) {
      for (int arc = chain.first(node);
          !graph.vanishing().get(node) && arc < chain.first(node + 1);
          arc++) {
        arriving[chain.target(arc)] += flow.along(node, arc);
      }
    }
    instants().flush(arriving);
    return nodes.stream().mapToDouble(node -> arriving[node]).sum();
  }

  @Override
  public Function<Moment, Bounded> earned(Reward reward) {
    return moment -> {
      double[] tokens = tokens(moment.spent());
      double[] firings = firings(moment.taken());
      return earned(
          reward,
          place -> moment.sum(tokens[place], moment.time() * graph.extent().bounds()[place]),
          event -> moment.steps(firings[event]));
    };
  }

  /** An amount is earned for each token in a place and unit of time, or for each firing. */
  Bounded earned(Reward reward, IntFunction<Bounded> tokens, IntFunction<Bounded> firings) {
    PetriNet net = rules.net();
    return reward.getItems().stream()
        .map(
            item -> {
              if (!(item.getElement() instanceof Node node)) {
                throw new StudyException(
                    item, "it is tied to no place or transition", "Pick what earns it.");
              }
              return (node instanceof Place
                      ? tokens.apply(net.getPlaces().indexOf(node))
                      : firings.apply(net.getTransitions().indexOf(node)))
                  .times(evaluation.number(item, "amount", item.getAmount()));
            })
        .reduce(new Bounded(0, 0), Bounded::plus);
  }

  /** The tokens in each place, with the markings weighted so. */
  double[] tokens(double[] weights) {
    double[] sums = new double[rules.places()];
    graph.forEach(
        number -> weights[number] != 0,
        (number, marking) -> {
          for (int place = 0; place < sums.length; place++) {
            sums[place] += weights[number] * marking[place];
          }
        });
    return sums;
  }

  /** A flow, added up by transition. */
  double[] firings(Moment.Flow flow) {
    Chain chain = jumps.chain();
    double[] sums = new double[rules.size()];
    for (int node = 0; node < chain.size(); node++) {
      for (int arc = chain.first(node); arc < chain.first(node + 1); arc++) {
        sums[graph.event(arc)] += flow.along(node, arc);
      }
    }
    return sums;
  }
}
