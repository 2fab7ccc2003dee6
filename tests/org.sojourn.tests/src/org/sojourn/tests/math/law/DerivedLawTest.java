package org.sojourn.tests.math.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.core.builder.Builders.study;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.evaluation;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Processes.assertHolds;
import static org.sojourn.tests.support.Processes.at;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.evaluation.Distribution;
import org.sojourn.core.result.Result;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Race;
import org.sojourn.model.Study;

/** The laws with heavy tails, and those that are shifted or truncated. */
class DerivedLawTest {
  private static Law law(String text) {
    Study study = study("empty").build();
    return evaluation(study).timing(study, "time", text).law().orElseThrow();
  }

  /**
   * By closed forms: for instance 1 - 1/8, 3π, 1 - 1/e, 1 / (1 + 1/e) and 1 - 2 / (e² - 1). The
   * log-logistic law of the shape 1 up to 1 has the mean 2 ln 2 - 1.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pareto(shape=1.5, scale=2); 8; 0.875; 6",
        "loglogistic(shape=2, scale=6); 12; 0.8; 9.42477796076938",
        "shifted(by=3, weibull(shape=0.5, scale=4)); 7; 0.6321205588285577; 11",
        "truncated(exponential(rate=1), max=2); 1; 0.7310585786300049; 0.6869647145006687",
        "truncated(exponential(rate=1), min=300); 301; 0.6321205588285577; 301",
        "truncated(loglogistic(1, 1), max=1); 0.25; 0.4; 0.3862943611198906",
        "truncated(empirical(1, 2, 3, 4), min=2, max=3); 2; 0.5; 2.5",
        "truncated(shifted(1, mixture(0.5, deterministic(1), 0.5, uniform(0, 4))), 2, 4); 2; 0.6666666666666667; 2.333333333333333"
      })
  void matchesItsClosedForm(String text, double time, double cdf, double mean) {
    assertClose(cdf, law(text).cdf(time), 1e-12);
    assertClose(mean, law(text).mean(), 1e-12);
  }

  @Test
  void bothTailsKeepTheirDigits() {
    double step = Math.scalb(1.0, -45);
    // So close to an end, the probability is the density there times the distance.
    Law cut = law("truncated(exponential(rate=1), min=1, max=2)");
    assertClose(step / (1 - 1 / Math.E), cut.cdf(1 + step), 1e-12);
    assertClose(step / (Math.E - 1), cut.survival(2 - step), 1e-12);
    assertClose(1.5 * step / 3, law("pareto(1.5, 3)").cdf(3 + step), 1e-12);
    assertClose(1e-150, law("pareto(1.5, 3)").survival(3e100), 1e-12);
    assertClose(1e-200, law("loglogistic(2, 1)").cdf(1e-100), 1e-12);
    assertClose(1e-200, law("loglogistic(2, 1)").survival(1e100), 1e-12);
  }

  /** Weibull clocks of one shape and one shift have proportional hazards, here as 2 to 1. */
  @Property(tries = 10, seed = "1")
  void polesAtOneShiftShareARace(@ForAll @DoubleRange(min = 0.1, max = 0.9) double shape) {
    String clock = "shifted(3, weibull(%s, %s))";
    Race race =
        new Race(
            List.of(
                law(clock.formatted(shape, 1)),
                law(clock.formatted(shape, Math.pow(2, 1 / shape)))));
    assertClose(2.0 / 3, race.probability(0), 1e-11);
    assertClose(2.0 / 3 * -Math.expm1(-1.5), race.wonBy(4)[0], 1e-11);
  }

