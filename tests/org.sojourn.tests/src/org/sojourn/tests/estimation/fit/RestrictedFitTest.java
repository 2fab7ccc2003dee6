package org.sojourn.tests.estimation.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.study;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.evaluation;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.estimation.internal.fit.FamilyText;
import org.sojourn.estimation.internal.fit.Fitter;
import org.sojourn.estimation.internal.fit.Sample;
import org.sojourn.estimation.internal.fit.StateFit;
import org.sojourn.math.Progress;
import org.sojourn.math.law.Law;
import org.sojourn.model.Study;

/** Fits of the laws that have heavy tails, a shift or bounds. */
class RestrictedFitTest {
  private static Law law(String text) {
    Study study = study("empty").build();
    return evaluation(study).timing(study, "time", text).law().orElseThrow();
  }

  private static StateFit fit(String family, Sample sample) {
    return new Fitter(false, 1e-9, Progress.NONE)
        .fit(sample, any -> Optional.of(FamilyText.read(family)));
  }

  /** A third of the units enter late, and each is watched for a random time. */
  private static Sample sample(Law law, int count, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    double[] times = new double[count];
    double[] entries = new double[count];
    int[] nexts = new int[count];
    double median = law.quantile(0.5);
    for (int i = 0; i < count; i++) {
      entries[i] = i % 3 == 0 ? median * random.nextDouble() : 0;
      double life = entries[i] + law.after(entries[i]).sample(random);
      times[i] = Math.min(life, entries[i] + 5 * median * random.nextDouble());
      nexts[i] = times[i] < life ? -1 : 1;
    }
    return new Sample(times, nexts, entries);
  }

  /** From the law's own density and survival, which the fits do not use. */
  private static double logLikelihood(String text, Sample sample) {
    Law law = law(text);
    return IntStream.range(0, sample.nexts().length)
        .mapToDouble(
            i ->
                Math.log(
                    (sample.nexts()[i] < 0
                            ? law.survival(sample.durations()[i])
                            : law.density(sample.durations()[i]))
                        / law.survival(sample.entries()[i])))
        .sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "loglogistic; loglogistic(2.5, 6)",
        "shifted(2, weibull); shifted(2, weibull(0.8, 4))",
        "shifted(weibull); shifted(20, weibull(2.5, 9))",
        "shifted(gamma); shifted(20, gamma(4, 2))",
        "shifted(lognormal); shifted(20, lognormal(1, 0.6))",
        "truncated(lognormal, min=1, max=12); truncated(lognormal(1.5, 0.7), 1, 12)",
        "truncated(exponential, max=3); truncated(exponential(rate=1), max=3)"
      })
  void theWrittenLawIsTheMaximumOfTheLikelihood(String family, String truth) {
    Sample sample = sample(law(truth), 400, 1);
    StateFit fit = fit(family, sample);
    double best = logLikelihood(fit.branch(0).formula(fit.parameters(0)), sample);
    assertTrue(fit.isClear());
    assertClose(best, fit.logLikelihood(), 1e-8);
    assertTrue(best > logLikelihood(truth, sample));
    for (int i = 0; i < 2 * fit.parameters(0).length; i++) {
      double[] moved = fit.parameters(0);
      moved[i / 2] *= i % 2 == 0 ? 1.0002 : 0.9998;
      assertTrue(best > logLikelihood(fit.branch(0).formula(moved), sample));
    }
  }

  /** The scale is the shortest complete time, and the shape is 3 / ln(2 × 4 × 8 / 2). */
  @Test
  void theParetoFitHasItsClosedForm() {
    StateFit fit =
        fit(
            "pareto",
            new Sample(
                new double[] {1, 2, 4, 8, 16},
                new int[] {-1, 1, 1, -1, 1},
                new double[] {0, 0, 0, 0, 4}));
    assertEquals(2, fit.parameters(0)[1]);
    assertClose(3 / Math.log(32), fit.parameters(0)[0], 1e-9);
    assertEquals(Double.POSITIVE_INFINITY, fit.summary(0.95).meanHoldingTime().value());
    assertClose(4 - 2 * fit.logLikelihood(), fit.aic(), 1e-12);
  }

  /** Of 300 intervals at 90%, 270 should hold the truth, with a deviation of 5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"pareto; pareto(2.5, 3)", "shifted(exponential); shifted(3, exponential(rate=1))"})
  void theIntervalOfAnEdgeCoversIt(String family, String truth) {
    Law law = law(truth);
    long covered =
        IntStream.range(0, 300)
            .mapToObj(
                seed -> fit(family, sample(law, 30, seed)).summary(0.9).parameters().get(0).get(1))
            .filter(edge -> edge.lower() <= 3 && 3 <= edge.upper())
            .count();
    assertEquals(270, covered, 15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "shifted(weibull); the shift must be given",
        "shifted(3, weibull); not above the shift",
        "truncated(gamma, max=3); does not allow",
        "truncated(gamma, 3); bounds by name"
      })
  void whatCannotBeFittedSaysWhy(String family, String cause) {
    Sample sample = sample(law("shifted(2, weibull(0.6, 4))"), 100, 1);
    assertSays(
        assertThrows(IllegalArgumentException.class, () -> fit(family, sample)).getMessage(),
        cause);
  }
}
