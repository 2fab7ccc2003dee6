package org.sojourn.estimation.internal.fit;

import java.util.List;

/** A family that is made of another, and has its coordinates unless it says otherwise. */
abstract class DerivedFamily implements Restricted {
  final Family base;

  DerivedFamily(Family base) {
    this.base = base;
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
