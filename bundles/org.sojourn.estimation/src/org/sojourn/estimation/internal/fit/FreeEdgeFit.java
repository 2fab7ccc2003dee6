package org.sojourn.estimation.internal.fit;

import org.sojourn.math.law.Law;

/**
 * An {@link EdgeFamily} for interval-censored holding times. These do not push the edge up to any
 * one time, so it is a coordinate too: its log-odds within the first age by which a holding time
 * had ended. Its derivative is a central difference.
 */
final class FreeEdgeFit extends DerivedFamily {
  private static final double STEP = 1e-5;
  private static final double FURTHEST = 20;

  private final EdgeFamily own;
  private final double limit;

  FreeEdgeFit(EdgeFamily own, double limit) {
    super(own);
    this.own = own;
    this.limit = limit;
  }

  private Family edged(double odds) {
    return own.allowing(
        new Durations(new double[] {limit / (1 + Math.exp(-odds))}), Durations.NONE);
  }

  @Override
  public Family allowing(Durations ended, Durations censored) {
    return own.allowing(ended, censored);
  }

  @Override
  public Family allowing(Durations exact, Brackets brackets, Durations censored) {
    return own.allowing(exact, brackets, censored);
  }

  @Override
  public String name() {
    return own.name();
  }

  @Override
  public String formula(double[] parameters) {
    return own.formula(parameters);
  }

  @Override
  public Law law(double[] parameters) {
    return own.law(parameters);
  }

  @Override
  public double[] start(double mean, double spread) {
    return new double[] {edged(0).start(Math.max(mean, limit), spread)[0], 0};
  }

  @Override
  public boolean admits(double[] at) {
    return Math.abs(at[1]) < FURTHEST;
  }

  @Override
  public double[] parameters(double[] at) {
    return edged(at[1]).parameters(at);
  }

  @Override
  public double[] information(double[] at) {
    return new double[] {1, 1};
  }

  @Override
  public double logDensity(double[] at, Durations ended, double[] slope) {
    slope[1] =
        (edged(at[1] + STEP).logDensity(at, ended, slope)
                - edged(at[1] - STEP).logDensity(at, ended, slope))
            / (2 * STEP);
    return edged(at[1]).logDensity(at, ended, slope);
  }

  @Override
  public Survival survival(double[] at) {
    return differenced(1, STEP, step -> edged(at[1] + step).survival(at));
  }
}
