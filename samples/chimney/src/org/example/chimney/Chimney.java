package org.example.chimney;

import java.util.List;
import org.sojourn.math.law.Law;

/**
 * A density of three level steps, of which the middle one is the chimney. The solvers need no more
 * of a law than is here.
 *
 * @param edges the four times at which the steps begin and end
 * @param masses the probability of each step
 */
record Chimney(List<Double> edges, List<Double> masses) implements Law {
  /** The density on a step. */
  double height(int step) {
    return masses.get(step) / (edges.get(step + 1) - edges.get(step));
  }

  @Override
  public double cdf(double time) {
    return between(0, time);
  }

  @Override
  public double survival(double time) {
    return between(time, Double.POSITIVE_INFINITY);
  }

  @Override
  public double density(double time) {
    int step = (int) edges.stream().filter(edge -> edge <= time).count() - 1;
    return step >= 0 && step < masses.size() ? height(step) : 0;
  }

  @Override
  public double mean() {
    double sum = 0;
    for (int step = 0; step < masses.size(); step++) {
      sum += masses.get(step) * (edges.get(step) + edges.get(step + 1)) / 2;
    }
    return sum;
  }

  @Override
  public double[] breakpoints() {
    return edges.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private double between(double from, double to) {
    double sum = 0;
    for (int step = 0; step < masses.size(); step++) {
      sum +=
          height(step)
              * Math.max(0, Math.min(to, edges.get(step + 1)) - Math.max(from, edges.get(step)));
    }
    return Math.min(1, sum);
  }
}
