package org.sojourn.tests.petri.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.tests.support.Fixtures.evaluation;
import static org.sojourn.tests.support.Fixtures.netOf;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.word;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.core.builder.NetBuilder;
import org.sojourn.core.result.Result;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.model.Study;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.ReachabilityGraph;
import org.sojourn.petri.symbolic.Census;
import org.sojourn.petri.symbolic.SymbolicSearch;
import org.sojourn.tests.support.Fixtures;
import org.sojourn.tests.support.RandomNets;

/** Counting by decision diagrams, against the listing of markings and against closed forms. */
class SymbolicSearchTest {
  private static void assertAgreesWithTheList(Study study) {
    FiringRule rules = FiringRule.of(evaluation(study), netOf(study));
    ReachabilityGraph graph =
        ReachabilityGraph.of(
            rules, new ReachabilityGraph.Bounds(1_000_000, false), List.of(), Progress.NONE);
    Census census =
        new SymbolicSearch(rules, Progress.NONE).upTo(SymbolicSearch.BRIEF).orElseThrow();
    Chain links = graph.links();
    assertEquals(graph.size(), census.markings().intValueExact());
    assertEquals(graph.vanishing().cardinality(), census.vanishing().intValueExact());
    assertEquals(
        IntStream.range(0, graph.size())
            .filter(number -> links.first(number) == links.first(number + 1))
            .count(),
        census.deadlocks().orElseThrow().longValueExact());
    assertEquals(graph.extent().mostTokens(), census.mostTokens(0, rules.places()));
    rules
        .placeTallies()
        .forEach(
            place -> assertEquals(graph.bound(place), census.mostTokens(place.from(), place.to())));
    int[] edges = new int[rules.size()];
    IntStream.range(0, links.arcCount()).forEach(edge -> edges[graph.event(edge)]++);
    IntStream.range(0, edges.length)
        .forEach(
            event -> assertEquals(edges[event], census.edges(event, event + 1).intValueExact()));
  }

  @Property(tries = 60, seed = "21")
  void stochasticNetsAreCountedAsTheyAreListed(@ForAll long seed) {
    assertAgreesWithTheList(RandomNets.withResets(seed));
  }

  /** These can deadlock, and have priorities, guards and arcs that depend on the marking. */
  @Property(tries = 150, seed = "21")
  void untimedNetsAreCountedAsTheyAreListed(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    NetBuilder net = net("random");
    IntStream.range(0, 6)
        .forEach(
            place ->
                net.place("p" + place, random.nextInt(3))
                    .capacity("p" + place, random.nextInt(2, 5)));
    Supplier<String> place = () -> "p" + random.nextInt(6);
    for (int number = 0; number < 8; number++) {
      net.untimed("t" + number).priority(random.nextInt(5) / 3);
      net.input(place.get(), random.nextInt(6) == 0 ? place.get() : "1")
          .output(
              place.get(),
              random.nextInt(6) == 0
                  ? "min(2, " + place.get() + ")"
                  : String.valueOf(random.nextInt(1, 3)));
      switch (random.nextInt(6)) {
        case 0 -> net.guard(place.get() + " >= " + place.get());
        case 1 -> net.inhibitor(place.get(), random.nextBoolean() ? "2" : place.get() + " + 1");
        case 2 -> net.reset(place.get());
        default -> {}
      }
    }
    assertAgreesWithTheList(net.build());
  }

  @Test
  void aColouredNetIsCountedAsItIsListed() {
    assertAgreesWithTheList(Fixtures.example("fairway-ship-types"));
  }

  /** Each of n parts is new, worn or failed, and one edge leaves each part that has not failed. */
  @Test
  void aHugeNetIsCountedToTheLastDigit() {
    NetBuilder net = net("parts");
    for (int part = 0; part < 40; part++) {
      net.place("new" + part, 1).place("worn" + part, 0).place("failed" + part, 0);
      net.untimed("wear" + part)
          .moves("new" + part, "worn" + part)
          .untimed("fail" + part)
          .moves("worn" + part, "failed" + part);
    }
    Result result = run("state-space", net.build(), Map.of());
    BigInteger others = BigInteger.valueOf(3).pow(39);
    assertEquals(others.multiply(BigInteger.valueOf(3)).toString(), word(result, "markings", ""));
    assertEquals(others.multiply(BigInteger.valueOf(2 * 40)).toString(), word(result, "edges", ""));
    assertEquals(
        List.of("1", "true", "false"),
        Stream.of("deadlocks", "safe", "live").map(row -> word(result, row, "")).toList());
  }

  @Test
  void anUnboundedNetIsGivenUp() {
    Study study = net("source").place("p", 0).untimed("t").output("p", 500).build();
    assertTrue(
        new SymbolicSearch(FiringRule.of(evaluation(study), netOf(study)), Progress.NONE)
            .upTo(SymbolicSearch.BRIEF)
            .isEmpty());
  }
}
