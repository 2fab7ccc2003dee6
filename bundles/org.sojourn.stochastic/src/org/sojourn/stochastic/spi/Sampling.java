package org.sojourn.stochastic.spi;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Care;
import org.sojourn.math.Digits;
import org.sojourn.math.Parallel;
import org.sojourn.math.simulation.Experiment;
import org.sojourn.model.Model;

/** The options of a simulation, and the rule for when it has run enough. */
public record Sampling(Request request) {

  /** How narrow intervals should get. */
  public static final Option<Double> PRECISION =
      Option.between(
              "precision",
              "Run until each probability's interval reaches no further than this from it.",
              1e-6,
              0.5)
          .orElse("0.0005")
          .labelled("Half-width of the intervals");

  /** How many threads to use. */
  public static final Option<Integer> THREADS =
      Option.whole(
              "threads",
              "How many threads to use; by default one for each core. The result is the same.",
              1,
              1024)
          .rare();

  private static final int MOST_SUMS = 250_000;

  /** The runs that are made before an interval is believed. */
  public static final int LEAST_RUNS = 16_384;

  /** The minutes of work past which a simulation is refused, without and with a number of runs. */
  private static final int MOST_MINUTES = 5;

  private static final int MOST_ASKED_MINUTES = 600;

  /** A second look at a close decision gets this share of the usual work. */
  private static final double SECOND_LOOK = 0.25;

  /** A run is checked each time that it has taken so many steps. */
  private static final long CHECKED_STEPS = 1 << 22;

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

  /** The number of runs that the user has fixed. */
  public Optional<Integer> fixedRuns() {
    return request.arguments().find(Options.RUNS);
  }

  /** How many times the usual runs are wanted, as when a decision is close. */
  public int effort() {
    return Care.effort(request.evaluation());
  }

  /** How far the interval of a probability may reach from it. */
  public double precision() {
    return request.arguments().get(PRECISION) / Math.sqrt(effort());
  }

  /** The steps after which the precision is given up, given those of about a minute. */
  public double budget(double minute) {
    return effort() > 1 ? SECOND_LOOK * minute : minute;
  }

  /**
   * Makes the runs that were asked for, or else runs until the precision is met.
   *
   * @param minute the steps of about a minute's work
   * @param reach how far the widest interval now reaches from its estimate; NaN if one is missing
   */
  public void complete(Experiment experiment, double minute, DoubleSupplier reach) {
    complete(experiment, LEAST_RUNS, minute, reach);
  }

  /** The same, for runs of which fewer give a sound interval. */
  public void complete(Experiment experiment, int leastRuns, double minute, DoubleSupplier reach) {
    Optional<Integer> fixed = fixedRuns();
    experiment.extendTo(
        Math.max(experiment.runs(), Math.min(Experiment.LANES, fixed.orElse(Experiment.LANES))));
    if (fixed.isPresent()) {
      checkWork((double) experiment.steps() / experiment.runs(), minute);
      experiment.extendTo(Math.max(experiment.runs(), fixed.get()));
      return;
    }
    double least = (double) leastRuns * effort();
    while (true) {
      double runs = experiment.runs();
      double excess = reach.getAsDouble() / precision();
      if (excess <= 1 && runs >= least) {
        return;
      }
      double needed =
          runs < least
              ? least
              : Double.isNaN(excess) ? 4 * runs : runs * Math.min(64, 1.1 * excess * excess);
      double affordable = runs * budget(minute) / experiment.steps();
      long wanted =
          Experiment.LANES * (long) Math.ceil(Math.min(needed, affordable) / Experiment.LANES);
      if (wanted < 1.05 * runs) {
        if (!(excess <= 1)) {
          warnShort();
        }
        return;
      }
      experiment.extendTo(wanted);
    }
  }

  /** Warns that the work ran out before the precision was met. */
  public void warnShort() {
    request
        .evaluation()
        .warnings()
        .warning(
            request.model(Model.class),
            "the simulation stopped at its limit of work, short of the precision "
                + Digits.plain(precision()),
            "Give --runs to make more runs.");
  }

  /** Refuses a run to a time as soon as its pace shows that the runs would not end in reason. */
  public void checkPace(long steps, double now, double end, double minute) {
    if (steps > 0 && steps % CHECKED_STEPS == 0) {
      checkWork(steps * (end / now), minute);
    }
  }

  /** Refuses runs of so many steps each if they would not end in reason. */
  public void checkWork(double stepsPerRun, double minute) {
    Optional<Integer> fixed = fixedRuns();
    double limit = minute * (fixed.isPresent() ? MOST_ASKED_MINUTES : MOST_MINUTES);
    int runs = fixed.orElse(Experiment.LANES);
    if (stepsPerRun * runs > limit) {
      throw new StudyException(
          request.model(Model.class),
          "simulating it would take too long: "
              + runs
              + " runs of about "
              + Digits.trimmed(stepsPerRun, 1)
              + " steps each are more than the limit of "
              + Digits.trimmed(limit, 1)
              + " steps",
          "Ask for earlier --times or fewer --runs, or for the long run in place of a late time.");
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
