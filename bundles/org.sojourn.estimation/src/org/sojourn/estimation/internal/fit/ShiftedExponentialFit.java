package org.sojourn.estimation.internal.fit;

import java.util.List;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Shifted;

/** The exponential family of two parameters, whose shift is estimated too. */
final class ShiftedExponentialFit extends EdgeFamily {
  ShiftedExponentialFit(Durations ended) {
    super(ended);
  }

  @Override
  public Family allowing(Durations ended, Durations censored) {
    return new ShiftedExponentialFit(ended);
  }

  @Override
  public String name() {
    return "shifted(exponential)";
  }

  @Override
  public List<String> names() {
    return List.of("rate", "by");
  }

  @Override
  public Law law(double[] parameters) {
    return Shifted.of(parameters[1], new Exponential(parameters[0]));
  }

  @Override
  public String formula(double[] parameters) {
    return ShiftedFit.formula(parameters[1], Family.EXPONENTIAL, parameters);
  }

  @Override
  double span(double from, double to) {
    return to - from;
  }

  @Override
  double logPace(Durations times) {
    return 0;
  }
}
