package org.sojourn.petri.timed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.math.Progress;
import org.sojourn.math.ageing.AgeingChain;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.time.MarkovRegenerativeProcess;
import org.sojourn.math.time.Timer;
import org.sojourn.model.PetriNet;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.ReachabilityGraph;
import org.sojourn.stochastic.spi.Unsolvable;

/**
 * The general delays of a net, laid over its markings. The net is a Markov regenerative process
 * that can be solved if at most one of them is enabled in each marking, which one pass over the
 * edges tests. An exponential law among them is only a rate.
 *
 * <p>Choi, Kulkarni and Trivedi, "Markov regenerative stochastic Petri nets", Performance
 * Evaluation 20, 1994.
 */
final class Timers {
  private final ReachabilityGraph graph;
  private final FiringRule rules;
  private final BitSet general = new BitSet();
  private final BitSet expiries = new BitSet();
  private Optional<Unsolvable> overlap = Optional.empty();

  Timers(ReachabilityGraph graph, PetriNet net) {
    this.graph = graph;
    rules = graph.rules();
    IntStream.range(0, rules.size())
        .filter(
            event ->
                rules.event(event).kind() == TransitionKind.GENERAL
                    && !(rules.event(event).law() instanceof Exponential))
        .forEach(general::set);
    Chain links = graph.links();
    for (int number = 0; number < graph.extent().expanded() && !general.isEmpty(); number++) {
      int first = -1;
      for (int edge = links.first(number); edge < links.first(number + 1); edge++) {
        if (general.get(graph.event(edge))) {
          if (first >= 0 && overlap.isEmpty()) {
            overlap =
                Optional.of(
                    new Unsolvable(
                        net,
                        "the general delays of "
                            + name(first)
                            + " and "
                            + name(graph.event(edge))
                            + " can run at once"));
          }
          first = graph.event(edge);
          expiries.set(edge);
        }
      }
    }
  }

  /** Why the net is no Markov regenerative process that can be solved, if two can run at once. */
  Optional<Unsolvable> overlap() {
    return overlap;
  }

  /** The process for two or more at once, if they all start at the time 0 and never again. */
  Optional<AgeingChain> ageing(Chain chain, Progress progress) {
    return overlap.map(
        refusal ->
            AgeingClocks.of(graph, chain, general.stream().toArray(), progress)
                .orElseThrow(() -> refusal));
  }

  /** Whether none ever runs, so that the net is a Markov chain. */
  boolean isEmpty() {
    return expiries.isEmpty();
  }

  /**
   * The process of the chain and these timers. A marking without edges is an end, where none runs.
   */
  MarkovRegenerativeProcess over(Chain chain, Progress progress) {
    Map<Integer, BitSet> enabled = new TreeMap<>();
    int[] events = general.stream().toArray();
    graph.forEach(
        number -> chain.first(number + 1) > chain.first(number),
        (number, marking) ->
            Arrays.stream(events)
                .filter(event -> rules.event(event).hasConcession(marking))
                .forEach(event -> enabled.computeIfAbsent(event, any -> new BitSet()).set(number)));
    List<Timer> timers =
        enabled.entrySet().stream()
            .map(
                each ->
                    new Timer(
                        name(each.getKey()),
                        rules.event(each.getKey()).law(),
                        each.getValue(),
                        rules.event(each.getKey()).transition().isResumes()))
            .toList();
    return new MarkovRegenerativeProcess(
        chain, graph.vanishing(), expiries, timers, graph.start(), progress);
  }

  private String name(int event) {
    return Names.quote(Names.of(rules.event(event).transition()));
  }
}
