package org.sojourn.estimation.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The likelihood of holding times that end by one of some branches, with right censoring and left
 * truncation. With p, f and S the probability, the density and the survival of a branch, the
 * factors are
 *
 * <pre>
 * p(j) f(j,t)           for one that ended at t by branch j,
 * p(j) (S(j,s) − S(j,t))  for one that ended between s and t by branch j,
 * Σ(j) p(j) S(j,t)      for one that was censored at t,
 * 1 / Σ(j) p(j) S(j,a)  besides, for one that came under observation at the age a.
 * </pre>
 *
 * The last allows for the shorter ones that would not have been seen. A value with its gradient
 * costs O(branches × distinct times). A point holds the log-odds of each later branch against the
 * first, and then the coordinates of each law.
 *
 * <p>Lawless, "Statistical Models and Methods for Lifetime Data", 2nd edition, Wiley, 2003.
 */
final class Likelihood implements LogLikelihood {
  /**
   * No coordinate of a law that fits any log lies further out, and special functions fail there.
   */
  private static final double FURTHEST = 300;

  private final List<Branch> branches;
  private final Durations censored;
  private final Durations entered;
  private final int[] offsets;

  Likelihood(List<Branch> branches, Durations censored, Durations entered) {
    this.entered = entered;
    this.branches = branches;
    this.censored = censored;
    offsets = new int[branches.size() + 1];
    offsets[0] = branches.size() - 1;
    for (int j = 0; j < branches.size(); j++) {
      offsets[j + 1] = offsets[j] + branches.get(j).size();
    }
  }

  List<Branch> branches() {
    return branches;
  }

  Durations censored() {
    return censored;
  }

  Durations entered() {
    return entered;
  }

  int size() {
    return offsets[branches.size()];
  }

  double[] coordinates(double[] point, int branch) {
    return Arrays.copyOfRange(point, offsets[branch], offsets[branch + 1]);
  }

  double[] shares(double[] point) {
    double[] odds =
        IntStream.range(0, branches.size())
            .mapToDouble(j -> j == 0 ? 1 : Math.exp(point[j - 1]))
            .toArray();
    double total = Arrays.stream(odds).sum();
    return Arrays.stream(odds).map(each -> each / total).toArray();
  }

  /** The point with these shares, in any scale, and these coordinates. */
  double[] point(double[] shares, IntFunction<double[]> coordinates) {
    return DoubleStream.concat(
            Arrays.stream(shares).skip(1).map(share -> Math.log(share / shares[0])),
            IntStream.range(0, branches.size())
                .mapToObj(coordinates)
                .flatMapToDouble(Arrays::stream))
        .toArray();
  }

  @Override
  public double[] variances(double[] point) {
    double[] variances = new double[size()];
    for (int j = 0; j < branches.size(); j++) {
      Branch branch = branches.get(j);
      if (j > 0) {
        variances[j - 1] = 1 / branch.ended().count;
      }
      for (int i = 0; i < branch.size(); i++) {
        variances[offsets[j] + i] =
            1
                / (branch.ended().count
                    * branch.family().orElseThrow().information(coordinates(point, j))[i]);
      }
    }
    return variances;
  }

  @Override
  public double log(double[] point, double[] gradient) {
    if (isOutOfRange(point)) {
      return Double.NEGATIVE_INFINITY;
    }
    Arrays.fill(gradient, 0);
    double[] shares = shares(point);
    double[] taken = branches.stream().mapToDouble(branch -> branch.ended().count).toArray();
    double sum = 0;
    for (int j = 0; j < shares.length; j++) {
      Branch branch = branches.get(j);
      double[] slope = new double[branch.size()];
      sum += taken[j] * Math.log(shares[j]) + branch.log(coordinates(point, j), slope);
      System.arraycopy(slope, 0, gradient, offsets[j], slope.length);
    }
    sum += logSurvival(censored, 1, point, shares, taken, gradient);
    if (entered.count > 0) {
      sum += logSurvival(entered, -1, point, shares, taken, gradient);
    }
    double all = Arrays.stream(taken).sum();
    for (int j = 1; j < shares.length; j++) {
      gradient[j - 1] = taken[j] - all * shares[j];
    }
    return sum;
  }

  private boolean isOutOfRange(double[] point) {
    return Arrays.stream(point).anyMatch(value -> !(Math.abs(value) < FURTHEST))
        || IntStream.range(0, branches.size())
            .anyMatch(
                j ->
                    branches.get(j).size() > 0
                        && !branches.get(j).family().orElseThrow().admits(coordinates(point, j)));
  }

  /**
   * The logarithm of the chance of reaching the ages, times the sign. Also shares each holding time
   * among the branches, by the chance that it was on each.
   */
  private double logSurvival(
      Durations ages,
      int sign,
      double[] point,
      double[] shares,
      double[] taken,
      double[] gradient) {
    int count = shares.length;
    Family.Survival[] survivals =
        IntStream.range(0, count).mapToObj(j -> survival(point, j)).toArray(Family.Survival[]::new);
    double[][] slopes =
        branches.stream().map(branch -> new double[branch.size()]).toArray(double[][]::new);
    double[] terms = new double[count];
    double sum = 0;
    for (int i = 0; i < ages.times.length; i++) {
      double highest = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < count; j++) {
        terms[j] = survivals[j].log(ages.times[i], ages.logs[i], slopes[j]);
        highest = terms[j] > highest ? terms[j] : highest;
      }
      double total = 0;
      for (int j = 0; j < count; j++) {
        terms[j] = terms[j] == highest ? shares[j] : shares[j] * Math.exp(terms[j] - highest);
        total += terms[j];
      }
      sum += sign * ages.counts[i] * (count == 1 ? highest : highest + Math.log(total));
      for (int j = 0; j < count; j++) {
        double weight = sign * ages.counts[i] * terms[j] / total;
        taken[j] += weight;
        for (int at = offsets[j]; at < offsets[j + 1] && weight != 0; at++) {
          gradient[at] += weight * slopes[j][at - offsets[j]];
        }
      }
    }
    return sum;
  }

  private Family.Survival survival(double[] point, int number) {
    Branch branch = branches.get(number);
    return branch
        .family()
        .map(family -> family.survival(coordinates(point, number)))
        .orElse(
            (time, log, slope) ->
                time <= branch.ended().longest() * (1 + 1e-11) ? 0 : Double.NEGATIVE_INFINITY);
  }
}
