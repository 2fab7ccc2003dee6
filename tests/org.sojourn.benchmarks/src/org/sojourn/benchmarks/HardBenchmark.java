package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Small models that are hard to solve, each as a whole command in a 1 GB heap, beside {@code
 * analyze} on the port example. A wrong or missing answer misses the target.
 */
public final class HardBenchmark {
  private static final double TARGET = 10;
  private static final String HEAP = "-Xmx1g";

  private final Path models;
  private final String sojourn;
  private final Outcome reference;

  private HardBenchmark(String checkout, String sojourn) throws IOException, InterruptedException {
    this.sojourn = sojourn;
    models = Path.of(checkout, "tests/org.sojourn.benchmarks/models");
    String port = checkout + "/examples/port-manoeuvres.sojourn";
    reference = Outcome.ofSojourn(5, HEAP, sojourn, List.of("analyze", port));
  }

  /** Takes the checkout, a scratch folder and the product's launcher. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    HardBenchmark hard = new HardBenchmark(arguments[0], arguments[2]);
    // A product of truncated geometric laws.
    hard.run("steady-state five-time-scales.sojourn", "mean-tokens,frames,", 0.9448818897638);
    // Solved directly, level by level.
    hard.run("steady-state port-ten-cranes.sojourn", "mean-tokens,ships,", 5.242066034594);
    // The closed form of one component.
    hard.run(
        "transient twelve-components.sojourn --times 8766,87660",
        "mean-tokens,cable1,87660",
        0.6284963725822);
    // By inversion of the closed form of the Laplace transform.
    hard.run(
        "transient daily-inspection.csv --times 8759.75,8766,87660",
        "state-probability,operating,87660",
        0.9789779860247);
    // From the chain at departures.
    hard.run("steady-state lognormal-berth.sojourn", "mean-tokens,ships,", 8.236384216815);
    // By exact convolution on the grid of the recorded times.
    hard.run(
        "transient three-hundred-repairs.csv --times 10,100,1000",
        "state-probability,up,1000",
        0.9502630775248);
    // One integral over the product of the three laws.
    hard.run("analyze three-weibull-pumps.sojourn", "mean_life,,", 6645.209760784);
  }

  private void run(String line, String row, double truth) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(line.split(" ")));
    arguments.set(1, models.resolve(arguments.get(1)).toString());
    Outcome outcome = Outcome.ofSojourn(1, HEAP, sojourn, arguments);
    double error = Math.abs(outcome.row(row) / truth - 1);
    double ratio = outcome.seconds() / reference.seconds();
    System.out.printf(
        Locale.ROOT,
        "%-58s %6.2f s, %4.0f MB, error %7.1e; analyze %.2f s: %5.1f times as long (target %.0f: %s)%n",
        line,
        outcome.seconds(),
        outcome.megabytes(),
        error,
        reference.seconds(),
        ratio,
        TARGET,
        Outcome.verdict(ratio <= TARGET && error <= 2e-6));
  }
}
