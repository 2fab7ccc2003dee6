package org.sojourn.estimation.internal.fit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The holding times of one state.
 *
 * @param nexts for each the state that followed, or a negative number if it is censored
 * @param entries for each the age at which it came under observation; empty if all are 0
 * @param afters for each that is only known to have ended by its duration the age that it
 *     outlasted, and else NaN; may be empty
 */
public record Sample(double[] durations, int[] nexts, double[] entries, double[] afters) {
  /** Holding times of which none is interval-censored. */
  public Sample(double[] durations, int[] nexts, double[] entries) {
    this(durations, nexts, entries, new double[0]);
  }

  /** Whether any of them is interval-censored. */
  public boolean hasBrackets() {
    return Arrays.stream(afters).anyMatch(age -> age >= 0);
  }

  private boolean isBracketed(int i) {
    return afters.length > 0 && afters[i] >= 0;
  }

  /** The interval-censored holding times that led to a state. */
  Brackets brackets(int target) {
    return new Brackets(
        IntStream.range(0, afters.length)
            .filter(i -> nexts[i] == target && isBracketed(i))
            .mapToObj(i -> new Brackets.Bracket(afters[i], durations[i])));
  }

  /** The lengths of the other holding times that led there. */
  double[] exactLengths(int target) {
    return IntStream.range(0, nexts.length)
        .filter(i -> nexts[i] == target && !isBracketed(i))
        .mapToDouble(i -> durations[i])
        .toArray();
  }

  /** Holding times that were all seen from their start. */
  public Sample(double[] durations, int[] nexts) {
    this(durations, nexts, new double[0]);
  }

  /** The ages at entry of the left-truncated holding times. */
  Durations entered() {
    return new Durations(Arrays.stream(entries).filter(age -> age > 0).toArray());
  }

  /** The states that followed, in order. */
  public int[] targets() {
    return Arrays.stream(nexts).filter(next -> next >= 0).distinct().sorted().toArray();
  }

  /**
   * The lengths of the holding times whose next state passes the test, or the middles of their
   * brackets.
   */
  public double[] lengths(IntPredicate next) {
    return IntStream.range(0, nexts.length)
        .filter(i -> next.test(nexts[i]))
        .mapToDouble(i -> isBracketed(i) ? (afters[i] + durations[i]) / 2 : durations[i])
        .toArray();
  }

  /** The number of complete holding times. */
  public int complete() {
    return (int) Arrays.stream(nexts).filter(next -> next >= 0).count();
  }

  /**
   * As many holding times, drawn from these with replacement until one at least is complete, as one
   * of these must be.
   */
  public Sample redrawn(RandomGenerator random) {
    Sample drawn;
    do {
      int[] picks = random.ints(nexts.length, 0, nexts.length).toArray();
      drawn =
          new Sample(
              picked(durations, picks),
              Arrays.stream(picks).map(i -> nexts[i]).toArray(),
              picked(entries, picks),
              picked(afters, picks));
    } while (drawn.complete() == 0);
    return drawn;
  }

  private static double[] picked(double[] values, int[] picks) {
    return values.length == 0 ? values : Arrays.stream(picks).mapToDouble(i -> values[i]).toArray();
  }
}
