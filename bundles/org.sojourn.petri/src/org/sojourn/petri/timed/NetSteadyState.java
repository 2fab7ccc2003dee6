package org.sojourn.petri.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.math.time.LimitingDistribution;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Reward;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.ReachabilityGraph;
import org.sojourn.petri.reachability.Tally;
import org.sojourn.stochastic.spi.StatePredicate;
import org.sojourn.stochastic.spi.SteadyStateSolution;

/**
 * The steady state of a timed net. With π(M) the share of time in the marking M, the mean tokens of
 * a place p are Σ π(M) M(p), and the throughput of a transition is the sum of the flows along its
 * edges. Each takes one pass over the reachability graph.
 *
 * <p>Ajmone Marsan, Conte and Balbo, "A class of generalized stochastic Petri nets for the
 * performance evaluation of multiprocessor systems", ACM Transactions on Computer Systems 2(2),
 * 1984.
 */
public final class NetSteadyState implements SteadyStateSolution {
  public static final Quantity THROUGHPUT = Quantity.of("throughput", "Throughput");

  private final NetStateSpace stateSpace;
  private final ReachabilityGraph graph;
  private final LimitingDistribution limit;
  private final double[] probabilities;
  private final double[] tokens;
  private final double[] firings;
  private final double relativeError;

  private NetSteadyState(NetStateSpace stateSpace) {
    this.stateSpace = stateSpace;
    graph = stateSpace.graph();
    limit = stateSpace.limit();
    probabilities = limit.shares();
    relativeError = limit.relativeError();
    tokens = stateSpace.reader().tokens(probabilities);
    firings = stateSpace.firings(limit.flow());
  }

  public static NetSteadyState of(Evaluation evaluation, PetriNet net) {
    // The overview sets a low limit of markings, but a solution that is known holds under any.
    return evaluation
        .with(Options.MAX_MARKINGS.name(), null)
        .cached(
            NetSteadyState.class,
            net,
            () -> new NetSteadyState(NetStateSpace.of(evaluation, net, List.of())));
  }

  /** The mean tokens in each place. */
  public double[] tokens() {
    return tokens;
  }

  /** The throughput of each transition. */
  public double[] firings() {
    return firings;
  }

  @Override
  public double probability(StatePredicate condition) {
    return Math.min(
        1, stateSpace.nodes(condition).stream().mapToDouble(number -> probabilities[number]).sum());
  }

  @Override
  public double probabilityOutside(StatePredicate condition) {
    BitSet inside = stateSpace.nodes(condition);
    return IntStream.range(0, probabilities.length)
        .filter(number -> !inside.get(number))
        .mapToDouble(number -> probabilities[number])
        .sum();
  }

  @Override
  public double frequency(StatePredicate condition) {
    return stateSpace.entries(stateSpace.nodes(condition), limit.flow());
  }

  @Override
  public double rate(Reward reward, DoubleUnaryOperator amount) {
    return stateSpace
        .rewards(reward)
        .map(amount)
        .sum(place -> place.sum(tokens), event -> event.sum(firings));
  }

  @Override
  public boolean isAtRest() {
    return Arrays.stream(firings).allMatch(rate -> rate == 0);
  }

  @Override
  public double relativeError() {
    return relativeError;
  }

  @Override
  public List<Table> tables(Request request) {
    FiringRule rules = graph.rules();

    List<Tally> places = rules.placeTallies();
    double[] marked = stateSpace.reader().marked(probabilities);
    List<String> notes =
        new ArrayList<>(
            List.of(
                "Over "
                    + graph.size()
                    + " markings"
                    + (graph.vanishing().isEmpty()
                        ? "."
                        : ", of which " + graph.vanishing().cardinality() + " are vanishing.")));
    if (stateSpace.isRegenerative()) {
      notes.add(
          "Solved as a Markov regenerative process, to an estimated relative error of "
              + Digits.trimmed(relativeError, 1)
              + ".");
    }
    notes.addAll(
        SteadyStateSolution.notes(
            limit.classes(), stateSpace.isRegenerative() ? 0 : relativeError));
    return tables(
        request,
        rules,
        row -> Value.within(places.get(row).sum(tokens), relativeError),
        place -> Value.within(Math.min(1, marked[place]), relativeError),
        event -> Value.within(event.sum(firings), relativeError),
        notes);
  }

  /** The tables of a limit, however it was found. Places are given by their rows. */
  public static List<Table> tables(
      Request request,
      FiringRule rules,
      IntFunction<Value> tokens,
      IntFunction<Value> marked,
      Function<Tally, Value> firings,
      List<String> notes) {
    Quantity throughput =
        THROUGHPUT.in(request.timeUnit().isEmpty() ? "" : "1/" + request.timeUnit());
    return List.of(
        new Table(
            "Tokens",
            Table.Layout.BY_SUBJECT,
            "Place",
            IntStream.range(0, rules.placeTallies().size())
                .boxed()
                .flatMap(
                    place ->
                        Stream.of(
                            Entry.of(
                                NetStateSpace.MEAN_TOKENS,
                                rules.placeTallies().get(place).subject(),
                                tokens.apply(place)),
                            Entry.of(
                                Quantity.of("marked-probability", "Probability of a token"),
                                rules.placeTallies().get(place).subject(),
                                marked.apply(place))))
                .toList(),
            notes),
        Table.bySubject(
            "Throughputs",
            "Transition",
            rules.eventTallies().stream()
                .map(event -> Entry.of(throughput, event.subject(), firings.apply(event)))
                .toList()));
  }
}
