package org.sojourn.math.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.linear.Vectors;
import org.sojourn.math.time.TransientDistribution.Errors;

/**
 * Follows a Markov process through time. It starts by {@link Uniformisation}. If far more steps lie
 * ahead, it goes on by {@link KrylovStretch}es, each several times as long as all before it. It
 * ends as soon as {@link LimitDetection} allows. So the cost grows with the logarithm of the
 * horizon, and not at all past the limit.
 *
 * <p>The error is kept as a share of each probability plus a rest, which is summed over the states.
 * Later time enlarges neither, so those of the stretches add up.
 */
final class MarkovTransient {
  /** A stretch costs about as much as so many steps, and is not made for fewer. */
  private static final double STRETCH_STEPS = 10_000;

  /** So many visits to arcs take about a second. */
  private static final double QUICK_VISITS = 1e9;

  private static final double MOST_STEPS_AT_ONCE = 1e9;
  private static final double FIRST_STEPS = 2500;
  private static final double GROWTH = 8;

  /** A stretch may cost large probabilities this much, so that small ones keep their digits. */
  private static final double MOST_RELATIVE = 1e-7;

  private final MarkovGenerator generator;
  private final Uniformisation uniformisation;
  private final LimitDetection detection;
  private final double[] initial;
  private final double[] times;
  private final double tolerance;
  private final double mostVisits;
  private final Progress progress;

  private double[] probabilities;
  private double[] spent;
  private double now;
  private Errors errors = new Errors(0, 0, 0);
  private double largestError;
  private boolean isAtLimit;

  /** Those of the last stretch; null before the first. */
  private double[] scales;

  /** The number of the next time to be read. */
  private int next;

  private long steps;
  private long nextLook = 100;

  /** It gives up rather than uniformise for more than so many visits to arcs. */
  MarkovTransient(
      MarkovRenewalProcess process,
      Chain rates,
      double[] times,
      double tolerance,
      double mostVisits,
      Progress progress) {
    this.times = times;
    this.tolerance = tolerance;
    this.mostVisits = mostVisits;
    this.progress = progress;
    generator = new MarkovGenerator(rates, process.elimination(progress));
    uniformisation = new Uniformisation(generator);
    detection = new LimitDetection(() -> LimitingDistribution.of(process, progress), tolerance);
    initial = process.initial();
    probabilities = initial.clone();
    generator.elimination().flush(probabilities);
    spent = new double[initial.length];
  }

  /** About how many steps uniformisation alone would take. */
  double plainSteps() {
    return uniformisation.steps(times);
  }

  /** The name of what it has used, for a reader. */
  String method() {
    return scales != null ? "uniformisation and a Krylov method" : "uniformisation";
  }

  /**
   * Returns the largest error.
   *
   * @throws NumericalException with a clause that says why the tolerance is out of reach
   */
  double solve(Consumer<TransientDistribution> reader) {
    double clock = uniformisation.clock();
    double lead = Math.max(FIRST_STEPS, Math.min(1e5, QUICK_VISITS / 2 / cost())) / clock;
    stepTo(isFar(lead) ? lead : horizon(), reader);
    double growth = GROWTH;
    while (next < times.length) {
      double end = Math.min(horizon(), Math.max(growth * now, now + STRETCH_STEPS / clock));
      if (!isFar(now) || !KrylovStretch.fits(generator.rates())) {
        requireStepsInReach();
        stepTo(horizon(), reader);
      } else if (!stretchTo(end, reader)) {
        growth = Math.sqrt(end / now);
        if (growth < 1.5 || (end - now) * clock < 2 * STRETCH_STEPS) {
          requireStepsInReach();
          stepTo(Math.min(horizon(), GROWTH * now), reader);
          growth = 2;
        }
      }
    }
    return largestError;
  }

  private double horizon() {
    return times[times.length - 1];
  }

  /** The cost of a step, in visits to arcs. */
  private double cost() {
    return generator.rates().arcCount() + 2.0 * generator.size();
  }

  /** Whether the horizon is too far from a time to step there. */
  private boolean isFar(double time) {
    double left = (horizon() - time) * uniformisation.clock();
    return !isAtLimit
        && (left > 2 * STRETCH_STEPS && left * cost() > QUICK_VISITS
            || errorAfter(left) > tolerance);
  }

  private double errorAfter(double moreSteps) {
    return errors.absolute() + errors.relative() + moreSteps * Uniformisation.ROUNDING;
  }

  private void requireStepsInReach() {
    double left = isAtLimit ? 0 : (horizon() - now) * uniformisation.clock();
    if (errorAfter(left) > tolerance) {
      throw new NumericalException(
          "rounding alone may cause an error of " + Digits.above(errorAfter(left)));
    }
    if (left * cost() > mostVisits) {
      throw new NumericalException(
          "it would take "
              + Digits.trimmed(left, 2)
              + " steps over "
              + generator.size()
              + " states"
              + (KrylovStretch.fits(generator.rates())
                  ? ""
                  : ", and the method for stiff chains needs more memory, as with JAVA_OPTS=-Xmx8g"));
    }
  }