  private static String nested(RandomGenerator random, int depth) {
    double shape = random.nextDouble(0.3, 3);
    return switch (depth == 0 ? random.nextInt(4) : 4 + random.nextInt(3)) {
      case 0 -> "pareto(%s, 0.5)".formatted(2 + shape);
      case 1 -> "loglogistic(%s, 2)".formatted(2 + shape);
      case 2 -> "weibull(%s, 2)".formatted(shape);
      case 3 -> "mixture(0.5, empirical(0, 0.1, 2), 0.5, gamma(%s, 1))".formatted(shape);
      case 4 -> "shifted(%s, %s)".formatted(shape / 3, nested(random, depth - 1));
      case 5 ->
          "truncated(%s, min=%s, max=%s)"
              .formatted(nested(random, depth - 1), shape / 3, 3 + shape);
      default ->
          "mixture(0.3, %s, 0.7, %s)".formatted(nested(random, depth - 1), nested(random, 0));
    };
  }

  /** The race integrates the density and the survival, and the draws use neither. */
  @Property(tries = 40, seed = "2")
  void thePartsOfANestedLawAgree(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Law law = law(nested(random, 1 + random.nextInt(3)));
    Race alone = new Race(List.of(law));
    assertClose(law.mean(), alone.meanDuration(), 1e-9);
    assertClose(law.meanSquare(), alone.givenWinner(0).meanSquare(), 1e-9);
    assertEquals(law.cdf(2.2), alone.wonBy(2.2)[0], 1e-10);
    assertEquals(law.survival(2.2) / law.survival(0.7), law.after(0.7).survival(1.5), 1e-10);
    long early =
        DoubleStream.generate(() -> law.sample(random))
            .limit(4000)
            .filter(time -> time <= 2.2)
            .count();
    assertEquals(law.cdf(2.2), early / 4000.0, 0.04);
  }

  /** A race against an exponential clock is integrated in one way, and a net's timer in another. */
  @Property(tries = 12, seed = "3")
  void aTimerOfANetAgreesWithARace(@ForAll long seed) {
    String text = "shifted(0.7, %s)".formatted(nested(new SplittableRandom(seed), 1));
    Study study =
        net("job")
            .place("busy", 1)
            .place("done", 0)
            .place("lost", 0)
            .general("work", text)
            .moves("busy", "done")
            .exponential("fail", 0.3)
            .moves("busy", "lost")
            .build();
    Race race = new Race(List.of(law(text), new Exponential(0.3)));
    Result passage = run("first-passage", study, Map.of("target", "done > 0", "times", "2.2"));
    assertClose(race.probability(0), number(passage, "reach-probability", ""), 1e-10);
    assertHolds(race.wonBy(2.2)[0], at(passage, "reached-by", "", 2.2), 1e-6);
  }

  /** The means of truncated normal laws are SciPy's, and the others follow from symmetry. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "truncated(normal(0, 1), min=-1, max=1); -1; 1; 0",
        "truncated(normal(0, 1), max=-6); -99; -6; -6.158483",
        "shifted(-5, truncated(uniform(-4, 4), min=2)); -3; -1; -2",
        "truncated(mixture(0.5, empirical(-2, 9), 0.5, uniform(-3, 1)), max=-1); -3; -1; -2"
      })
  void aParameterMayLieBelowZero(String text, double min, double max, double mean) {
    Study study = study("drawn").parameter("x", 0).distribution("x", text).build();
    Distribution distribution = evaluation(study).uncertainty(study.getParameters().get(0));
    RandomGenerator random = new SplittableRandom(1);
    double[] draws =
        DoubleStream.generate(() -> distribution.sample(random)).limit(5000).sorted().toArray();
    assertTrue(draws[0] >= min && draws[draws.length - 1] <= max);
    assertEquals(mean, Arrays.stream(draws).average().orElseThrow(), 0.03);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pareto(shape=0, scale=1); shape must be above 0",
        "shifted(-1, pareto(2, 1)); by must be 0 or more",
        "shifted(1, 2); needs a law as argument 2",
        "truncated(pareto(2, 5), max=4); no probability",
        "truncated(pareto(2, 5), min=9, max=8); max must be above min",
        "truncated(pareto(2, 5)); needs min=, max= or both"
      })
  void impossibleLawsSayWhy(String text, String message) {
    assertRefused(() -> law(text), message);
  }
}
