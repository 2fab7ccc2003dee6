package org.sojourn.tests.petri.timed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.assertWithin;
import static org.sojourn.tests.support.Fixtures.bounded;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.numeric;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.warnings;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.core.builder.NetBuilder;
import org.sojourn.core.result.Result;
import org.sojourn.model.Study;

/**
 * Nets whose general clocks all start at the time 0. Their parts are independent, which gives
 * closed forms.
 */
class AgeingNetTest {
  private static NetBuilder parts(String... laws) {
    NetBuilder net = net("parts").place("failed", 0);
    for (int part = 0; part < laws.length; part++) {
      net.place("up" + part, 1).general("wear" + part, laws[part]).moves("up" + part, "failed");
    }
    return net;
  }

  @Property(tries = 12, seed = "21")
  void twoOutOfThreeHaveTheReliabilityOfIndependentParts(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    double shape = random.nextDouble(0.3, 4);
    double time = random.nextDouble(1, 12);
    Study study =
        parts(
                "weibull(shape=" + shape + ", scale=8)",
                "uniform(2, 13)",
                "shifted(1, weibull(shape=0.6, scale=5))")
            .build();
    double a = Math.exp(-Math.pow(time / 8, shape));
    double b = Math.min(1, (13 - time) / 11);
    double c = Math.exp(-Math.pow((time - 1) / 5, 0.6));
    assertWithin(
        a * b + a * c + b * c - 2 * a * b * c,
        bounded(study, "reliability(failed >= 2, at=" + time + ")"),
        1e-6);
  }

  /** The first of two Weibull lives of shape 2 is one too, with 1 / s² = 1 / 3² + 1 / 4². */
  @Test
  void theFirstFailureHasTheMomentsAndTheHazardOfTheMinimum() {
    Result result =
        run(
            "first-passage",
            parts("weibull(shape=2, scale=3)", "weibull(shape=2, scale=4)").build(),
            Map.of("target", "failed > 0", "times", "2"));
    assertWithin(2.4 * Math.sqrt(Math.PI) / 2, numeric(result, "mean-time", ""), 1e-8);
    assertWithin(2.4 * Math.sqrt(1 - Math.PI / 4), numeric(result, "time-deviation", ""), 1e-7);
    assertWithin(2 * 2 / (2.4 * 2.4), numeric(result, "hazard", ""), 1e-7);
    assertEquals("", warnings(result));
  }

  @Test
  void aTinyProbabilityKeepsItsDigits() {
    String law = "weibull(shape=2, scale=1000)";
    assertClose(
        Math.pow(-Math.expm1(-1e-6), 3),
        ask(parts(law, law, law).build(), "probability(failed == 3, at=1)"),
        1e-8);
  }

  @Test
  void aRepairedPartRunsBesideThoseThatAge() {
    Study study =
        parts("weibull(shape=2, scale=3)", "lognormal(mu=1, sigma=0.5)")
            .place("on", 1)
            .place("off", 0)
            .exponential("trip", 0.5)
            .moves("on", "off")
            .exponential("mend", 4)
            .moves("off", "on")
            .build();
    assertWithin(
        Math.exp(-4.0 / 9) * 0.5 / 4.5 * -Math.expm1(-9),
        bounded(study, "probability(up0 == 1 & off == 1, at=2)"),
        1e-9);
    assertClose(0.5 / 4.5, ask(study, "probability(off == 1)"), 1e-9);
  }

  /**
   * A mission of 2 hours succeeds if both parts last. An immediate transition ends it at a failure.
   */
  @Test
  void aFixedDelayRacesTheLives() {
    Study study =
        parts("weibull(shape=2, scale=3)", "weibull(shape=2, scale=4)")
            .place("sailing", 1)
            .place("home", 0)
            .general("arrive", "deterministic(2)")
            .moves("sailing", "home")
            .immediate("abort", 1)
            .input("sailing")
            .input("failed")
            .build();
    assertWithin(Math.exp(-4 / (2.4 * 2.4)), bounded(study, "reach(home)"), 1e-9);
    assertClose(Math.exp(-4 / (2.4 * 2.4)), ask(study, "probability(home)"), 1e-9);
  }

  /** The last of two Pareto lives has the mean 2 a / (a − 1) − 2 a / (2 a − 1), and no variance. */
  @Test
  void aHeavyTailHasAMeanAndNoDeviation() {
    Result result =
        run(
            "first-passage",
            parts("pareto(shape=1.5, scale=1)", "pareto(shape=1.5, scale=1)").build(),
            Map.of("target", "failed == 2"));
    assertClose(4.5, number(result, "mean-time", ""), 1e-9);
    assertEquals(Double.POSITIVE_INFINITY, number(result, "time-deviation", ""));
  }

  /**
   * A uniform life on [0, 4] has fired by 2 with the chance 1 / 2, and has then been up for 3 / 2.
   */
  @Test
  void firingsAndRewardsAddUp() {
    Study study =
        parts("uniform(0, 4)", "gamma(shape=2, scale=1)").reward("uptime", "up0", "1").build();
    Result result = run("transient", study, Map.of("times", "2"));
    assertWithin(0.5, numeric(result, "firings", "wear0"), 1e-8);
    assertWithin(1.5, numeric(result, "accumulated-reward", "uptime"), 1e-8);
  }

  @Test
  void aClockThatStartsLaterIsSimulated() {
    Study study =
        parts("uniform(0, 4)", "uniform(1, 2)")
            .place("scrapped", 0)
            .general("scrap", "uniform(0, 1)")
            .moves("failed", "scrapped")
            .build();
    assertSays(
        warnings(run("first-passage", study, Map.of("target", "scrapped == 2", "runs", "200"))),
        "simulated",
        "can run at once");
  }
}
