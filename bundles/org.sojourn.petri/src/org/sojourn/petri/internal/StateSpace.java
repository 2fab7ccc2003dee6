package org.sojourn.petri.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Origin;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.chain.Chain;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Transition;
import org.sojourn.petri.Flow;
import org.sojourn.petri.reachability.Coverability;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.Liveness;
import org.sojourn.petri.reachability.ReachabilityGraph;
import org.sojourn.petri.reachability.Tally;
import org.sojourn.petri.symbolic.Census;
import org.sojourn.petri.symbolic.SymbolicSearch;

/** The markings that a net can reach, and what follows from them. */
public final class StateSpace implements NetAnalysis {
  private static final Option<Integer> GRAPH =
      Option.whole(
              "graph", "Give the reachability graph if it has at most so many markings.", 0, 500)
          .orElse("30")
          .labelled("Draw the graph up to")
          .in("markings");
  private static final Value UNKNOWN = Value.of("unknown");
  private static final Value UNBOUNDED = Value.of("unbounded");

  /** So many are listed before decision diagrams are asked how many there are in all. */
  private static final int FEW_MARKINGS = 100_000;

  private static final int MOST_DEADLOCKS = 10;
  private static final int MOST_NAMED_STEPS = 1000;

  @Override
  public String id() {
    return "state-space";
  }

  @Override
  public String title() {
    return "State space";
  }

  @Override
  public String description() {
    return "The markings of a net, its bounds, its liveness, and its deadlocks with a shortest way to each.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Options.MAX_MARKINGS, GRAPH);
  }

  /** Only for a study that asks nothing itself, of a net that is not meant for propagation. */
  @Override
  public List<Table> overview(Request request) {
    boolean wanted =
        request.evaluation().study().getMeasures().isEmpty()
            && request.model(PetriNet.class).getTransitions().stream().noneMatch(Flow::takesPart);
    return wanted ? request.glance("no state space", this::run) : List.of();
  }

  @Override
  public List<Table> run(Request request) {
    FiringRule rules = NetAnalysis.rules(request);
    ReachabilityGraph.Bounds limit = ReachabilityGraph.Bounds.of(request.evaluation(), false);
    if (request.evaluation().setting(Options.MAX_MARKINGS.name()).isPresent()) {
      return listed(request, limit);
    }
    List<Table> tables = new ArrayList<>();
    if (new Findings()
        .attempt(
            () ->
                tables.addAll(
                    listed(request, new ReachabilityGraph.Bounds(FEW_MARKINGS, false))))) {
      return tables;
    }
    SymbolicSearch search = new SymbolicSearch(rules, request.evaluation().progress());
    Optional<Census> census = search.upTo(SymbolicSearch.BRIEF);
    if (census.filter(counted -> counted.markings().doubleValue() > limit.markings()).isPresent()) {
      return CensusTables.of(rules, census.get());
    }
    // A list tells more than a count.
    try {
      return listed(request, limit);
    } catch (StudyException tooMany) {
      return CensusTables.of(
          rules, census.or(() -> search.upTo(SymbolicSearch.THOROUGH)).orElseThrow(() -> tooMany));
    }
  }

  private static List<Table> listed(Request request, ReachabilityGraph.Bounds limit) {
    ReachabilityGraph graph =
        ReachabilityGraph.of(
            NetAnalysis.rules(request), limit, List.of(), request.evaluation().progress());
    Chain links = graph.links();
    int[] deadlocks =
        IntStream.range(0, graph.extent().expanded())
            .filter(number -> links.first(number) == links.first(number + 1))
            .toArray();
    List<Table> tables =
        new ArrayList<>(
            graph.extent().unbounded().isEmpty()
                ? bounded(graph, deadlocks.length)
                : unbounded(request, graph, deadlocks.length > 0));
    tables.add(deadlocks(graph, deadlocks));
    if (graph.extent().unbounded().isEmpty() && graph.size() <= request.arguments().get(GRAPH)) {
      tables.add(edges(graph));
    }
    tables.removeIf(table -> table.entries().isEmpty());
    return tables;
  }

  private static List<Table> bounded(ReachabilityGraph graph, int deadlocks) {
    FiringRule rules = graph.rules();
    List<int[]> classes = graph.links().closedClasses(graph.start());
    Liveness liveness = new Liveness(graph, classes);
    List<Entry> facts =
        new ArrayList<>(
            List.of(
                NetAnalysis.fact("markings", "Markings", Value.of(graph.size())),
                NetAnalysis.fact("edges", "Edges", Value.of(graph.links().arcCount())),
                NetAnalysis.fact(
                    "max-tokens-in-marking",
                    "Most tokens in a marking",
                    Value.of(graph.extent().mostTokens())),
                NetAnalysis.fact("bounded", "Bounded", NetAnalysis.truth(true)),
                NetAnalysis.fact(
                    "safe",
                    "Safe",
                    NetAnalysis.truth(
                        rules.placeTallies().stream().allMatch(place -> graph.bound(place) <= 1))),
                NetAnalysis.fact("deadlock", "Can deadlock", NetAnalysis.truth(deadlocks > 0)),
                NetAnalysis.fact("deadlocks", "Deadlocks", Value.of(deadlocks)),
                NetAnalysis.fact(
                    "live", "Live", NetAnalysis.truth(deadlocks == 0 && liveness.isLive())),
                NetAnalysis.fact(
                    "dead-transitions", "Dead transitions", Value.of(liveness.deadTransitions())),
                NetAnalysis.fact(
                    "reversible",
                    "Can always return to the start",
                    NetAnalysis.truth(classes.get(0).length == graph.size()))));
    if (!graph.vanishing().isEmpty()) {
      facts.add(
          1,
          NetAnalysis.fact(
              "vanishing-markings",
              "Of these, vanishing",
              Value.of(graph.vanishing().cardinality())));
    }
    return List.of(
        Table.byQuantity("State space", facts),
        bounds(rules, place -> Value.of(graph.bound(place))),
        liveness(
            rules,
            event ->
                liveness.isLive(event) ? "live" : liveness.isDead(event) ? "dead" : "not live"));
  }

