package org.sojourn.petri.internal.time;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.dynamics.Condition;
import org.sojourn.core.dynamics.LongTerm;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.LongRun;
import org.sojourn.math.time.Bounded;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Reward;
import org.sojourn.petri.internal.engine.Graph;
import org.sojourn.petri.internal.engine.Rules;

/**
 * The long run of a stochastic net. The chain is solved as if a vanishing marking lasted one unit
 * of time, and that time is then taken out again, which is exact whatever loops they form.
 */
final class NetLimit implements LongTerm {
  static final Quantity THROUGHPUT = Quantity.of("throughput", "Throughput");

  private final NetCourse course;
  private final Graph graph;
  private final Chain chain;

  /**
   * The share of time in a marking that lasts, and the visits per unit of time to one that does
   * not.
   */
  private final double[] levels;

  private final double[] probabilities;
  private final double[] tokens;
  private final double[] firings;
  private final int classes;
  private final double relativeError;

  private NetLimit(Evaluation evaluation, NetCourse course) {
    this.course = course;
    graph = course.graph();
    chain = course.jumps().chain();
    course.checkTimely(course.jumps());
    LongRun run = new LongRun(chain, graph.start(), evaluation.progress());
    levels = new double[chain.size()];
    List<LongRun.Fate> fates = run.fates();
    for (LongRun.Fate fate : fates) {
      int[] members = fate.states();
      double[] shares = run.stationary(fate);
      double lasting =
          IntStream.range(0, members.length)
              .filter(i -> !graph.vanishing().get(members[i]))
              .mapToDouble(i -> shares[i])
              .sum();
      IntStream.range(0, members.length)
          .forEach(i -> levels[members[i]] = fate.probability() * shares[i] / lasting);
    }
    probabilities = graph.vanishing().isEmpty() ? levels : levels.clone();
    graph.vanishing().stream().forEach(number -> probabilities[number] = 0);
    classes = fates.size();
    relativeError = (graph.vanishing().isEmpty() ? 1 : 2) * run.relativeError();
    tokens = course.tokens(probabilities);
    firings = course.firings(this::flow);
  }

  static NetLimit of(Evaluation evaluation, PetriNet net) {
    return evaluation.cached(
        NetLimit.class,
        net,
        () -> new NetLimit(evaluation, NetCourse.of(evaluation, net, List.of())));
  }

  /** The mean tokens in each place. */
  double[] tokens() {
    return tokens;
  }

  /** The throughput of each transition. */
  double[] firings() {
    return firings;
  }

  @Override
  public double probability(Condition condition) {
    return Math.min(
        1, course.nodes(condition).stream().mapToDouble(number -> probabilities[number]).sum());
  }

  @Override
  public double probabilityOutside(Condition condition) {
    BitSet inside = course.nodes(condition);
    return IntStream.range(0, probabilities.length)
        .filter(number -> !inside.get(number))
        .mapToDouble(number -> probabilities[number])
        .sum();
  }

  @Override
  public double frequency(Condition condition) {
    return course.entries(course.nodes(condition), this::flow);
  }

  @Override
  public double rate(Reward reward) {

    return course
        .earned(
            reward, place -> new Bounded(tokens[place], 0), event -> new Bounded(firings[event], 0))
        .value();
  }

  @Override
  public double relativeError() {
    return relativeError;
  }

  @Override
  public List<Table> tables(Request request) {
    Rules rules = graph.rules();

    double[] marked = new double[tokens.length];
    graph.forEach(
        number -> probabilities[number] > 0,
        (number, marking) -> {
          for (int place = 0; place < marked.length; place++) {
            marked[place] += marking[place] > 0 ? probabilities[number] : 0;
          }
        });
    List<String> notes =
        new ArrayList<>(
            List.of(
                "Over "
                    + graph.size()
                    + " markings"
                    + (graph.vanishing().isEmpty()
                        ? "."
                        : ", of which " + graph.vanishing().cardinality() + " are vanishing.")));
    notes.addAll(LongTerm.notes(classes, relativeError));
    return tables(
        request,
        rules,
        place -> Value.within(tokens[place], relativeError),
        place -> Value.within(Math.min(1, marked[place]), relativeError),
        event -> Value.within(firings[event], relativeError),
        notes);
  }

  /** The tables of a limit, however it was found. */
  static List<Table> tables(
      Request request,
      Rules rules,
      IntFunction<Value> tokens,
      IntFunction<Value> marked,
      IntFunction<Value> firings,
      List<String> notes) {
    Quantity throughput =
        THROUGHPUT.in(request.timeUnit().isEmpty() ? "" : "1/" + request.timeUnit());
    return List.of(
        new Table(
            "Tokens",
            Table.Layout.BY_SUBJECT,
            "Place",
            IntStream.range(0, rules.places())
                .boxed()
                .flatMap(
                    place ->
                        Stream.of(
                            Entry.of(
                                NetCourse.MEAN_TOKENS,
                                Subject.of(rules.place(place)),
                                tokens.apply(place)),
                            Entry.of(
                                Quantity.of("marked-probability", "Probability of a token"),
                                Subject.of(rules.place(place)),
                                marked.apply(place))))
                .toList(),
            notes),
        Table.bySubject(
            "Throughputs",
            "Transition",
            IntStream.range(0, rules.size())
                .mapToObj(
                    event ->
                        Entry.of(
                            throughput,
                            Subject.of(rules.event(event).transition()),
                            firings.apply(event)))
                .toList()));
  }

  private double flow(int node, int arc) {
    return levels[node] * chain.weight(arc);
  }
}
