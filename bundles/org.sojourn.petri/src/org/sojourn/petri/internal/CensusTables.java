package org.sojourn.petri.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.sojourn.core.Origin;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.PetriNet;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.Tally;
import org.sojourn.petri.symbolic.Census;

/** The result of {@code state-space} for a net whose markings were counted, and not listed. */
final class CensusTables {
  private static final Value UNKNOWN = Value.of("unknown");

  /** A double holds every whole number of so many bits. */
  private static final int EXACT_BITS = 53;

  private CensusTables() {}

  static List<Table> of(FiringRule rules, Census census) {
    Optional<Boolean> deadlock = census.deadlocks().map(count -> count.signum() > 0);
    boolean stops = deadlock.orElse(false);
    Predicate<Tally> dead = event -> census.edges(event.from(), event.to()).signum() == 0;
    long deadOnes =
        ((PetriNet) Origin.of(rules.net()))
            .getTransitions().stream().map(rules::tally).filter(dead).count();
    Map<Tally, Long> bounds = new IdentityHashMap<>();
    rules
        .placeTallies()
        .forEach(place -> bounds.put(place, census.mostTokens(place.from(), place.to())));
    List<Entry> facts =
        new ArrayList<>(
            List.of(
                NetAnalysis.fact("markings", "Markings", exact(census.markings())),
                NetAnalysis.fact("edges", "Edges", exact(census.edges(0, rules.size()))),
                NetAnalysis.fact(
                    "max-tokens-in-marking",
                    "Most tokens in a marking",
                    Value.of(census.mostTokens(0, rules.places()))),
                NetAnalysis.fact("bounded", "Bounded", NetAnalysis.truth(true)),
                NetAnalysis.fact(
                    "safe",
                    "Safe",
                    NetAnalysis.truth(bounds.values().stream().allMatch(bound -> bound <= 1))),
                NetAnalysis.fact(
                    "deadlock", "Can deadlock", deadlock.map(NetAnalysis::truth).orElse(UNKNOWN)),
                NetAnalysis.fact(
                    "deadlocks",
                    "Deadlocks",
                    census.deadlocks().map(CensusTables::exact).orElse(UNKNOWN)),
                NetAnalysis.fact(
                    "live", "Live", stops || deadOnes > 0 ? NetAnalysis.truth(false) : UNKNOWN),
                NetAnalysis.fact("dead-transitions", "Dead transitions", Value.of(deadOnes)),
                NetAnalysis.fact(
                    "reversible",
                    "Can always return to the start",
                    stops ? NetAnalysis.truth(false) : UNKNOWN)));
    if (census.vanishing().signum() > 0) {
      facts.add(
          1,
          NetAnalysis.fact("vanishing-markings", "Of these, vanishing", exact(census.vanishing())));
    }
    return List.of(
        Table.byQuantity(
            "State space",
            facts,
            "There are too many markings to list, so they were counted exactly by decision diagrams. These do not give the ways to deadlocks, or show that a transition is live."),
        StateSpace.bounds(rules, place -> Value.of(bounds.get(place))),
        StateSpace.liveness(
            rules, event -> dead.test(event) ? "dead" : stops ? "not live" : "unknown"));
  }

  /** A count that a double would round is given as its digits. */
  private static Value exact(BigInteger count) {
    return count.bitLength() <= EXACT_BITS
        ? Value.of(count.doubleValue())
        : Value.of(count.toString());
  }
}