  /** Uniformises up to a time, and reads the times on the way. */
  private void stepTo(double end, Consumer<TransientDistribution> reader) {
    while (next < times.length && (now < end || isAtLimit || times[next] <= now)) {
      if (times[next] <= now) {
        read(reader);
      } else if (isAtLimit) {
        probabilities = detection.limit();
        Vectors.add(spent, times[next] - now, probabilities);
        now = times[next];
      } else {
        double reach = now + MOST_STEPS_AT_ONCE / uniformisation.clock();
        advance(Math.min(Math.min(end, times[next]), reach));
      }
    }
  }

  private void advance(double to) {
    long before = steps;
    Errors known = errors;
    uniformisation.advance(
        probabilities,
        spent,
        to - now,
        (chain, done) -> {
          double time = now + (to - now) * done;
          report(time);
          if (++steps < nextLook) {
            return Optional.empty();
          }
          nextLook += nextLook / 16;
          double left = (horizon() - time) * uniformisation.clock();
          errors = afterSteps(known, steps - before);
          return left > steps && left * cost() > QUICK_VISITS / 20 && reachesLimit(chain)
              ? Optional.of(detection.limit())
              : Optional.empty();
        });
    errors = isAtLimit ? errors : afterSteps(known, steps - before);
    now = to;
  }

  private static Errors afterSteps(Errors known, long count) {
    return new Errors(
        known.absolute() + 100 * Uniformisation.NEGLIGIBLE,
        known.relative() + count * Uniformisation.ROUNDING,
        0);
  }

  private boolean reachesLimit(double[] distribution) {
    Optional<Errors> lasting = detection.test(distribution, errors);
    errors = lasting.orElse(errors);
    isAtLimit = lasting.isPresent();
    return isAtLimit;
  }

  /** Goes up to a time in one stretch, unless that uses more than its share of the tolerance. */
  private boolean stretchTo(double end, Consumer<TransientDistribution> reader) {
    Optional<KrylovStretch> stretch;
    try {
      stretch =
          KrylovStretch.of(
              generator,
              probabilities,
              scales == null ? probabilities : scales,
              end - now,
              () -> report(now));
    } catch (NumericalException outOfReach) {
      return false;
    }
    // Rounding grows with the time, so a long stretch gets more.
    double allowed = (tolerance - errorAfter(0)) * (0.08 + 0.9 * (end - now) / (horizon() - now));
    double spare = allowed - stretch.map(any -> Arrays.stream(any.errors()).sum()).orElse(1.0);
    if (!(spare >= 0)) {
      return false;
    }
    Errors known = errors;
    double[] spentBefore = spent;
    double start = now;
    while (now < end) {
      now = Math.min(end, times[next]);
      ProjectedGenerator.Point point = stretch.get().at(now - start);
      probabilities = point.value();
      spent = Vectors.plus(spentBefore, 1, point.integral());
      Errors added = split(stretch.get().errors(), spare);
      errors =
          new Errors(known.absolute() + added.absolute(), known.relative() + added.relative(), 0);
      while (next < times.length && times[next] <= now) {
        read(reader);
      }
      report(now);
    }
    scales = stretch.get().scales();
    if (next < times.length) {
      reachesLimit(probabilities);
    }
    return true;
  }

  /** Covers the error of each state by a share of its probability, as far as that may go. */
  private Errors split(double[] byState, double mostRelative) {
    double most = Math.min(mostRelative, MOST_RELATIVE);
    double relative = 0;
    double absolute = 0;
    for (int state = 0; state < byState.length; state++) {
      double least = Math.min(probabilities[state], spent[state] / now);
      if (byState[state] > most * least) {
        relative = most;
        absolute += byState[state] - most * least;
      } else if (least > 0) {
        relative = Math.max(relative, byState[state] / least);
      }
    }
    return new Errors(absolute, relative, 0);
  }

  private void report(double time) {
    progress.report("Stepping through time", time / horizon());
  }

  private void read(Consumer<TransientDistribution> reader) {
    largestError = Math.max(largestError, errorAfter(0));
    reader.accept(distribution(times[next++]));
  }

  private TransientDistribution distribution(double time) {
    // What is worked out on demand must not see the later steps.
    double[] spentNow = spent.clone();
    double[] probabilitiesNow = probabilities.clone();
    IntToDoubleFunction visits =
        lazily(
            () ->
                generator
                    .elimination()
                    .visits(Vectors.plus(initial, 1, generator.inflows(spentNow))));
    IntToDoubleFunction entering =
        lazily(
            () -> {
              double[] densities = generator.inflows(probabilitiesNow);
              generator.elimination().flush(densities);
              return densities;
            });
    return new TransientDistribution(
        time,
        probabilities,
        spent,
        (state, arc) ->
            (generator.elimination().holds(state) ? visits.applyAsDouble(state) : spentNow[state])
                * generator.rates().weight(arc),
        entering,
        new Errors(
            errors.absolute(), errors.relative(), errors.absolute() * uniformisation.clock()));
  }

  private static IntToDoubleFunction lazily(Supplier<double[]> maker) {
    List<double[]> made = new ArrayList<>();
    return state -> {
      if (made.isEmpty()) {
        made.add(maker.get());
      }
      return made.get(0)[state];
    };
  }
}
