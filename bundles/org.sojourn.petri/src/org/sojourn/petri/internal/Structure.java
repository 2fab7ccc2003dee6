package org.sojourn.petri.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Progress;
import org.sojourn.model.Element;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.structure.Incidence;
import org.sojourn.petri.structure.Semiflows;
import org.sojourn.petri.structure.Siphons;

/** The classes, the incidence matrix, the invariants, the siphons and the traps of a net. */
public final class Structure implements NetAnalysis {
  private static final int MOST_CELLS = 250_000;

  @Override
  public String id() {
    return "structure";
  }

  @Override
  public String title() {
    return "Structure";
  }

  @Override
  public String description() {
    return "The classes of a net, its incidence matrix, and its minimal invariants, siphons and traps.";
  }

  @Override
  public List<Table> run(Request request) {
    FiringRule rules = NetAnalysis.rules(request);
    rules
        .events()
        .filter(event -> !event.inputs().isFixed() || !event.outputs().isFixed())
        .findFirst()
        .ifPresent(
            event -> {
              throw new StudyException(
                  event.transition(),
                  "the multiplicity of one of its arcs depends on the marking, so the net has no incidence matrix",
                  "Use state-space instead.");
            });
    Incidence incidence = new Incidence(rules);
    if (!incidence.resetPlaces().isEmpty()) {
      request
          .evaluation()
          .warnings()
          .warning(
              request.model(PetriNet.class),
              "its classes and its incidence matrix leave out the reset arcs, and only invariants that no reset arc touches are listed",
              "Use state-space for its bounds and its liveness.");
    }
    List<Entry> facts = new ArrayList<>();
    incidence
        .classes()
        .forEach(
            (name, holds) ->
                facts.add(
                    NetAnalysis.fact(
                        name.toLowerCase(Locale.ROOT).replace(' ', '-'),
                        name,
                        NetAnalysis.truth(holds))));
    List<Table> tables = new ArrayList<>(invariants(request, incidence, facts));
    tables.addAll(siphonsAndTraps(request, incidence));
    tables.add(
        0,
        Table.byQuantity(
            "Classes",
            facts,
            "The structure is that of the plain arcs. Inhibitor arcs, guards, capacities and priorities only take firings away, so the invariants, siphons and traps hold with them too."));
    found(
            request,
            "cells of the incidence matrix",
            Optional.of(incidence)
                .filter(any -> (long) rules.places() * rules.size() <= MOST_CELLS))
        .map(Structure::matrix)
        .ifPresent(tables::add);
    tables.removeIf(table -> table.entries().isEmpty());
    return tables;
  }

  /** Also adds to the facts whether they cover the net. */
  private static List<Table> invariants(Request request, Incidence incidence, List<Entry> facts) {
    Progress progress = request.evaluation().progress();
    List<Table> tables = new ArrayList<>();
    List<Place> places = incidence.rules().net().getPlaces();
    List<Transition> transitions = incidence.rules().net().getTransitions();
    found(request, "place invariants", Semiflows.of(incidence.byPlace(), progress))
        .map(all -> without(all, incidence.resetPlaces()::get))
        .ifPresent(
            invariants -> {
              facts.add(
                  NetAnalysis.fact(
                      "covered-by-place-invariants",
                      "Covered by place invariants, and so bounded",
                      covers(invariants, places.size())));
              tables.add(
                  invariants(
                      "Place invariants",
                      Quantity.of("place-invariant", "Tokens"),
                      invariants,
                      places,
                      incidence::initialSum,
                      "Each sum of tokens is the same in every marking."));
            });
    found(request, "transition invariants", Semiflows.of(incidence.byTransition(), progress))
        .map(all -> without(all, event -> !incidence.rules().event(event).resets().isEmpty()))
        .ifPresent(
            invariants -> {
              facts.add(
                  NetAnalysis.fact(
                      "covered-by-transition-invariants",
                      "Covered by transition invariants",
                      covers(invariants, transitions.size())));
              tables.add(
                  invariants(
                      "Transition invariants",
                      Quantity.of("transition-invariant", "Firings"),
                      invariants,
                      transitions,
                      weights -> weights.values().stream().reduce(BigInteger.ZERO, BigInteger::add),
                      "Firing the transitions so often leads back to the same marking."));
            });
    return tables;
  }

