package org.sojourn.tests.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Logs.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Value;
import org.sojourn.model.Study;
import org.sojourn.tests.support.Fixtures;
import org.sojourn.tests.support.Logs;

/** Markov processes that are seen only at visits. */
class PanelTest {
  private static Logs.Estimated panel(String log, String... options) {
    return estimate(
        log,
        Stream.concat(Stream.of("method", "panel"), Stream.of(options)).toArray(String[]::new));
  }

  /**
   * After the time t, two states with the rates a and b have changed by a / (a + b) (1 − exp(−(a +
   * b) t)).
   */
  @Test
  void twoStatesAtEqualGapsHaveAClosedForm() {
    Logs.Estimated found =
        panel("from,to,days,count\nup,up,2,80\nup,down,2,20\ndown,up,2,30\ndown,down,2,70");
    double sum = -Math.log(1 - 0.2 - 0.3) / 2;
    assertClose(0.4 * sum, found.value("rate", "up->down").number(), 1e-8);
    assertClose(0.6 * sum, found.value("rate", "down->up").number(), 1e-8);
    assertClose(0.6, Fixtures.ask(found.study(), "probability(up)"), 1e-8);
  }

  /** With every failure dated, the rate is d / T, and its logarithm has the variance 1 / d. */
  @Test
  void datedEntriesGiveTheUsualEstimateAndInterval() {
    Value.Numeric rate =
        panel(
                "unit,time (h),state\nA,0,ok\nA,5,ok\nA,8,dead\nB,0,ok\nB,12,dead\nC,0,ok\nC,20,censored",
                "exact-entry",
                "dead")
            .value("rate", "ok->dead");
    assertClose(2 / 40.0, rate.number(), 1e-8);
    assertClose(2 / 40.0 * Math.exp(1.959963985 / Math.sqrt(2)), rate.upper(), 1e-6);
  }

  @Test
  void anArcThatTheDataDoNotNeedGetsTheRateZero() {
    Logs.Estimated found =
        panel("from,to,days,count\na,a,1,50\na,b,1,30\na,c,1,1\nb,b,1,40\nb,c,1,40");
    assertEquals(0, found.value("rate", "a->c").number());
    assertSays(found.warnings(), "explained best without it");
    assertClose(
        found.value("mean-holding-time", "a").number()
            + found.value("mean-holding-time", "b").number(),
        Fixtures.ask(found.study(), "mean_time_to(c)"),
        1e-8);
  }

  @Test
  void aChangeThatTheArcsForbidIsRefused() {
    assertRefused(
        () -> panel("time,state\n0,a\n1,b\n2,a", "arcs", "a->b"),
        "found in 'b' here and then in 'a'",
        "--arcs");
  }

  @Test
  void visitsTooFarApartToTellTheRatesAreWarnedOf() {
    assertTrue(
        panel("from,to,days,count\na,a,1,40\na,b,1,60\nb,a,1,60\nb,b,1,40")
            .warnings()
            .matches("(?s).*(hardly limit|no clear maximum).*"));
  }

  @Test
  void theStudyGivesTheArcs() {
    Study study = Fixtures.read("from,to,probability,time\na,b,1,5\nb,c,1,5");
    Logs.Estimated found =
        estimate(
            Fixtures.source("from,to,days,count\na,a,1,5\na,c,1,3\nb,b,1,4\nb,c,1,4"),
            Optional.of(Fixtures.processOf(study)),
            "method",
            "panel",
            "bootstrap",
            "20");
    assertEquals(List.of("a->b", "b->c"), Fixtures.subjects(found.result(), "rate"));
  }

  private record Visit(int from, int to, double gap) {}

  private static final int[][] ARCS = {{0, 1}, {1, 0}, {1, 2}, {0, 3}, {2, 3}, {2, 1}};

  /** By Taylor's series and squaring, which the product does not use. */
  private static double logLikelihood(double[] rates, List<Visit> visits, boolean dated) {
    DMatrixRMaj generator = new DMatrixRMaj(4, 4);
    for (int arc = 0; arc < rates.length; arc++) {
      generator.set(ARCS[arc][0], ARCS[arc][1], rates[arc]);
      generator.add(ARCS[arc][0], ARCS[arc][0], -rates[arc]);
    }
    Map<Double, DMatrixRMaj> known = new HashMap<>();
    return visits.stream()
        .mapToDouble(
            visit -> {
              DMatrixRMaj chances =
                  known.computeIfAbsent(visit.gap, gap -> exponential(generator, gap));
              return Math.log(
                  (dated && visit.to == 3 ? CommonOps_DDRM.mult(chances, generator, null) : chances)
                      .get(visit.from, visit.to));
            })
        .sum();
  }

  private static DMatrixRMaj exponential(DMatrixRMaj generator, double time) {
    DMatrixRMaj sum = CommonOps_DDRM.identity(4);
    for (int k = 12; k > 0; k--) {
      DMatrixRMaj next = CommonOps_DDRM.identity(4);
      CommonOps_DDRM.multAdd(time / (64 * k), generator, sum, next);
      sum = next;
    }
    for (int i = 0; i < 6; i++) {
      sum = CommonOps_DDRM.mult(sum, sum, null);
    }
    return sum;
  }

  private static Visit visit(double[] rates, boolean dated, SplittableRandom random) {
    int from = random.nextInt(3);
    double gap = random.nextInt(1, 9) / 4.0;
    int state = from;
    double time = 0;
    while (state != 3) {
      int here = state;
      double[] clocks =
          IntStream.range(0, rates.length)
              .mapToDouble(
                  arc ->
                      ARCS[arc][0] == here
                          ? random.nextExponential() / rates[arc]
                          : Double.POSITIVE_INFINITY)
              .toArray();
      int first =
          IntStream.range(0, rates.length)
              .boxed()
              .min(Comparator.comparingDouble(arc -> clocks[arc]))
              .orElseThrow();
      time += clocks[first];
      if (time > gap) {
        break;
      }
      state = ARCS[first][1];
    }
    return new Visit(from, state, dated && state == 3 ? time : gap);
  }

  @Property(tries = 8, seed = "20")
  void theFitIsAMaximumOfAnIndependentLikelihood(@ForAll long seed, @ForAll boolean dated) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] truth = random.doubles(ARCS.length, 0.2, 0.8).toArray();
    List<Visit> visits = Stream.generate(() -> visit(truth, dated, random)).limit(400).toList();
    Logs.Estimated found =
        panel(
            visits.stream()
                .map(visit -> visit.from + "," + visit.to + "," + visit.gap)
                .collect(Collectors.joining("\n", "from,to,hours\n", "")),
            "arcs",
            "0<->1<->2->3, 0->3",
            "exact-entry",
            dated ? "3" : "");
    double[] best =
        Arrays.stream(ARCS)
            .mapToDouble(arc -> found.value("rate", arc[0] + "->" + arc[1]).number())
            .toArray();
    double height = logLikelihood(best, visits, dated);
    assertClose(height, found.value("log-likelihood", "").number(), 1e-10);
    for (int i = 0; i < 2 * best.length; i++) {
      double[] moved = best.clone();
      moved[i / 2] *= i % 2 == 0 ? 1.001 : 0.999;
      assertTrue(logLikelihood(moved, visits, dated) < height);
    }
  }
}
