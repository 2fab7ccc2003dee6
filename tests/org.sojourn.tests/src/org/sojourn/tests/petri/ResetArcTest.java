package org.sojourn.tests.petri;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.subjects;
import static org.sojourn.tests.support.Fixtures.word;
import static org.sojourn.tests.support.Fixtures.written;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.core.builder.NetBuilder;
import org.sojourn.core.result.Result;
import org.sojourn.model.Study;
import org.sojourn.tests.support.RandomNets;

/** Reset arcs in the firing rule, and in each analysis. */
class ResetArcTest {
  /** GreatSPN has no reset arcs, and gets inputs that take all tokens. */
  @Property(tries = 12, seed = "202")
  void aWrittenNetKeepsItsNumbers(@ForAll long seed, @ForAll boolean pnml) throws IOException {
    Study study = RandomNets.withResets(seed);
    Study back = read(written(study, pnml ? "pnml" : "pnpro"));
    String sum = "mean_tokens(p0) + 2 * mean_tokens(p1) + 3 * mean_tokens(p3)";
    assertClose(ask(study, sum), ask(back, sum), 1e-10);
  }

  @Test
  void prismAndPipeEmptyThePlace() throws IOException {
    Study study =
        convoy()
            .capacity("waiting", 3)
            .exponential("go", 2)
            .reset("waiting")
            .output("waiting")
            .build();
    assertSays(written(study, "prism"), "-> 2 : (waiting'=1);");
    assertSays(written(study, "xml"), "Default,#(waiting)");
  }

  /** Ships come at the rate 2, and a convoy takes all of them. */
  private static NetBuilder convoy() {
    return net("convoy").place("waiting", 0).exponential("come", 2).output("waiting");
  }

  @Test
  void aQueueThatIsClearedAtRandomIsGeometric() {
    Study study = convoy().capacity("waiting", 3).exponential("go", 2).reset("waiting").build();
    Result result = run("steady-state", study, Map.of());
    // P(at least k wait) = (1/2)^k, and the convoy goes also when none waits.
    assertClose(0.5 + 0.25 + 0.125, number(result, "mean-tokens", "waiting"), 1e-12);
    assertClose(2, number(result, "throughput", "go"), 1e-12);
  }

  @Test
  void aQueueThatIsClearedByTheClockHoldsHalfAPeriodOfArrivals() {
    Study study =
        convoy().capacity("waiting", 40).general("go", "deterministic(3)").reset("waiting").build();
    assertClose(
        2 * 3 / 2.0, number(run("steady-state", study, Map.of()), "mean-tokens", "waiting"), 1e-7);
  }

  @Test
  void theSimulatorClearsAnUnboundedQueue() {
    Study study = convoy().exponential("go", 0.5).reset("waiting").build();
    // Ships have come at the rate 2 since the latest convoy, which was 1 / 0.5 ago on average.
    assertClose(
        4, number(run("simulate", study, Map.of("seed", "1")), "mean-tokens", "waiting"), 0.03);
  }

  @Test
  void growthThatAResetUndoesIsNoProofOfUnboundedness() {
    // The marking 2 covers the marking 0, but the same firing then leads to 2 again.
    Study study =
        net("refill").place("tank", 0).untimed("fill").reset("tank").output("tank", 2).build();
    assertEquals(2, number(run("state-space", study, Map.of()), "bound", "tank"));
  }

  @Test
  void growthBesideAResetIsStillProved() {
    Study study = convoy().exponential("go", 1).reset("waiting").build();
    assertEquals("unbounded", word(run("state-space", study, Map.of()), "bound", "waiting"));
  }

  @Test
  void aResetBreaksTheInvariantsAndTrapsOfItsPlaceAlone() {
    NetBuilder rings =
        net("rings")
            .place("a", 1)
            .place("c", 1)
            .untimed("ab")
            .moves("a", "b")
            .untimed("ba")
            .moves("b", "a")
            .untimed("cd")
            .moves("c", "d")
            .untimed("dc")
            .moves("d", "c")
            .reset("b");
    Result result = run("structure", rings.build(), Map.of());
    assertEquals(List.of("c + d"), subjects(result, "place-invariant"));
    assertEquals(List.of("ab + ba"), subjects(result, "transition-invariant"));
    assertEquals(List.of("c, d"), subjects(result, "trap"));
    assertEquals("marked", word(result, "siphon", "a, b"));
    assertTrue(result.findings().toString().contains("leave out the reset arcs"));
  }

  @Test
  void aResetOfSomeColoursMakesRoomForAllThatItTakes() {
    Study study =
        net("quay")
            .place("quay", "2*a + b")
            .colours("Ships", "a, b", "x", "quay")
            .capacity("quay", 3)
            .untimed("swap")
            .input("quay", "a")
            .reset("quay", "a")
            .output("quay", "2*b")
            .untimed("overfill")
            .input("quay", "a")
            .reset("quay", "a")
            .output("quay", "3*b")
            .untimed("clear")
            .reset("quay")
            .build();
    Result result = run("state-space", study, Map.of());
    // 2a + b, 3b and nothing.
    assertEquals(3, number(result, "markings", ""));
    assertEquals(3, number(result, "max-tokens-in-marking", ""));
  }

  @Test
  void aResetArcHasNoMultiplicity() {
    assertRefused(
        () -> run("state-space", convoy().reset("waiting", "2").build(), Map.of()),
        "a reset arc takes all tokens");
  }
}
