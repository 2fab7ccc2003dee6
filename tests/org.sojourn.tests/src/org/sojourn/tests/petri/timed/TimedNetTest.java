package org.sojourn.tests.petri.timed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sojourn.core.builder.Builders.deterministic;
import static org.sojourn.core.builder.Builders.erlang;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.run;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.builder.NetBuilder;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.model.Study;
import org.sojourn.tests.support.Processes;

/** Nets with general delays, against their exponential stages, simulation and closed forms. */
class TimedNetTest {
  private static final String SURE = "0.99999";

  /** A queue with random rates, whose server may fail. Its service is still to be added. */
  private static NetBuilder queue(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    double arrival = random.nextDouble(0.3, 2);
    String impatience = random.nextDouble(0.1, 1) + " * q";
    double failure = random.nextDouble(0.1, 1);
    return net("queue")
        .place("q", random.nextInt(3))
        .capacity("q", 3)
        .place("up", 1)
        .exponential("come", arrival)
        .output("q")
        .exponential("leave", impatience)
        .input("q")
        .guard("q > 1")
        .exponential("fail", failure)
        .moves("up", "hit")
        .immediate("slight", 1)
        .moves("hit", "up")
        .immediate("grave", 2)
        .moves("hit", "down")
        .exponential("mend", 1.5)
        .moves("down", "up");
  }

  private static NetBuilder servedIn(String law, long seed) {
    return queue(seed).general("serve", law).input("q").moves("up", "up");
  }

  /** Served in two exponential stages, of which a finished first one outlasts a failure. */
  private static NetBuilder servedInStages(long seed) {
    return queue(seed)
        .exponential("first", 3)
        .input("q")
        .input("up")
        .inhibitor("half")
        .output("q")
        .output("up")
        .output("half")
        .exponential("serve", 3)
        .input("q")
        .input("up")
        .input("half")
        .output("up");
  }

  private static void assertAgree(Result expected, Result actual, double tolerance) {
    List<Entry> rows =
        actual
            .entries()
            .filter(
                entry ->
                    entry.value() instanceof Value.Numeric
                        && !entry.quantity().id().endsWith("steps"))
            .toList();
    assertFalse(rows.isEmpty());
    for (Entry row : rows) {
      Value.Numeric found = (Value.Numeric) row.value();
      double exact =
          Double.isNaN(row.time())
              ? number(expected, row.quantity().id(), row.subject().name())
              : Processes.at(expected, row.quantity().id(), row.subject().name(), row.time())
                  .number();
      assertEquals(
          exact,
          found.number(),
          tolerance
              + (found.statistical() && found.isBounded() ? found.upper() - found.lower() : 0),
          row.toString());
    }
  }

  @Property(tries = 6, seed = "81")
  void anErlangDelayIsItsStages(@ForAll long seed) {
    Map<String, Map<String, String>> questions =
        Map.of(
            "steady-state",
            Map.of("where", "q == 3"),
            "transient",
            Map.of("times", "0,0.4,6", "where", "down"),
            "first-passage",
            Map.of("target", "q == 3 & down", "times", "2,9"));
    Study delayed = servedIn(erlang(2, 3), seed).build();
    Study restarting =
        servedInStages(seed)
            .immediate("forget", 1)
            .input("half")
            .priority(5)
            .guard("up == 0")
            .build();
    questions.forEach(
        (analysis, options) -> {
          Result solved = run(analysis, delayed, options);
          assertEquals(List.of(), solved.findings());
          assertAgree(run(analysis, restarting, options), solved, 1e-7);
        });
  }

  @Property(tries = 4, seed = "82")
  void aClockThatResumesKeepsItsStageInTheLimit(@ForAll long seed) {
    Result limit = run("steady-state", servedIn(erlang(2, 3), seed).resumes().build(), Map.of());
    assertEquals(List.of(), limit.findings());
    assertAgree(run("steady-state", servedInStages(seed).build(), Map.of()), limit, 1e-10);
  }

  @Property(tries = 4, seed = "82")
  void aClockThatResumesIsSimulatedOverTimeAndKeepsItsStage(@ForAll long seed) {
    Map<String, String> options = Map.of("times", "3", "runs", "20000", "confidence", SURE);
    Result curves = run("transient", servedIn(erlang(2, 3), seed).resumes().build(), options);
    assertSays(curves.findings().get(0).message(), "simulated", "'serve' pauses");
    assertAgree(run("transient", servedInStages(seed).build(), options), curves, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deterministic(0.7)",
        "uniform(0.2, 1)",
        "weibull(0.6, 0.5)",
        "lognormal(-0.5, 0.8)",
        "empirical(0.25, 0.5, 1.5)",
        "mixture(0.3, deterministic(0.5), 0.7, gamma(2, 0.3))"
      })
  void anyLawIsSolvedAsItIsSimulated(String law) {
    Study study = servedIn(law, 3).build();
    for (String times : List.of("", "0.5,2.2")) {
      Map<String, String> options =
          Map.of(
              "times",
              times,
              "runs",
              times.isEmpty() ? "2000" : "30000",
              "confidence",
              SURE,
              "where",
              "q > 1");
      Result solved =
          run(
              times.isEmpty() ? "steady-state" : "transient",
              study,
              Map.of("times", times, "where", "q > 1"));
      assertEquals(List.of(), solved.findings());
      assertAgree(solved, run("simulate", study, options), 1e-9);
    }
  }

  /** Pollaczek and Khinchine's mean, in a queue long enough to lose nothing. */
  @Test
  void aQueueWithFixedServiceHasItsKnownMean() {
    Result limit =
        run(
            "steady-state",
            net("queue")
                .place("q", 0)
                .capacity("q", 120)
                .exponential("come", 0.5)
                .output("q")
                .general("serve", deterministic(1))
                .input("q")
                .build(),
            Map.of());
    assertClose(0.5 + 0.25 / (2 * 0.5), number(limit, "mean-tokens", "q"), 1e-11);
  }

  /** The exponential clock of rate 40 outlasts 2 with exp(-80). */
  @Test
  void aQuickRivalLeavesATinyChanceItsDigits() {
    Study study =
        net("net")
            .place("a", 1)
            .exponential("quick", 40)
            .moves("a", "b")
            .general("slow", deterministic(2))
            .moves("a", "c")
            .build();
    assertClose(Math.exp(-80), ask(study, "reach(c)"), 1e-11);
  }

  /** The two of the higher priority share the win as 1 to 3. */
  @Test
  void tiesGoByPriorityAndThenByWeight() {
    Study study =
        net("net")
            .place("a", 1)
            .general("low", deterministic(1))
            .moves("a", "l")
            .weight(100)
            .general("one", deterministic(1))
            .moves("a", "x")
            .priority(1)
            .general("three", deterministic(1))
            .moves("a", "y")
            .priority(1)
            .weight(3)
            .build();
    Result result = run("first-passage", study, Map.of("target", "x", "runs", "40000"));
    assertSays(result.findings().get(0).message(), "simulated", "very same time");
    assertEquals(0.25, number(result, "reach-probability", ""), 0.01);
    assertEquals(0, ask(study, "reach(l)"));
  }
}