  static Table liveness(FiringRule rules, Function<Tally, String> verdict) {
    return Table.bySubject(
        "Liveness",
        "Transition",
        rules.eventTallies().stream()
            .map(
                event ->
                    Entry.of(
                        Quantity.of("liveness", "Liveness"),
                        event.subject(),
                        Value.of(verdict.apply(event))))
            .toList(),
        "A live transition can always fire again, sooner or later. A dead one never fires."
            + (rules.net() == Origin.of(rules.net())
                ? ""
                : " A coloured transition is live if some binding can always fire again, and dead if none ever fires. A safe place has at most one token of all colours together."));
  }

  private static List<Table> unbounded(Request request, ReachabilityGraph graph, boolean deadlock) {
    FiringRule rules = graph.rules();
    Optional<int[]> exact = Coverability.bounds(rules, request.evaluation().progress());
    IntPredicate endless =
        place ->
            exact
                .map(bounds -> bounds[place] == Coverability.ANY)
                .orElse(graph.extent().unbounded().get(place));
    return List.of(
        Table.byQuantity(
            "State space",
            List.of(
                NetAnalysis.fact("markings", "Markings", UNBOUNDED),
                NetAnalysis.fact("edges", "Edges", UNBOUNDED),
                NetAnalysis.fact("max-tokens-in-marking", "Most tokens in a marking", UNBOUNDED),
                NetAnalysis.fact("bounded", "Bounded", NetAnalysis.truth(false)),
                NetAnalysis.fact("safe", "Safe", NetAnalysis.truth(false)),
                NetAnalysis.fact(
                    "deadlock", "Can deadlock", deadlock ? NetAnalysis.truth(true) : UNKNOWN),
                NetAnalysis.fact("live", "Live", deadlock ? NetAnalysis.truth(false) : UNKNOWN)),
            "The net is unbounded in "
                + Names.list(
                    IntStream.range(0, rules.places())
                        .filter(endless)
                        .mapToObj(rules::place)
                        .map(Names::of)
                        .toList())
                + ". Deadlocks were looked for in its first "
                + graph.extent().expanded()
                + " markings."),
        bounds(
            rules,
            place ->
                IntStream.range(place.from(), place.to()).anyMatch(endless)
                    ? UNBOUNDED
                    : place.to() - place.from() > 1
                        ? UNKNOWN
                        : exact
                            .map(bounds -> Value.of(bounds[place.from()]))
                            .orElse(
                                graph.bound(place) == rules.capacity(place.from())
                                    ? Value.of(graph.bound(place))
                                    : UNKNOWN)));
  }

  static Table bounds(FiringRule rules, Function<Tally, Value> bound) {
    return Table.bySubject(
        "Bounds",
        "Place",
        rules.placeTallies().stream()
            .map(
                place ->
                    Entry.of(
                        Quantity.of("bound", "Most tokens"), place.subject(), bound.apply(place)))
            .toList());
  }

  private static Table deadlocks(ReachabilityGraph graph, int[] deadlocks) {
    Quantity sequence =
        Quantity.of("deadlock-sequence", "Shortest firing sequence")
            .painted(Quantity.Paint.SEQUENCE);
    return Table.bySubject(
        "Deadlocks",
        "Marking",
        Arrays.stream(deadlocks)
            .limit(MOST_DEADLOCKS)
            .mapToObj(
                number -> {
                  List<Transition> way = graph.wayTo(number);
                  String text =
                      way.stream()
                              .limit(MOST_NAMED_STEPS)
                              .map(Names::of)
                              .collect(Collectors.joining(", "))
                          + (way.size() > MOST_NAMED_STEPS
                              ? " and " + (way.size() - MOST_NAMED_STEPS) + " more"
                              : "");
                  return Entry.of(
                      sequence,
                      new Subject(
                          graph.rules().describe(graph.marking(number)), "", List.copyOf(way)),
                      Value.of(way.isEmpty() ? "none: it is the start" : text));
                })
            .toList(),
        "At most the "
            + MOST_DEADLOCKS
            + " nearest to the start. In the workbench, picking one replays it in the token game.");
  }

  private static Table edges(ReachabilityGraph graph) {
    Quantity edge = Quantity.of("edge", "Transition").painted(Quantity.Paint.GRAPH);
    FiringRule rules = graph.rules();
    Chain links = graph.links();
    List<Entry> entries =
        new ArrayList<>(
            List.of(
                Entry.of(
                    edge,
                    new Subject("->M0", rules.describe(graph.marking(0)), List.of()),
                    Value.of("start"))));
    for (int number = 0; number < graph.size(); number++) {
      for (int arc = links.first(number); arc < links.first(number + 1); arc++) {
        Transition transition = rules.event(graph.event(arc)).transition();
        entries.add(
            Entry.of(
                edge,
                new Subject(
                    "M" + number + "->M" + links.target(arc),
                    rules.describe(graph.marking(links.target(arc))),
                    List.of(transition)),
                Value.of(Names.of(transition))));
      }
    }
    return Table.bySubject(
        "Reachability graph",
        "Edge",
        entries,
        "The description is the marking that the edge leads to.");
  }
}