  /** The minimal semiflows that avoid some nodes are those of the net without these nodes. */
  private static List<SortedMap<Integer, BigInteger>> without(
      List<SortedMap<Integer, BigInteger>> semiflows, Predicate<Integer> avoided) {
    return semiflows.stream()
        .filter(weights -> weights.keySet().stream().noneMatch(avoided))
        .toList();
  }

  private static <T> Optional<T> found(Request request, String what, Optional<T> answer) {
    if (answer.isEmpty()) {
      request
          .evaluation()
          .warnings()
          .warning(
              request.model(PetriNet.class),
              "its " + what + " are too many, or too hard to find, and are left out",
              "");
    }
    return answer;
  }

  private static Value covers(List<SortedMap<Integer, BigInteger>> invariants, int count) {
    return NetAnalysis.truth(
        invariants.stream().flatMap(weights -> weights.keySet().stream()).distinct().count()
            == count);
  }

  private static Table invariants(
      String title,
      Quantity quantity,
      List<SortedMap<Integer, BigInteger>> invariants,
      List<? extends Node> nodes,
      Function<Map<Integer, BigInteger>, BigInteger> total,
      String note) {
    return Table.bySubject(
        title,
        "Invariant",
        invariants.stream()
            .map(
                weights ->
                    Entry.of(
                        quantity,
                        new Subject(
                            weights.entrySet().stream()
                                .map(
                                    each ->
                                        (each.getValue().equals(BigInteger.ONE)
                                                ? ""
                                                : each.getValue() + " ")
                                            + Names.of(nodes.get(each.getKey())))
                                .collect(Collectors.joining(" + ")),
                            "",
                            weights.keySet().stream().<Element>map(nodes::get).toList()),
                        Value.of(total.apply(weights).toString())))
            .toList(),
        note);
  }

  private static List<Table> siphonsAndTraps(Request request, Incidence incidence) {
    FiringRule rules = incidence.rules();
    int[] initial = rules.initial();
    Predicate<BitSet> marked = set -> set.stream().anyMatch(place -> initial[place] > 0);
    Siphons traps = new Siphons(incidence.gives(), incidence.drains());
    Progress progress = request.evaluation().progress();
    return Stream.of(
            found(
                    request,
                    "siphons",
                    new Siphons(incidence.takes(), incidence.gives())
                        .minimal(rules.places(), progress))
                .map(
                    sets ->
                        sets(
                            rules,
                            "Siphon",
                            sets,
                            set ->
                                !marked.test(set)
                                    ? "empty"
                                    : marked.test(traps.largestIn(set))
                                        ? "holds a marked trap"
                                        : "marked",
                            "Once a siphon is empty it stays so. One that holds a marked trap never empties.")),
            found(
                    request,
                    "traps",
                    new Siphons(incidence.gives(), incidence.drains())
                        .minimal(rules.places(), progress))
                .map(
                    sets ->
                        sets(
                            rules,
                            "Trap",
                            sets,
                            set -> marked.test(set) ? "marked" : "empty",
                            "Once a trap has a token it always has one.")))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Table sets(
      FiringRule rules,
      String kind,
      List<BitSet> sets,
      Function<BitSet, String> state,
      String note) {
    return Table.bySubject(
        kind + "s",
        kind,
        sets.stream()
            .map(
                set -> {
                  List<Element> places = set.stream().<Element>mapToObj(rules::place).toList();
                  return Entry.of(
                      Quantity.of(kind.toLowerCase(Locale.ROOT), "At the start"),
                      new Subject(String.join(", ", Names.all(places)), "", places),
                      Value.of(state.apply(set)));
                })
            .toList(),
        note);
  }

  private static Table matrix(Incidence incidence) {
    FiringRule rules = incidence.rules();
    List<Map<Integer, Integer>> rows = incidence.byPlace();
    List<Quantity> columns =
        rules
            .events()
            .map(event -> Names.of(event.transition()))
            .map(name -> Quantity.of("incidence/" + name, name).painted(Quantity.Paint.MATRIX))
            .toList();
    return Table.bySubject(
        "Incidence matrix",
        "Place",
        IntStream.range(0, rows.size())
            .boxed()
            .flatMap(
                place ->
                    IntStream.range(0, columns.size())
                        .mapToObj(
                            event ->
                                Entry.of(
                                    columns.get(event),
                                    new Subject(
                                        Names.of(rules.place(place)),
                                        "",
                                        List.of(rules.place(place))),
                                    Value.of(rows.get(place).getOrDefault(event, 0)))))
            .toList(),
        "What a firing of each transition adds to each place.");
  }
}
