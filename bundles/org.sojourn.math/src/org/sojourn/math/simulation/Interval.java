package org.sojourn.math.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** An estimate with its confidence interval, whose ends are NaN if the data give none. */
public record Interval(double value, double lower, double upper) {
  /** By degrees of freedom and level, as each takes a search. */
  private static final Map<List<Double>, Double> STUDENT = new ConcurrentHashMap<>();

  /** Wilson's interval for a share, which stays sound when the count is 0 or all. */
  public static Interval proportion(double count, double trials, double confidence) {
    double z = normalReach(confidence);
    double centre = (count + z * z / 2) / (trials + z * z);
    double half = z * Math.sqrt(count * (trials - count) / trials + z * z / 4) / (trials + z * z);
    return new Interval(
        count / trials, count == 0 ? 0 : centre - half, count == trials ? 1 : centre + half);
  }

  /**
   * Student's interval around an estimate, from its values with each group of the data left out in
   * turn.
   */
  public static Interval jackknife(double value, double[] partial, double confidence) {
    int count = partial.length;
    double student =
        count < 2
            ? Double.NaN
            : STUDENT.computeIfAbsent(
                List.of(count - 1.0, confidence),
                key ->
                    TDistribution.of(count - 1).inverseSurvivalProbability((1 - confidence) / 2));
    double mean = Arrays.stream(partial).average().orElseThrow();
    double half =
        student
            * Math.sqrt(
                Arrays.stream(partial).map(each -> (each - mean) * (each - mean)).sum()
                    * (count - 1)
                    / count);
    return new Interval(value, value - half, value + half);
  }

  /** How many standard deviations a normal interval reaches from its centre. */
  public static double normalReach(double confidence) {
    return NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - confidence) / 2);
  }

  /** The larger distance from the estimate to an end. */
  public double reach() {
    return Math.max(upper - value, value - lower);
  }

  /** The same, cut to a range that the truth is known to lie in. */
  public Interval within(double least, double most) {
    return new Interval(value, Math.max(least, lower), Math.min(most, upper));
  }
}
