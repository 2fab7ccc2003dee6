package org.sojourn.petri.timed;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.law.Exponential;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.reachability.Event;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.ReachabilityGraph;
import org.sojourn.petri.reachability.Term;

/** Gives each edge of a graph its rate, or its probability if it leaves a vanishing marking. */
final class EdgeRates {
  private final ReachabilityGraph graph;

  /** The rate or weight of each transition; NaN if it depends on the marking. */
  private final double[] fixed;

  private final double[] row;

  private EdgeRates(ReachabilityGraph graph) {
    this.graph = graph;
    fixed = graph.rules().events().mapToDouble(EdgeRates::fixed).toArray();
    row = new double[fixed.length];
  }

  static Chain of(ReachabilityGraph graph, Progress progress) {
    EdgeRates rates = new EdgeRates(graph);
    if (graph.vanishing().isEmpty() && Arrays.stream(rates.fixed).noneMatch(Double::isNaN)) {
      return graph.links(event -> rates.fixed[event]);
    }
    return graph
        .links()
        .weightedInOrder(
            next ->
                graph.forEach(
                    any -> true,
                    (number, marking) -> rates.give(number, marking, next),
                    "Working out the rates",
                    progress));
  }

  private static double fixed(Event event) {
    if (event.kind() == TransitionKind.GENERAL && event.law() instanceof Exponential law) {
      return law.rate();
    }
    return event.servers() == 1 && event.weight() instanceof Term.Constant weight
        ? weight.value()
        : Double.NaN;
  }

  private void give(int number, int[] marking, DoubleConsumer next) {
    FiringRule rules = graph.rules();
    int first = graph.links().first(number);
    int count = graph.links().first(number + 1) - first;
    double total = 0;
    for (int i = 0; i < count; i++) {
      int event = graph.event(first + i);
      row[i] = Double.isNaN(fixed[event]) ? rules.event(event).strength(marking) : fixed[event];
      total += row[i];
    }
    boolean vanishing = graph.vanishing().get(number);
    for (int i = 0; i < count; i++) {
      next.accept(vanishing ? row[i] / total : row[i]);
    }
  }
}
