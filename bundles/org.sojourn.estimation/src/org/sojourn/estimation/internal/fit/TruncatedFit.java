package org.sojourn.estimation.internal.fit;

import java.util.Arrays;
import org.sojourn.math.Digits;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Truncated;

/**
 * A family between known bounds a and b. With f and S those of the whole law, the density is f(t) /
 * (S(a) − S(b)), and the survival is (S(t) − S(b)) / (S(a) − S(b)).
 */
final class TruncatedFit extends DerivedFamily {
  private final double min;
  private final double max;

  TruncatedFit(Family base, double min, double max) {
    super(base);
    this.min = min;
    this.max = max;
  }

  @Override
  public String name() {
    return around(base.name());
  }

  @Override
  public String formula(double[] parameters) {
    return around(Branch.call(base.name(), base.names(), parameters));
  }

  private String around(String law) {
    return "truncated("
        + law
        + (min > 0 || Double.isInfinite(max) ? ", min=" + Digits.exact(min) : "")
        + (Double.isFinite(max) ? ", max=" + Digits.exact(max) : "")
        + ")";
  }

  @Override
  public Family allowing(Durations ended, Durations censored) {
    double outside =
        ended.shortest() < min
            ? ended.shortest()
            : ended.longest() > max
                ? ended.longest()
                : censored.longest() >= max ? censored.longest() : Double.NaN;
    if (!Double.isNaN(outside)) {
      throw new IllegalArgumentException(
          "it has a stay of "
              + Digits.trimmed(outside, 7)
              + ", which "
              + name()
              + " does not allow");
    }
    return this;
  }

  @Override
  public Law law(double[] parameters) {
    return Truncated.of(base.law(parameters), min, max);
  }

  @Override
  public double logDensity(double[] at, Durations ended, double[] slope) {
    double[] keptSlope = new double[at.length];
    double kept = upToMax(at).log(min, Math.log(min), keptSlope);
    double whole = base.logDensity(at, ended, slope);
    Arrays.setAll(slope, k -> slope[k] - ended.count * keptSlope[k]);
    return Double.isFinite(kept) ? whole - ended.count * kept : Double.NEGATIVE_INFINITY;
  }

  @Override
  public Survival survival(double[] at) {
    Survival rest = upToMax(at);
    double[] keptSlope = new double[at.length];
    double kept = rest.log(min, Math.log(min), keptSlope);
    return (time, log, slope) -> {
      double value = rest.log(Math.max(min, time), Math.log(Math.max(min, time)), slope);
      Arrays.setAll(slope, k -> slope[k] - keptSlope[k]);
      return value - kept;
    };
  }

  /** The logarithm of S(t) − S(b). */
  private Survival upToMax(double[] at) {
    Survival whole = base.survival(at);
    double[] lastSlope = new double[at.length];
    double last =
        Double.isFinite(max) ? whole.log(max, Math.log(max), lastSlope) : Double.NEGATIVE_INFINITY;
    return (time, log, slope) -> {
      Arrays.fill(slope, 0);
      if (time >= max) {
        return Double.NEGATIVE_INFINITY;
      }
      double value = time > 0 ? whole.log(time, log, slope) : 0;
      double beyond = Math.exp(last - value);
      double within = -Math.expm1(last - value);
      Arrays.setAll(slope, k -> (slope[k] - (beyond > 0 ? beyond * lastSlope[k] : 0)) / within);
      return value + Math.log(within);
    };
  }
}
