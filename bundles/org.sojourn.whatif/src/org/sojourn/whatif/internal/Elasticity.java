package org.sojourn.whatif.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Value;
import org.sojourn.math.simulation.Interval;
import org.sojourn.model.Measure;
import org.sojourn.model.Parameter;

/**
 * The relative change of a measure per relative change of one parameter, by differences. Whatever
 * is defined through the parameter follows it.
 */
final class Elasticity {
  private static final double[] STEPS = {1e-3, 1e-5};
  private static final double NOISE = 1e-13;
  private static final double SIMULATED_STEP = 0.1;
  private static final int SEEDS = 5;

  private static final double CONFIDENCE = 0.95;

  private final Trials trials;
  private final Parameter parameter;
  private final Measure measure;
  private final double value;
  private final double level;
  private final Map<Double, Double> changes = new HashMap<>(Map.of(0.0, 0.0));
  private boolean stepwise;

  /** The level is the measure's value as things stand, which is finite and not 0. */
  Elasticity(Evaluation base, Parameter parameter, Measure measure, double level) {
    trials = new Trials(base, "Differentiating");
    this.parameter = parameter;
    this.measure = measure;
    this.level = level;
    value = base.value(parameter);
  }

  Trials trials() {
    return trials;
  }

  /** Whether the parameter could only be changed by a whole step. */
  boolean isStepwise() {
    return stepwise;
  }

  /** Nothing if every change makes the study invalid. */
  Optional<Value> solved() {
    if (value == 0) {
      return Optional.of(Value.of(0));
    }
    for (double step : STEPS) {
      for (int side : new int[] {0, 1, -1}) {
        double coarse = slope(side, step);
        double fine = Double.isNaN(coarse) ? coarse : slope(side, step / 2);
        if (Double.isFinite(fine)) {
          // Richardson's extrapolation, of a rule of the second order.
          double best = fine + (fine - coarse) / 3;
          double error = Math.abs(fine - coarse) + NOISE / step + (side == 0 ? kink(step) : 0);
          return Optional.of(
              Math.abs(best) <= NOISE / step && error <= 2 * NOISE / step
                  ? Value.of(0)
                  : new Value.Numeric(best, best - error, best + error, false));
        }
      }
    }
    stepwise = true;
    return DoubleStream.of(1, -1)
        .map(whole -> change(whole / value, value + whole) * value / whole)
        .filter(Double::isFinite)
        .mapToObj(Value::of)
        .findFirst();
  }

  /**
   * For a simulated measure: over a wide step, with the same seed on both sides, and the interval
   * from several seeds.
   */
  Optional<Value> simulated(long seed) {
    if (value == 0) {
      return Optional.of(Value.of(0));
    }
    for (double[] ends :
        new double[][] {
          {value * (1 - SIMULATED_STEP), value * (1 + SIMULATED_STEP)},
          {value * (1 - SIMULATED_STEP), value},
          {value, value + 1}
        }) {
      double[] slopes =
          LongStream.range(seed, seed + SEEDS)
              .mapToDouble(
                  own ->
                      (seeded(ends[1], own) - seeded(ends[0], own))
                          / level
                          * value
                          / (ends[1] - ends[0]))
              .takeWhile(Double::isFinite)
              .toArray();
      if (slopes.length == SEEDS) {
        stepwise = ends[0] == value;
        double mean = Arrays.stream(slopes).average().orElseThrow();
        Interval found =
            Interval.jackknife(
                mean,
                Arrays.stream(slopes).map(slope -> (SEEDS * mean - slope) / (SEEDS - 1)).toArray(),
                CONFIDENCE);
        return Optional.of(new Value.Numeric(mean, found.lower(), found.upper()));
      }
    }
    return Optional.empty();
  }

  private double seeded(double at, long seed) {
    return trials
        .attempt(
            0,
            Map.of(parameter, at),
            evaluation -> evaluation.with(Options.SEED.name(), String.valueOf(seed)).value(measure))
        .orElse(Double.NaN);
  }

  /** Central for the side 0, and else from that side alone. */
  private double slope(int side, double step) {
    return side == 0
        ? (change(step) - change(-step)) / (2 * step)
        : side * (4 * change(side * step) - change(2 * side * step)) / (2 * step);
  }

  /** Half the gap between the slopes on the two sides, if it does not close as the step shrinks. */
  private double kink(double step) {
    double coarse = Math.abs(change(step) + change(-step)) / step;
    double fine = Math.abs(change(step / 2) + change(-step / 2)) / (step / 2);
    return fine > 0.75 * coarse ? fine / 2 : 0;
  }

  private double change(double share) {
    return change(share, value * (1 + share));
  }

  private double change(double share, double at) {
    return changes.computeIfAbsent(
        share,
        any ->
            trials
                .attempt(
                    changes.size(),
                    Map.of(parameter, at),
                    evaluation -> (evaluation.value(measure) - level) / level)
                .orElse(Double.NaN));
  }
}
