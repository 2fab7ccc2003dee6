package org.sojourn.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/** Times two pieces of work in turn, so that both meet the same load on the machine. */
record Comparison(String title, double target, int warmUps, int rounds) {
  /** Work to be timed. */
  interface Work {
    void run() throws IOException, InterruptedException;
  }

  /** Prints the medians, and the ratio of ours to the reference. */
  void print(Work ours, Work reference) throws IOException, InterruptedException {
    double[][] times = new double[2][rounds];
    for (int round = -warmUps; round < rounds; round++) {
      for (int side = 0; side < 2; side++) {
        long start = System.nanoTime();
        (side == 0 ? ours : reference).run();
        times[side][Math.max(0, round)] = (System.nanoTime() - start) / 1e6;
      }
    }
    double[] medians =
        Arrays.stream(times)
            .mapToDouble(
                side -> Arrays.stream(side).sorted().skip(rounds / 2).findFirst().orElseThrow())
            .toArray();
    double ratio = medians[0] / medians[1];
    System.out.printf(
        Locale.ROOT,
        "%-62s %8.1f ms / %7.1f ms = %5.2f  (at most %.0f: %s)%n",
        title,
        medians[0],
        medians[1],
        ratio,
        target,
        ratio <= target ? "met" : "MISSED");
  }
}
