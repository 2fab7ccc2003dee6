package org.sojourn.estimation.internal.fit;

import java.util.Arrays;
import org.sojourn.math.Digits;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Shifted;

/** A family after a known shift, which is fitted to what is left of each holding time. */
final class ShiftedFit extends DerivedFamily {
  private final double by;

  ShiftedFit(double by, Family base) {
    super(base);
    this.by = by;
  }

  static String formula(double by, Family base, double[] parameters) {
    return "shifted("
        + Digits.trimmed(by, 12)
        + ", "
        + Branch.call(base.name(), base.names(), parameters)
        + ")";
  }

  @Override
  public String formula(double[] parameters) {
    return formula(by, base, parameters);
  }

  @Override
  public String name() {
    return "shifted(" + Digits.exact(by) + ", " + base.name() + ")";
  }

  @Override
  public Family allowing(Durations ended, Durations censored) {
    if (ended.shortest() < by || ended.shortest() == by && !base.equals(EXPONENTIAL)) {
      throw new IllegalArgumentException(
          "one of its stays ended after "
              + Digits.trimmed(ended.shortest(), 7)
              + ", which is not above the shift of "
              + Digits.plain(by));
    }
    return this;
  }

  @Override
  public double[] start(double mean, double spread) {
    double rest = Math.max(mean - by, 1e-9 * mean);
    return base.start(rest, Math.min(EXPONENTIAL_SPREAD, spread * mean / rest));
  }

  @Override
  public Law law(double[] parameters) {
    return Shifted.of(by, base.law(parameters));
  }

  @Override
  public double logDensity(double[] at, Durations ended, double[] slope) {
    return base.logDensity(at, ended.less(by), slope);
  }

  @Override
  public Survival survival(double[] at) {
    Survival rest = base.survival(at);
    return (time, log, slope) -> {
      Arrays.fill(slope, 0);
      return time > by ? rest.log(time - by, Math.log(time - by), slope) : 0;
    };
  }
}
