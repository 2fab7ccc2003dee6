package org.sojourn.estimation.internal.fit;

import java.util.function.DoubleUnaryOperator;

/** An estimate of the survival of a state's holding times that assumes no law. */
public interface ObservedSurvival {
  /** Kaplan and Meier's, or Turnbull's if some holding times are interval-censored. */
  static ObservedSurvival of(Sample sample) {
    return sample.hasBrackets() ? new Turnbull(sample) : new KaplanMeier(sample);
  }

  /** The estimated probability of lasting longer than the time. */
  double at(double time);

  /** How far a curve strays from it, where the data can tell. */
  double distance(DoubleUnaryOperator curve);
}
