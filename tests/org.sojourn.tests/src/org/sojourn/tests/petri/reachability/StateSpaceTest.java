package org.sojourn.tests.petri.reachability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.netOf;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.word;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.builder.NetBuilder;
import org.sojourn.core.result.Result;
import org.sojourn.model.Study;
import org.sojourn.tests.support.RandomNets;

/** The reachability graph, and what follows from it. */
class StateSpaceTest {

  @Property(tries = 60, seed = "71")
  void theGraphIsThatOfAPlainSearch(@ForAll long seed, @ForAll boolean resets) {
    Study study = resets ? RandomNets.withResets(seed) : RandomNets.any(seed);
    List<List<Integer>> markings = RandomNets.markings(netOf(study));
    Result result = run("state-space", study, Map.of());
    assertEquals(markings.size(), number(result, "markings", ""));
    assertEquals(
        markings.stream().mapToInt(marking -> RandomNets.steps(netOf(study), marking).size()).sum(),
        number(result, "edges", ""));
    assertEquals(
        markings.stream().mapToInt(marking -> marking.get(1)).max().orElseThrow(),
        number(result, "bound", "p1"));
    assertEquals(
        markings.stream()
            .filter(marking -> RandomNets.steps(netOf(study), marking).isEmpty())
            .count(),
        number(result, "deadlocks", ""));
  }

  /** Three tokens on a ring of 70 places take several words, and each place widens as they meet. */
  @Test
  void markingsAreRepackedAsTheyGrow() {
    NetBuilder ring = net("ring").place("p0", 3);
    for (int i = 0; i < 70; i++) {
      ring.untimed("t" + i).moves("p" + i, "p" + (i + 1) % 70);
    }
    Result result = run("state-space", ring.build(), Map.of());
    // The multisets of 3 out of 70; a marked, strongly connected state machine is live and
    // reversible.
    assertEquals(72 * 71 * 70 / 6, number(result, "markings", ""));
    assertEquals(
        List.of("true", "true"), List.of(word(result, "live", ""), word(result, "reversible", "")));
  }

  /** Ships come for ever at the rate 1, while the key is used once. */
  private static Study growing() {
    return net("port")
        .place("sea", 1)
        .place("key", 1)
        .exponential("come", 1)
        .input("sea")
        .output("sea")
        .output("queue")
        .exponential("move", 1)
        .input("queue", 50)
        .output("yard")
        .exponential("lock", 1)
        .input("key")
        .output("locks", 2)
        .build();
  }

  @Test
  void everyUnboundedPlaceIsNamed() {
    Result result = run("state-space", growing(), Map.of());
    assertEquals(
        List.of("1", "unbounded", "unbounded", "2"),
        Stream.of("sea", "queue", "yard", "locks")
            .map(place -> word(result, "bound", place))
            .toList());
  }

  @Test
  void theLimitOfAnUnboundedNetIsRefused() {
    assertRefused(() -> run("steady-state", growing(), Map.of()), "unbounded in queue", "simulate");
  }

  @Test
  void aPassageInAnUnboundedNetIsSolvedIfItsTargetBoundsIt() {
    // Three arrivals at the rate 1.
    assertClose(
        3,
        number(run("first-passage", growing(), Map.of("target", "queue >= 3")), "mean-time", ""),
        1e-13);
  }

  /** Growth that is stopped at 9 by an inhibitor, a guard, a priority and a rate. */
  static Stream<NetBuilder> stoppedAtNine() {
    return Stream.of(
        net("inhibited")
            .place("q", 0)
            .untimed("come")
            .inhibitor("q", 9)
            .output("q")
            .untimed("idle"),
        net("guarded").place("q", 0).untimed("come").output("q").guard("q < 9").untimed("idle"),
        net("cleared")
            .place("q", 0)
            .untimed("come")
            .output("q")
            .untimed("clear")
            .input("q", 9)
            .priority(1),
        net("slowed").place("q", 0).exponential("come", "9 - q").output("q").untimed("idle"));
  }

  @ParameterizedTest
  @MethodSource("stoppedAtNine")
  void growthThatStopsIsNotTakenForUnbounded(NetBuilder queue) {
    assertEquals(9, number(run("state-space", queue.build(), Map.of()), "bound", "q"));
  }

  /** The place a holds from 0 to 1000 tokens, which makes 1001 markings. */
  @Test
  void aNetPastTheLimitGivesNoAnswer() {
    Study study = net("net").place("a", 1000).exponential("t", 1).moves("a", "b").build();
    assertRefused(
        () -> run("steady-state", study, Map.of("max-markings", "1000")),
        "limit of 1000 markings",
        "simulate");
    assertEquals(
        1001, number(run("state-space", study, Map.of("max-markings", "1001")), "markings", ""));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theLargestCountIsNotTakenForUnbounded(int toCome) {
    Study study =
        net("full")
            .place("a", Integer.MAX_VALUE - toCome)
            .place("c", toCome)
            .untimed("in")
            .output("b")
            .untimed("last")
            .moves("c", "a")
            .build();
    Result result = run("state-space", study, Map.of());
    assertEquals(Integer.MAX_VALUE, number(result, "bound", "a"));
    assertEquals("unbounded", word(result, "bound", "b"));
  }
}
