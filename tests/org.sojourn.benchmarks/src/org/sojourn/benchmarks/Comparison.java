package org.sojourn.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.sojourn.math.Digits;

/** Times two pieces of work in turn, so that both meet the same load on the machine. */
record Comparison(String title, double target, int warmUps, int rounds) {
  /** Work to be timed. */
  interface Work {
    void run() throws IOException, InterruptedException;
  }

  /**
   * Prints the medians, and the ratio of ours to the reference, which should be at most the target.
   */
  void print(Work ours, Work reference) throws IOException, InterruptedException {
    double[][] times = new double[2][rounds];
    for (int round = -warmUps; round < rounds; round++) {
      times[0][Math.max(0, round)] = time(ours);
      times[1][Math.max(0, round)] = time(reference);
    }
    print(title, median(times[0]), median(times[1]), target);
  }

  /**
   * The median time of work that is too quick to take turns with its reference, in milliseconds.
   */
  static double median(int warmUps, int rounds, Work work)
      throws IOException, InterruptedException {
    double[] times = new double[rounds];
    for (int round = -warmUps; round < rounds; round++) {
      times[Math.max(0, round)] = time(work);
    }
    return median(times);
  }

  /** A target below 1 is shown the other way round, as how many times as fast ours is. */
  static void print(String title, double ours, double reference, double target) {
    double ratio = ours / reference;
    System.out.printf(
        Locale.ROOT,
        "%-66s %9.2f ms, %9.2f ms: %7.2f times as %s (target %s: %s)%n",
        title,
        ours,
        reference,
        target < 1 ? 1 / ratio : ratio,
        target < 1 ? "fast" : "long",
        Digits.trimmed(target < 1 ? 1 / target : target, 3),
        ratio <= target ? "met" : "MISSED");
  }

  private static double time(Work work) throws IOException, InterruptedException {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().skip(times.length / 2).findFirst().orElseThrow();
  }
}
