package org.sojourn.estimation.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Interval-censored holding times, each of which ended after an age a and by an age b. Its factor
 * in the likelihood is S(a) − S(b). Equal pairs are kept once, with their count.
 */
final class Brackets {
  static final Brackets NONE = new Brackets(Stream.empty());

  /** The ages between which a holding time ended. */
  record Bracket(double after, double before) {}

  private final Bracket[] distinct;
  private final double[] counts;

  Brackets(Stream<Bracket> all) {
    Map<Bracket, Long> tally =
        all.collect(
            Collectors.groupingBy(
                bracket -> bracket,
                () ->
                    new TreeMap<>(
                        Comparator.comparingDouble(Bracket::after)
                            .thenComparingDouble(Bracket::before)),
                Collectors.counting()));
    distinct = tally.keySet().toArray(Bracket[]::new);
    counts = tally.values().stream().mapToDouble(Long::doubleValue).toArray();
  }

  boolean isEmpty() {
    return distinct.length == 0;
  }

  /** The greatest age that any of them outlasted. */
  double latestStart() {
    return isEmpty() ? 0 : distinct[distinct.length - 1].after;
  }

  /** The least age by which any of them, or of the exact ones, had ended. */
  double earliestEnd(Durations exact) {
    return DoubleStream.concat(
            Arrays.stream(distinct).mapToDouble(Bracket::before), Arrays.stream(exact.times))
        .min()
        .orElseThrow();
  }

  /** The logarithm of their likelihood, which also adds its derivatives to the slope. */
  double logChance(Family.Survival survival, double[] slope) {
    double[] early = new double[slope.length];
    double[] late = new double[slope.length];
    double sum = 0;
    for (int i = 0; i < distinct.length; i++) {
      Bracket bracket = distinct[i];
      Arrays.fill(early, 0);
      double reached =
          bracket.after > 0 ? survival.log(bracket.after, Math.log(bracket.after), early) : 0;
      double fall = survival.log(bracket.before, Math.log(bracket.before), late) - reached;
      double beyond = Math.exp(fall);
      double within = -Math.expm1(fall);
      sum += counts[i] * (reached + Math.log(within));
      for (int k = 0; k < slope.length; k++) {
        slope[k] += counts[i] * (early[k] - (beyond > 0 ? beyond * late[k] : 0)) / within;
      }
    }
    return sum;
  }
}
