package org.sojourn.estimation.internal.fit;

import java.util.List;
import org.sojourn.math.simulation.Interval;

/**
 * A family whose hazard jumps from 0 at an edge e, and is a constant r from there on, on some scale
 * x of time. The likelihood rises with e up to the shortest complete holding time, which is
 * therefore its estimate. The one coordinate is the logarithm of r. With d complete holding times,
 * and R(e) the time at risk between the true edge and its estimate,
 *
 * <pre>P(R(e) &gt; c d / r) = (1 + c)^−(d − 1)</pre>
 *
 * for the estimate r. That gives the interval of the edge, exactly so for a complete sample.
 *
 * <p>Lawless, "Statistical Models and Methods for Lifetime Data", 2nd edition, Wiley, 2003.
 */
abstract class EdgeFamily implements Restricted {
  private static final int HALVINGS = 60;

  private final Durations ended;

  EdgeFamily(Durations ended) {
    this.ended = ended;
  }

  /** The length from one time to a later one, on the scale on which the hazard is constant. */
  abstract double span(double from, double to);

  /** The logarithm of how quickly that scale runs, summed over the times. */
  abstract double logPace(Durations times);

  @Override
  public Family allowing(Durations exact, Brackets brackets, Durations censored) {
    return new FreeEdgeFit(this, brackets.earliestEnd(exact));
  }

  private double edge() {
    return ended.shortest();
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public boolean isPositive(String parameter) {
    return true;
  }

  @Override
  public boolean isCandidate() {
    return false;
  }

  @Override
  public double[] start(double mean, double spread) {
    return new double[] {-Math.log(span(edge(), Math.max(mean, edge() * (1 + 1e-9))))};
  }

  @Override
  public boolean admits(double[] at) {
    return true;
  }

  @Override
  public double[] parameters(double[] at) {
    return new double[] {Math.exp(at[0]), edge()};
  }

  @Override
  public double[] information(double[] at) {
    return new double[] {1};
  }

  @Override
  public double logDensity(double[] at, Durations times, double[] slope) {
    double hazard = Math.exp(at[0]) * atRisk(times, edge(), Double.POSITIVE_INFINITY);
    slope[0] = times.count - hazard;
    return times.count * at[0] + logPace(times) - hazard;
  }

  @Override
  public Survival survival(double[] at) {
    double rate = Math.exp(at[0]);
    return (time, log, slope) -> {
      slope[0] = time > edge() ? -rate * span(edge(), time) : 0;
      return slope[0];
    };
  }

  @Override
  public List<Interval> intervals(
      List<Interval> wald, Durations censored, Durations entered, double confidence) {
    double allowed =
        Math.expm1(-Math.log1p(-confidence) / (ended.count - 1))
            * ended.count
            / wald.get(0).value();
    double low = 0;
    double high = edge();
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      double risk =
          ended.count * span(middle, edge())
              + atRisk(censored, middle, edge())
              - atRisk(entered, middle, edge());
      if (risk > allowed) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return List.of(wald.get(0), new Interval(edge(), low, edge()));
  }

  /** How much of the times lies between two ages. */
  private double atRisk(Durations times, double from, double to) {
    return times.total(i -> times.times[i] > from ? span(from, Math.min(to, times.times[i])) : 0);
  }
}
