package org.sojourn.tests.stochastic.transients;

import static org.sojourn.tests.support.Fixtures.assertWithin;
import static org.sojourn.tests.support.Fixtures.bounded;
import static org.sojourn.tests.support.Fixtures.read;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Study;

/** Fixed and empirical laws, over many of their lengths. */
class LongHorizonTest {
  /**
   * A unit runs for an exponential time of the rate r, and is repaired in one of some equally
   * likely times. It is up at t after n repairs of the total length s with the chance Poisson(n; r
   * (t − s)).
   */
  @Test
  void anEmpiricalRepairAgreesWithASumOverItsValues() {
    int[] repairs = IntStream.range(0, 40).map(i -> 5 + i * i / 8).toArray();
    Study study =
        read(
            "from,to,time\nup,down,exponential(rate=0.2)\ndown,up,\"empirical("
                + Arrays.stream(repairs)
                    .mapToObj(tenths -> String.valueOf(tenths / 10.0))
                    .collect(Collectors.joining(", "))
                + ")\"");
    double[] totals = new double[301];
    totals[0] = 1;
    double up = 0;
    for (int n = 0; n <= 60; n++) {
      double[] next = new double[totals.length];
      for (int tenths = 0; tenths < totals.length; tenths++) {
        double mean = 0.2 * (30.05 - tenths / 10.0);
        up +=
            totals[tenths]
                * Math.exp(-mean)
                * IntStream.rangeClosed(1, n).mapToDouble(k -> mean / k).reduce(1, (a, b) -> a * b);
        for (int i = 0; i < repairs.length && tenths + repairs[i] < totals.length; i++) {
          next[tenths + repairs[i]] += totals[tenths] / repairs.length;
        }
      }
      totals = next;
    }
    assertWithin(up, bounded(study, "probability(up, at=30.05)"), 2e-6);
  }

  /**
   * Failures come at a constant rate while it runs, so by the renewal-reward theorem the share of
   * repair tends to 10 / (10 + 100 + 0.5 q / (1 − q)), with q the chance of lasting a run.
   */
  @Test
  void aDailyInspectionReachesItsLimitOverAThousandYears() {
    Study study =
        read(
            "from,to,time\nrun,check,deterministic(23.5)\nrun,repair,exponential(mean=100)\ncheck,run,deterministic(0.5)\nrepair,run,exponential(mean=10)");
    double lasts = Math.exp(-0.235);
    assertWithin(
        10 / (110 + 0.5 * lasts / (1 - lasts)),
        bounded(study, "probability(repair, at=8766000)"),
        2e-6);
  }
}
