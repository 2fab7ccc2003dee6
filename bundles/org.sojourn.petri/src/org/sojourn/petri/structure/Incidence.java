package org.sojourn.petri.structure;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.petri.reachability.Arcs;
import org.sojourn.petri.reachability.Event;
import org.sojourn.petri.reachability.FiringRule;

/**
 * The incidence matrix C = Post − Pre of a net, from its plain arcs, which must not depend on the
 * marking. A reset arc is not in it: it takes more tokens than C says, so that a weighted sum of
 * places with yC = 0 can fall, but never rise.
 *
 * <p>Murata, "Petri nets: properties, analysis and applications", Proceedings of the IEEE 77(4),
 * 1989.
 */
public record Incidence(FiringRule rules) {
  /** The change that each transition makes, by place and without zeros. */
  public List<Map<Integer, Integer>> byTransition() {
    return rules.events().map(Incidence::changes).toList();
  }

  /** The same, for each place by transition. */
  public List<Map<Integer, Integer>> byPlace() {
    List<Map<Integer, Integer>> rows =
        Stream.<Map<Integer, Integer>>generate(TreeMap::new).limit(rules.places()).toList();
    IntStream.range(0, rules.size())
        .forEach(
            event ->
                changes(rules.event(event))
                    .forEach((place, change) -> rows.get(place).put(event, change)));
    return rows;
  }

  /** For each transition, the places that it takes from. */
  public List<BitSet> takes() {
    return rules.events().map(event -> places(event.inputs())).toList();
  }

  /** For each transition, the places that it takes from or resets. */
  public List<BitSet> drains() {
    List<BitSet> drains = takes();
    IntStream.range(0, rules.size())
        .forEach(event -> drains.get(event).or(rules.event(event).resets()));
    return drains;
  }

  /** The places that some transition resets. */
  public BitSet resetPlaces() {
    return rules.events().map(Event::resets).collect(BitSet::new, BitSet::or, BitSet::or);
  }

  /** For each transition, the places that it gives to. */
  public List<BitSet> gives() {
    return rules.events().map(event -> places(event.outputs())).toList();
  }

  /** The tokens that a weighted sum of places starts with. */
  public BigInteger initialSum(Map<Integer, BigInteger> weights) {
    int[] initial = rules.initial();
    return weights.entrySet().stream()
        .map(each -> each.getValue().multiply(BigInteger.valueOf(initial[each.getKey()])))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * Whether the net is of each of the usual classes, by their names. All but the first two need an
   * ordinary net.
   */
  public Map<String, Boolean> classes() {
    List<BitSet> takes = takes();
    List<BitSet> gives = gives();
    List<BitSet> takers = transposed(takes);
    boolean ordinary =
        rules
            .events()
            .flatMap(event -> Stream.of(event.inputs(), event.outputs()))
            .allMatch(arcs -> tokens(arcs).values().stream().allMatch(count -> count == 1));
    Predicate<BiPredicate<BitSet, BitSet>> inEachChoice =
        test ->
            ordinary
                && takes.stream()
                    .allMatch(
                        places ->
                            places.stream()
                                .allMatch(
                                    one ->
                                        places.stream()
                                            .allMatch(
                                                other ->
                                                    one == other
                                                        || test.test(
                                                            takers.get(one), takers.get(other)))));
    Map<String, Boolean> classes = new LinkedHashMap<>();
    classes.put("Ordinary", ordinary);
    classes.put(
        "Pure",
        IntStream.range(0, takes.size())
            .noneMatch(event -> takes.get(event).intersects(gives.get(event))));
    classes.put(
        "State machine",
        ordinary
            && Stream.concat(takes.stream(), gives.stream())
                .allMatch(places -> places.cardinality() == 1));
    classes.put(
        "Marked graph",
        ordinary
            && Stream.concat(takers.stream(), transposed(gives).stream())
                .allMatch(events -> events.cardinality() == 1));
    classes.put("Free choice", inEachChoice.test((one, other) -> one.cardinality() == 1));
    classes.put("Extended free choice", inEachChoice.test(BitSet::equals));
    classes.put(
        "Simple",
        inEachChoice.test((one, other) -> one.cardinality() == 1 || other.cardinality() == 1));
    classes.put(
        "Extended simple",
        inEachChoice.test(
            (one, other) ->
                one.stream().allMatch(other::get) || other.stream().allMatch(one::get)));
    return classes;
  }

  private List<BitSet> transposed(List<BitSet> byEvent) {
    List<BitSet> byPlace = Stream.generate(BitSet::new).limit(rules.places()).toList();
    IntStream.range(0, byEvent.size())
        .forEach(
            event -> byEvent.get(event).stream().forEach(place -> byPlace.get(place).set(event)));
    return byPlace;
  }

  private static Map<Integer, Integer> changes(Event event) {
    Map<Integer, Integer> changes = new TreeMap<>(tokens(event.outputs()));
    tokens(event.inputs()).forEach((place, taken) -> changes.merge(place, -taken, Integer::sum));
    changes.values().removeIf(change -> change == 0);
    return changes;
  }

  private static Map<Integer, Integer> tokens(Arcs arcs) {
    return IntStream.range(0, arcs.size())
        .filter(arc -> arcs.tokens(arc, null) != 0)
        .boxed()
        .collect(Collectors.toMap(arcs::place, arc -> arcs.tokens(arc, null)));
  }

  private static BitSet places(Arcs arcs) {
    return tokens(arcs).keySet().stream().collect(BitSet::new, BitSet::set, BitSet::or);
  }
}
