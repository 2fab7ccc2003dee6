package org.sojourn.math.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** Each observed time is equally likely. */
public final class Empirical implements Law {
  private final double[] sorted;

  public Empirical(double... observations) {
    Checks.require(observations.length > 0, () -> "it needs at least one observed time");
    for (double time : observations) {
      Checks.notNegative("each time", time);
    }
    sorted = observations.clone();
    Arrays.sort(sorted);
  }

  @Override
  public double cdf(double time) {
    return (double) countUpTo(time) / sorted.length;
  }

  @Override
  public double survival(double time) {
    return (double) (sorted.length - countUpTo(time)) / sorted.length;
  }

  @Override
  public double density(double time) {
    return 0;
  }

  @Override
  public double mean() {
    return Arrays.stream(sorted).sum() / sorted.length;
  }

  @Override
  public List<Atom> atoms() {
    List<Atom> atoms = new ArrayList<>();
    int first = 0;
    while (first < sorted.length) {
      int end = countUpTo(sorted[first]);
      atoms.add(new Atom(sorted[first], (double) (end - first) / sorted.length));
      first = end;
    }
    return atoms;
  }

  DoubleStream times() {
    return Arrays.stream(sorted);
  }

  private int countUpTo(double time) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public double meanSquare() {
    return Arrays.stream(sorted).map(time -> time * time).sum() / sorted.length;
  }

  @Override
  public double sample(RandomGenerator random) {
    return sorted[random.nextInt(sorted.length)];
  }
}
