package org.sojourn.estimation.internal.fit;

import java.util.List;
import org.sojourn.estimation.FittableFamily;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Pareto;

/** The Pareto family, whose hazard is constant in the logarithm of time. */
public final class ParetoFit extends EdgeFamily implements FittableFamily {
  public ParetoFit() {
    this(new Durations(new double[] {1}));
  }

  private ParetoFit(Durations ended) {
    super(ended);
  }

  @Override
  public Family allowing(Durations ended, Durations censored) {
    return new ParetoFit(ended);
  }

  @Override
  public String name() {
    return "pareto";
  }

  @Override
  public List<String> names() {
    return List.of("shape", "scale");
  }

  @Override
  public double[] guess(double mean, double logDeviation) {
    return new double[] {1 / logDeviation, mean * Math.exp(-logDeviation)};
  }

  @Override
  public Law law(double[] parameters) {
    return new Pareto(parameters[0], parameters[1]);
  }

  @Override
  public String formula(double[] parameters) {
    return Branch.call(name(), names(), parameters);
  }

  @Override
  double span(double from, double to) {
    return Math.log1p((to - from) / from);
  }

  @Override
  double logPace(Durations times) {
    return -times.count * times.meanLog;
  }
}
