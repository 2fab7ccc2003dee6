package org.sojourn.estimation.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.math.law.Law;
import org.sojourn.math.simulation.Interval;

/**
 * A family of two parameters with a shift that is estimated too, as in the Weibull law of three
 * parameters. The likelihood grows without bound as the shift nears the shortest holding time, so
 * the estimate is the local maximum before that, and is refused where there is none. The last
 * coordinate is the log-odds of the shift within that time; its derivative is a central difference.
 *
 * <p>Smith, "Maximum likelihood estimation in a class of nonregular cases", Biometrika 72(1), 1985.
 */
final class ThresholdFit extends DerivedFamily {
  private static final double STEP = 1e-4;

  /** Further out, the shift is 0 or the shortest time in all but its last digits. */
  private static final double FURTHEST = 20;

  private final double shortest;

  ThresholdFit(Family base, double shortest) {
    super(base);
    this.shortest = shortest;
  }

  @Override
  public Family allowing(Durations ended, Durations censored) {
    return new ThresholdFit(base, ended.shortest());
  }

  @Override
  public Family allowing(Durations exact, Brackets brackets, Durations censored) {
    return new ThresholdFit(base, brackets.earliestEnd(exact));
  }

  @Override
  public String name() {
    return "shifted(" + base.name() + ")";
  }

  @Override
  public List<String> names() {
    return Stream.concat(base.names().stream(), Stream.of("by")).toList();
  }

  @Override
  public String formula(double[] parameters) {
    return ShiftedFit.formula(parameters[2], base, parameters);
  }

  private double by(double odds) {
    return shortest / (1 + Math.exp(-odds));
  }

  private ShiftedFit shifted(double odds) {
    return new ShiftedFit(by(odds), base);
  }

  private static double[] own(double[] values) {
    return Arrays.copyOf(values, 2);
  }

  private static double[] with(double[] own, double last) {
    return new double[] {own[0], own[1], last};
  }

  /** The shift starts one deviation of the times before the shortest, or at half of it. */
  @Override
  public double[] start(double mean, double spread) {
    double gap =
        Math.min(shortest / 2, Math.max(1e-6 * shortest, Math.min(spread * mean, mean - shortest)));
    double odds = Math.log((shortest - gap) / gap);
    return with(shifted(odds).start(mean, spread), odds);
  }

  @Override
  public boolean admits(double[] at) {
    return Math.abs(at[2]) < FURTHEST && base.admits(own(at));
  }

  @Override
  public double[] parameters(double[] at) {
    return with(base.parameters(own(at)), by(at[2]));
  }

  @Override
  public Law law(double[] parameters) {
    return new ShiftedFit(parameters[2], base).law(own(parameters));
  }

  @Override
  public double[] information(double[] at) {
    return with(base.information(own(at)), 1);
  }

  @Override
  public double logDensity(double[] at, Durations ended, double[] slope) {
    double[] unused = new double[2];
    slope[2] =
        (shifted(at[2] + STEP).logDensity(own(at), ended, unused)
                - shifted(at[2] - STEP).logDensity(own(at), ended, unused))
            / (2 * STEP);
    return shifted(at[2]).logDensity(own(at), ended, slope);
  }

  @Override
  public Survival survival(double[] at) {
    return differenced(2, STEP, step -> shifted(at[2] + step).survival(own(at)));
  }

  @Override
  public void check(double[] parameters) {
    if (parameters[2] < 1e-5 * shortest) {
      throw new IllegalArgumentException(
          "its stays fit best with no shift, as --law " + base.name() + " has it");
    }
    if (parameters[2] > (1 - 1e-8) * shortest || shape(parameters) <= 1) {
      throw new IllegalArgumentException(
          "the likelihood has no maximum with a shift below its shortest stay, so the shift must be given, as in --law \"shifted(2, "
              + base.name()
              + ")\"");
    }
  }

  @Override
  public Optional<String> doubt(double[] parameters) {
    return Optional.of(
            "its shape is 2 or less, where the interval of an estimated shift is only rough")
        .filter(any -> shape(parameters) <= 2);
  }

  /** The density starts like the time to the power of this, less 1. */
  private double shape(double[] parameters) {
    return base.names().get(0).equals("shape") ? parameters[0] : Double.POSITIVE_INFINITY;
  }

  /** The interval of the shift moves from the scale of logarithms to that of its coordinate. */
  @Override
  public List<Interval> intervals(
      List<Interval> wald, Durations censored, Durations entered, double confidence) {
    double by = wald.get(2).value();
    double odds = Math.log(by / (shortest - by));
    double half = Math.log(wald.get(2).upper() / by) / (1 - by / shortest);
    List<Interval> intervals = new ArrayList<>(wald);
    intervals.set(2, new Interval(by, by(odds - half), by(odds + half)));
    return intervals;
  }
}
