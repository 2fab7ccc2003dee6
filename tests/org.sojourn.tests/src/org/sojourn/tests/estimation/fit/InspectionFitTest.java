package org.sojourn.tests.estimation.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Logs.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.LogLogistic;
import org.sojourn.math.law.Lognormal;
import org.sojourn.math.law.Pareto;
import org.sojourn.math.law.Shifted;
import org.sojourn.math.law.Truncated;
import org.sojourn.math.law.Weibull;
import org.sojourn.tests.support.Fixtures;
import org.sojourn.tests.support.Logs;

/** Lifetimes that are known only between two inspections. */
class InspectionFitTest {
  /** Checked every 10 hours up to 60, with a few ends that were seen as they came. */
  private static double[][] inspected(Law law, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(
            () -> {
              double life = law.sample(random);
              double offset = random.nextInt(10);
              double after = Math.floor((life - offset) / 10) * 10 + offset;
              return after >= 50
                  ? new double[] {50 + offset, Double.POSITIVE_INFINITY}
                  : new double[] {Math.max(0, after), after + 10};
            })
        .limit(300)
        .toArray(double[][]::new);
  }

  private static String log(double[][] rows) {
    return Arrays.stream(rows)
        .map(row -> row[0] + "," + (Double.isFinite(row[1]) ? row[1] : ""))
        .collect(Collectors.joining("\n", "lower (h),upper (h)\n", ""));
  }

  private static double logLikelihood(Law law, double[][] rows) {
    return Arrays.stream(rows)
        .mapToDouble(
            row ->
                Math.log(
                    law.survival(row[0]) - (Double.isFinite(row[1]) ? law.survival(row[1]) : 0)))
        .sum();
  }

  private record Kind(
      String law, List<String> names, double[] truth, Function<double[], Law> maker) {}

  static Stream<Kind> kinds() {
    return Stream.of(
        new Kind(
            "weibull",
            List.of("shape", "scale"),
            new double[] {2, 35},
            p -> new Weibull(p[0], p[1])),
        new Kind(
            "lognormal",
            List.of("mu", "sigma"),
            new double[] {3.2, 0.7},
            p -> new Lognormal(p[0], p[1])),
        new Kind(
            "loglogistic",
            List.of("shape", "scale"),
            new double[] {3, 25},
            p -> new LogLogistic(p[0], p[1])),
        new Kind(
            "pareto",
            List.of("shape", "scale"),
            new double[] {2, 14.5},
            p -> new Pareto(p[0], p[1])),
        new Kind(
            "shifted(exponential)",
            List.of("rate", "by"),
            new double[] {0.05, 12.5},
            p -> Shifted.of(p[1], new Exponential(p[0]))),
        new Kind(
            "shifted(weibull)",
            List.of("shape", "scale", "by"),
            new double[] {2, 20, 15},
            p -> Shifted.of(p[2], new Weibull(p[0], p[1]))),
        new Kind(
            "truncated(weibull, max=45)",
            List.of("shape", "scale"),
            new double[] {2, 30},
            p -> Truncated.of(new Weibull(p[0], p[1]), 0, 45)));
  }

  /** The likelihood is worked out here from the laws themselves. */
  @ParameterizedTest
  @MethodSource("kinds")
  void theFitIsAMaximumOfTheLikelihood(Kind kind) {
    double[][] rows = inspected(kind.maker.apply(kind.truth), 7);
    Logs.Estimated found = estimate(log(rows), "law", kind.law);
    double[] best =
        kind.names.stream()
            .mapToDouble(name -> found.value(name, "working->failed").number())
            .toArray();
    double height = logLikelihood(kind.maker.apply(best), rows);
    assertClose(height, found.value("log-likelihood", "").number(), 1e-9);
    assertTrue(height >= logLikelihood(kind.maker.apply(kind.truth), rows));
    for (int i = 0; i < 2 * best.length; i++) {
      double[] moved = best.clone();
      moved[i / 2] *= i % 2 == 0 ? 1.001 : 0.999;
      assertTrue(logLikelihood(kind.maker.apply(moved), rows) < height, kind.names.get(i / 2));
    }
  }

  /** With one inspection the likelihood is binomial: exp(-10 rate) = 3 / 4. */
  @Test
  void oneInspectionGivesARateAndNoShape() {
    Logs.Estimated found =
        estimate("after (h),before (h),count\n0,10,5\n10,Inf,15", "law", "weibull");
    assertClose(-Math.log(0.75) / 10, found.value("rate", "working->failed").number(), 1e-7);
    assertSays(found.warnings(), "cannot tell the shape");
  }

  /** All units are seen at the same ages, where Turnbull's estimate is the life table. */
  @Test
  void theObservedCurveIsTheLifeTable() {
    Result found =
        estimate("after (h),before (h),count\n0,10,2\n10,,2\n10,20,3\n20,,3", "points", "3")
            .result();
    double[] curve =
        Fixtures.rowsOf(found, "observed-survival")
            .mapToDouble(row -> ((Value.Numeric) row.value()).number())
            .toArray();
    assertClose(0.8, curve[1], 1e-6);
    assertClose(0.4, curve[2], 1e-6);
  }

  @Test
  void datesOfInspectionsCountFromTheStart() {
    Logs.Estimated found =
        estimate(
            "fitted,last ok,found failed\n2024-01-01,,2024-01-11\n2024-02-01,2024-02-11,",
            "start",
            "fitted",
            "time-unit",
            "day");
    assertClose(Math.log(2) / 10, found.value("rate", "working->failed").number(), 1e-7);
  }

  @Test
  void aCountMayHaveAnExponentButMustBeANumber() {
    assertEquals(
        100, estimate("after,before,count\n0,9,1e+02\n9,,7").value("complete", "working").number());
    assertRefused(
        () -> estimate("after,before,count\n0,9,n/a\n9,,7"), "'n/a'", "not a whole number");
  }

  @Test
  void boundsInTheWrongOrderAreRefused() {
    assertRefused(() -> estimate("after,before\n5,9\n8,3"), "not between 0 and");
  }

  @Test
  void failuresThatAllCameBeforeTheFirstInspectionAreRefused() {
    assertRefused(() -> estimate("after,before\n0,9\n0,3"), "ended by the first inspection");
  }
}
