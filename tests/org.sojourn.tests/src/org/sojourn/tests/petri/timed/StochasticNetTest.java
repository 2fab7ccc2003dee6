package org.sojourn.tests.petri.timed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.evaluation;
import static org.sojourn.tests.support.Fixtures.netOf;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.numeric;
import static org.sojourn.tests.support.Fixtures.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Names;
import org.sojourn.core.builder.NetBuilder;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.model.Study;
import org.sojourn.petri.TokenGame;
import org.sojourn.tests.support.Processes;
import org.sojourn.tests.support.RandomNets;

/** Nets of exponential and immediate transitions. */
class StochasticNetTest {
  @Property(tries = 25, seed = "73")
  void curvesAndLimitsAreThoseOfTheMatrixExponential(@ForAll long seed) {
    Study study = RandomNets.any(seed);
    Result curves = run("transient", study, Map.of("times", "1.5"));
    Result limit = run("steady-state", study, Map.of());
    double[] early = RandomNets.meanTokens(netOf(study), 1.5);
    double[] late = RandomNets.meanTokens(netOf(study), 1e4);
    for (int place = 0; place < 4; place++) {
      assertEquals(
          early[place], Processes.at(curves, "mean-tokens", "p" + place, 1.5).number(), 1e-6);
      assertEquals(late[place], number(limit, "mean-tokens", "p" + place), 1e-4);
    }
  }

  /**
   * A job is tried again with a chance that is 1 but for 1e-12, and then goes left or right as 1 to
   * 3.
   */
  private static Study retries() {
    return net("net")
        .place("idle", 1)
        .exponential("come", 2)
        .moves("idle", "a")
        .immediate("try", 1)
        .moves("a", "b")
        .immediate("again", 1e12)
        .moves("b", "a")
        .immediate("left", 0.25)
        .moves("b", "l")
        .immediate("right", 0.75)
        .moves("b", "r")
        .exponential("fromLeft", 1)
        .moves("l", "idle")
        .exponential("fromRight", 1)
        .moves("r", "idle")
        .build();
  }

  /** Without its vanishing markings the net is idle for 1 / 2, and then busy for 1. */
  @Test
  void theLimitOfAVanishingLoopIsExact() {
    Result limit = run("steady-state", retries(), Map.of("where", "idle"));
    // Busy 2 / 3 of the time, a quarter of it on the left; 2 / 3 jobs an hour, with 1e12 retries
    // each.
    assertClose(1 / 6.0, number(limit, "mean-tokens", "l"), 1e-14);
    assertClose(2e12 / 3, number(limit, "throughput", "again"), 1e-14);
    assertClose(1, number(limit, "mean-time-outside", ""), 1e-14);
  }

  /** The two-state chain of rates 2 and 1 is busy with (2 / 3) (1 - exp(-3 t)). */
  @Test
  void theCurvesOfAVanishingLoopAreExact() {
    Result curves = run("transient", retries(), Map.of("times", "1"));
    assertClose(-Math.expm1(-3) / 6, Processes.at(curves, "mean-tokens", "l", 1).number(), 1e-13);
    // Jobs come at the rate 2 while it is idle.
    assertClose(
        2e12 * (1 / 3.0 - 2 * Math.expm1(-3) / 9),
        Processes.at(curves, "firings", "again", 1).number(),
        1e-13);
  }

  @Test
  void thePassageThroughAVanishingLoopIsExact() {
    // On average three cycles of 1.5 go right before a wait of 0.5 ends on the left.
    assertClose(
        0.5 + 3 * 1.5,
        number(run("first-passage", retries(), Map.of("target", "l")), "mean-time", ""),
        1e-14);
  }

  /** After 30 years the two-state chain is at its limit λ / (λ + μ), with λ = 1e-4 / 2. */
  @Test
  void aStiffNetGoesToTheRenewalEquations() {
    Result result =
        run(
            "transient",
            net("net")
                .place("up", 1)
                .exponential("fail", 1e-4)
                .moves("up", "hit")
                .immediate("mild", 1)
                .moves("hit", "down")
                .immediate("none", 1)
                .moves("hit", "up")
                .exponential("mend", 60)
                .moves("down", "up")
                .build(),
            Map.of("times", "262800"));
    Processes.assertHolds(
        5e-5 / (60 + 5e-5), Processes.at(result, "mean-tokens", "down", 262_800), 1e-6);
    assertSays(result.tables().get(0).notes().get(0), "renewal");
  }

  /** Independent queues are linked richly enough to be iterated, and each has a geometric limit. */
  @Test
  void aWellLinkedChainIsIteratedWithinItsBounds() {
    NetBuilder queues = net("queues");
    for (String queue : List.of("a", "b", "c", "d")) {
      queues
          .capacity(queue, 7)
          .exponential("in" + queue, 1)
          .output(queue)
          .exponential("out" + queue, 10)
          .input(queue);
    }
    Study study = queues.build();
    Value.Numeric rare =
        numeric(
            run("steady-state", study, Map.of("where", "a + b + c + d == 28")), "probability", "");
    double truth = Math.pow(0.9e-7 / (1 - 1e-8), 4);
    assertTrue(
        rare.lower() < truth && truth < rare.upper() && rare.upper() < truth * (1 + 1e-9),
        rare.toString());
  }

  /**
   * So many transitions do not fit beside the targets of the edges. A token on a ring is at each
   * place for a share of time in proportion to its mean stay there.
   */
  @Test
  void manyTransitionsKeepTheirOwnRatesAndThroughputs() {
    int size = 301;
    NetBuilder ring = net("ring").place("p1", 1);
    for (int at = 1; at <= size; at++) {
      ring.exponential("t" + at, 1.0 / at).moves("p" + at, "p" + (at % size + 1));
    }
    Result result = run("steady-state", ring.build(), Map.of());
    double round = size * (size + 1) / 2.0;
    for (int at = 1; at <= size; at++) {
      assertClose(at / round, number(result, "mean-tokens", "p" + at), 1e-12);
      assertClose(1 / round, number(result, "throughput", "t" + at), 1e-12);
    }
  }

  @Test
  void aWeightOfZeroDisablesEverywhere() {
    Study study =
        net("net")
            .place("a", 1)
            .immediate("never", "b")
            .moves("a", "b")
            .exponential("go", 1)
            .moves("a", "c")
            .build();
    assertEquals(
        List.of("go"), Names.all(new TokenGame(evaluation(study), netOf(study)).enabled()));
    assertEquals(2, number(run("state-space", study, Map.of()), "markings", ""));
    Stream.of("steady-state", "simulate")
        .forEach(
            analysis ->
                assertEquals(1, number(run(analysis, study, Map.of()), "mean-tokens", "c")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"steady-state", "transient", "first-passage", "simulate"})
  void aTimelessTrapNamesItsTransitions(String analysis) {
    Study study =
        net("net")
            .place("idle", 1)
            .place("far", 0)
            .exponential("alarm", 1)
            .moves("idle", "a")
            .immediate("ping", 1)
            .moves("a", "b")
            .immediate("pong", 1)
            .moves("b", "a")
            .build();
    assertRefused(
        () -> run(analysis, study, Map.of("target", "far")), "timeless trap", "ping, pong");
  }

  @Test
  void aFormulaThatFailsInSomeMarkingNamesIt() {
    assertRefused(
        () ->
            run(
                "steady-state",
                net("net")
                    .place("a", 0)
                    .capacity("a", 3)
                    .exponential("come", "1.5 - a")
                    .output("a")
                    .build(),
                Map.of()),
        "'come'",
        "'2 a'",
        "rate is -0.5");
  }
}
