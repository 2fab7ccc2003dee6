package org.sojourn.estimation.internal.fit;

import java.util.List;
import java.util.function.DoubleFunction;

/** A family that is made of another, and has its coordinates unless it says otherwise. */
abstract class DerivedFamily implements Restricted {
  final Family base;

  DerivedFamily(Family base) {
    this.base = base;
  }

  /** A survival whose derivative by one coordinate is a central difference. */
  static Survival differenced(int coordinate, double step, DoubleFunction<Survival> moved) {
    Survival centre = moved.apply(0);
    Survival above = moved.apply(step);
    Survival below = moved.apply(-step);
    return (time, log, slope) -> {
      double rise = above.log(time, log, slope) - below.log(time, log, slope);
      double value = centre.log(time, log, slope);
      slope[coordinate] = rise / (2 * step);
      return value;
    };
  }

  @Override
  public List<String> names() {
    return base.names();
  }

  @Override
  public boolean isPositive(String parameter) {
    return base.isPositive(parameter);
  }

  @Override
  public boolean isCandidate() {
    return false;
  }

  @Override
  public double[] start(double mean, double spread) {
    return base.start(mean, spread);
  }

  @Override
  public boolean admits(double[] at) {
    return base.admits(at);
  }

  @Override
  public double[] parameters(double[] at) {
    return base.parameters(at);
  }

  @Override
  public double[] information(double[] at) {
    return base.information(at);
  }
}
