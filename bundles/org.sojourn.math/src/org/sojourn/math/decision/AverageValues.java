package org.sojourn.math.decision;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.ExpectedTotals;
import org.sojourn.math.chain.LongRun;

/**
 * The gain and the relative values of one policy. Each closed class has a reference state, whose
 * relative value is 0. The gain of the class is the mean cost of a cycle from that state over its
 * mean time, and a relative value is the expected total of c − g t until a reference. A reference
 * that is seldom visited would make those totals cancel, so one is picked that is visited often.
 *
 * <p>Tijms, "A First Course in Stochastic Models", Wiley, 2003, chapters 6 and 7.
 */
final class AverageValues {
  /** So many steps from an even start show where a class gathers, unless it mixes slowly. */
  private static final int GLANCE = 40;

  /** A class keeps its last reference while that has this share of the greatest weight. */
  private static final double KEPT = 0.01;

  /** A reference is poor if it takes more steps to reach than this many for each member. */
  private static final double MOST_STEPS = 1000;

  private final Chain chain;
  private final List<int[]> classes;
  private final BitSet references = new BitSet();
  private final int[] referenceOf;
  private ExpectedTotals totals;
  private double spreadSlack;
  private double[] gains;
  private double[] gainErrors;
  private double[] relative;
  private double[] relativeErrors;

  AverageValues(Chain chain, BitSet earlier, Progress progress) {
    this.chain = chain;
    double[] ones = filled(1);
    classes = chain.closedClasses(ones);
    double[] weights = glance();
    referenceOf =
        classes.stream()
            .mapToInt(
                members -> {
                  int heaviest = members[heaviest(members.length, i -> weights[members[i]])];
                  return Arrays.stream(members)
                      .filter(
                          state -> earlier.get(state) && weights[state] >= KEPT * weights[heaviest])
                      .findFirst()
                      .orElse(heaviest);
                })
            .toArray();
    refer(progress);
    double[] steps = totals.of(ones).values();
    int[] poor =
        IntStream.range(0, classes.size())
            .filter(
                c ->
                    !Arrays.stream(classes.get(c))
                        .allMatch(state -> steps[state] <= MOST_STEPS * classes.get(c).length))
            .toArray();
    for (int c : poor) {
      double[] start = new double[chain.size()];
      start[referenceOf[c]] = 1;
      LongRun run = new LongRun(chain, start, progress);
      double[] shares = run.stationary(run.fates().get(0));
      referenceOf[c] = classes.get(c)[heaviest(shares.length, i -> shares[i])];
    }
    if (poor.length > 0) {
      refer(progress);
    }
  }

  private void refer(Progress progress) {
    references.clear();
    Arrays.stream(referenceOf).forEach(references::set);
    totals = new ExpectedTotals(chain, references, progress);
  }

  private static int heaviest(int count, IntToDoubleFunction weight) {
    return IntStream.range(0, count)
        .reduce((a, b) -> weight.applyAsDouble(b) > weight.applyAsDouble(a) ? b : a)
        .orElseThrow();
  }

  private double[] glance() {
    double[] weights = filled(1);
    for (int step = 0; step < GLANCE; step++) {
      double[] next = weights.clone();
      for (int state = 0; state < next.length; state++) {
        for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
          next[chain.target(arc)] += weights[state] * chain.weight(arc);
        }
      }
      weights = next;
    }
    return weights;
  }

  /** Works the values out, from the mean cost and the mean time of a step from each state. */
  AverageValues solve(double[] costs, double[] times, double inputError) {
    double[] durations = totals.of(times).values();
    Optimum.checkFinite(durations);
    double[] cycles =
        IntStream.range(0, classes.size()).mapToDouble(c -> cycle(c, times, durations)).toArray();
    for (int c = 0; c < cycles.length; c++) {
      if (cycles[c] == 0 && chain.first(referenceOf[c]) < chain.first(referenceOf[c] + 1)) {
        throw new EndlessLoop(classes.get(c));
      }
      cycles[c] = cycles[c] == 0 ? 1 : cycles[c];
    }
    double[] spent = totals.of(costs).values();
    Optimum.checkFinite(spent);
    double[] rough = spread(c -> cycle(c, costs, spent) / cycles[c]);
    double[] surplus = each(state -> costs[state] - rough[state] * times[state]);
    ExpectedTotals.Totals first = totals.of(surplus);
    // What is left over in a cycle corrects the gain, which an iteration may have left rough.
    double[] correction = spread(c -> cycle(c, surplus, first.values()) / cycles[c]);
    gains = each(state -> rough[state] + correction[state]);
    ExpectedTotals.Totals second =
        first.slack() == 0
            ? first
            : totals.of(each(state -> costs[state] - gains[state] * times[state]));
    relative = second.values();
    double[] stepSizes =
        each(state -> Math.abs(costs[state]) + Math.abs(gains[state]) * times[state]);
    double[] sizes = totals.of(stepSizes).values();
    relativeErrors = each(state -> inputError * sizes[state] + second.slack());
    double[] ofClasses =
        spread(c -> (inputError * cycle(c, stepSizes, sizes) + first.slack()) / cycles[c]);
    gainErrors = each(state -> ofClasses[state] + spreadSlack);
    return this;
  }

  /** The total over a cycle from the reference of a class. */
  private double cycle(int number, double[] ofStep, double[] untilReference) {
    int state = referenceOf[number];
    return ofStep[state]
        + IntStream.range(chain.first(state), chain.first(state + 1))
            .mapToDouble(arc -> chain.weight(arc) * untilReference[chain.target(arc)])
            .sum();
  }

  /**
   * Gives each class a value, and any other state the mean of those of the classes that it may end
   * in.
   */
  private double[] spread(IntToDoubleFunction ofClass) {
    if (classes.size() == 1) {
      return filled(ofClass.applyAsDouble(0));
    }
    double[] own = IntStream.range(0, classes.size()).mapToDouble(ofClass).toArray();
    double[] atReferences = new double[chain.size()];
    IntStream.range(0, own.length).forEach(c -> atReferences[referenceOf[c]] = own[c]);
    ExpectedTotals.Totals ending =
        totals.of(
            each(
                state ->
                    IntStream.range(chain.first(state), chain.first(state + 1))
                        .mapToDouble(arc -> chain.weight(arc) * atReferences[chain.target(arc)])
                        .sum()));
    spreadSlack += ending.slack();
    double[] values = ending.values();
    IntStream.range(0, own.length)
        .forEach(c -> Arrays.stream(classes.get(c)).forEach(state -> values[state] = own[c]));
    return values;
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, chain.size()).mapToDouble(value).toArray();
  }

  private double[] filled(double value) {
    return each(state -> value);
  }

  BitSet references() {
    return references;
  }

  double[] gains() {
    return gains;
  }

  double[] gainErrors() {
    return gainErrors;
  }

  double[] relative() {
    return relative;
  }

  double[] relativeErrors() {
    return relativeErrors;
  }
}
