package org.sojourn.core.dynamics;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.math.Digits;
import org.sojourn.math.Parallel;
import org.sojourn.math.simulation.Experiment;
import org.sojourn.model.Model;

/** The options of a simulation, and the rule for when it has run enough. */
public record Sampling(Request request) {
  /** How many runs to make. */
  public static final Option<Integer> RUNS =
      Option.whole(
          "runs",
          "How many runs to make; by default as many as the precision needs.",
          1,
          Integer.MAX_VALUE);

  /** How narrow intervals should get. */
  public static final Option<Double> PRECISION =
      Option.between(
              "precision",
              "Run until each probability's interval reaches no further than this from it.",
              1e-6,
              0.5)
          .orElse("0.0005");

  /** How many threads to use. */
  public static final Option<Integer> THREADS =
      Option.whole(
          "threads",
          "How many threads to use; by default one for each core. The result is the same.",
          1,
          1024);

  private static final int MOST_SUMS = 250_000;
  private static final int LEAST_RUNS = 16_384;

  /** The seed. */
  public long seed() {
    return request.arguments().get(Options.SEED);
  }

  /** The level of the intervals. */
  public double confidence() {
    return request.arguments().get(Options.CONFIDENCE);
  }

  /** An experiment with no runs yet. */
  public Experiment start(long width, Supplier<Experiment.Trial> trials) {
    if (width > MOST_SUMS) {
      throw new StudyException(
          request.model(Model.class),
          "simulating it needs " + width + " sums, more than the limit of " + MOST_SUMS,
          "Ask for fewer times.");
    }
    return new Experiment(
        seed(),
        request.arguments().find(THREADS).orElseGet(Parallel::cores),
        (int) width,
        trials,
        request.evaluation().progress());
  }

  /**
   * Makes the runs that were asked for, or else runs until the precision is met.
   *
   * @param mostSteps about a minute's work, after which the precision is given up
   * @param reach how far the widest interval now reaches from its estimate; NaN if one is missing
   */
  public void complete(Experiment experiment, double mostSteps, DoubleSupplier reach) {
    complete(experiment, LEAST_RUNS, mostSteps, reach);
  }

  /** The same, for runs of which fewer give a sound interval. */
  public void complete(
      Experiment experiment, int leastRuns, double mostSteps, DoubleSupplier reach) {
    Optional<Integer> fixed = request.arguments().find(RUNS);
    experiment.extendTo(Math.max(experiment.runs(), fixed.orElse(Experiment.LANES)));
    double precision = request.arguments().get(PRECISION);
    while (fixed.isEmpty()) {
      double runs = experiment.runs();
      double excess = reach.getAsDouble() / precision;
      if (excess <= 1 && runs >= leastRuns) {
        return;
      }
      double needed =
          runs < leastRuns
              ? leastRuns
              : Double.isNaN(excess) ? 4 * runs : runs * Math.min(64, 1.1 * excess * excess);
      long wanted =
          Experiment.LANES
              * (long)
                  Math.ceil(
                      Math.min(needed, runs * mostSteps / experiment.steps()) / Experiment.LANES);
      if (wanted < 1.05 * runs) {
        if (!(excess <= 1)) {
          request
              .evaluation()
              .warnings()
              .warning(
                  request.model(Model.class),
                  "the simulation stopped at its limit of work, short of the precision "
                      + Digits.plain(precision),
                  "Give --runs to make more runs.");
        }
        return;
      }
      experiment.extendTo(wanted);
    }
  }

  /** Says how the numbers came about, given the word for the runs. */
  public String note(Experiment experiment, String runs) {
    return "Simulated: "
        + experiment.runs()
        + " "
        + runs
        + " with seed "
        + seed()
        + ", and "
        + Digits.plain(100 * confidence())
        + "% confidence intervals.";
  }
}
