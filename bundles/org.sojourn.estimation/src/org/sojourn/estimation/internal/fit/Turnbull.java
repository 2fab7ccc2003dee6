package org.sojourn.estimation.internal.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The most likely survival of interval-censored holding times, with no law assumed. The ages in the
 * data cut time into pieces, and the estimate gives each piece j a mass p(j). A holding time i
 * ended in a run of pieces A(i), and could have been seen in those after its entry, B(i). The step
 *
 * <pre>
 * p(j) ← p(j) Σ(i) ([j in A(i)] / p(A(i)) + [j not in B(i)] / p(B(i))),
 * </pre>
 *
 * scaled to a total of 1, never lowers the likelihood. With running sums it costs O(n).
 *
 * <p>Turnbull, "The empirical distribution function with arbitrarily grouped, censored and
 * truncated data", Journal of the Royal Statistical Society B 38(3), 1976.
 */
final class Turnbull implements ObservedSurvival {
  private static final double SETTLED = 1e-9;
  private static final int MOST_STEPS = 20_000;
  private static final double MOST_WORK = 2e8;

  /** The pieces from one to before another, and the first that could have been seen. */
  private record Run(int from, int to, int entered) {}

  /** Piece j ends at the age j, and a last piece has no end. */
  private final double[] ages;

  /** The mass from each piece on. */
  private final double[] tails;

  Turnbull(Sample sample) {
    ages =
        Stream.of(new double[] {0}, sample.durations(), sample.afters(), sample.entries())
            .flatMapToDouble(Arrays::stream)
            .filter(age -> age >= 0)
            .sorted()
            .distinct()
            .toArray();
    Map<Run, Long> runs =
        IntStream.range(0, sample.nexts().length)
            .mapToObj(i -> run(sample, i))
            .collect(Collectors.groupingBy(run -> run, LinkedHashMap::new, Collectors.counting()));
    double[] masses = new double[ages.length + 1];
    // The maximum has mass only where one run starts or another ends.
    for (Run run : runs.keySet()) {
      masses[run.to - 1] = 1;
      masses[run.from] = 1;
    }
    tails = new double[masses.length + 1];
    double change = 1;
    for (int step = 0;
        step < Math.min(MOST_STEPS, MOST_WORK / (runs.size() + masses.length)) && change > SETTLED;
        step++) {
      change = improve(masses, runs);
    }
    sum(masses);
  }

  private Run run(Sample sample, int i) {
    int last = piece(sample.durations()[i]);
    int entered =
        sample.entries().length == 0 || sample.entries()[i] == 0
            ? 0
            : piece(sample.entries()[i]) + 1;
    if (sample.nexts()[i] < 0) {
      return new Run(last + 1, ages.length + 1, entered);
    }
    return new Run(
        Double.isNaN(sample.afters()[i]) ? last : piece(sample.afters()[i]) + 1, last + 1, entered);
  }

  private int piece(double age) {
    return Arrays.binarySearch(ages, age);
  }

  private void sum(double[] masses) {
    for (int j = masses.length - 1; j >= 0; j--) {
      tails[j] = tails[j + 1] + masses[j];
    }
  }

  /** Takes one step, and returns the largest change of a mass. */
  private double improve(double[] masses, Map<Run, Long> runs) {
    sum(masses);
    double[] rises = new double[tails.length];
    runs.forEach(
        (run, count) -> {
          double share = count / (tails[run.from] - tails[run.to]);
          rises[run.from] += share;
          rises[run.to] -= share;
          rises[0] += count / tails[run.entered];
          rises[run.entered] -= count / tails[run.entered];
        });
    for (int j = 1; j < rises.length; j++) {
      rises[j] += rises[j - 1];
    }
    double total = IntStream.range(0, masses.length).mapToDouble(j -> masses[j] * rises[j]).sum();
    double change = 0;
    for (int j = 0; j < masses.length; j++) {
      double next = Math.max(0, masses[j] * rises[j] / total);
      change = Math.max(change, Math.abs(next - masses[j]));
      masses[j] = next;
    }
    return change;
  }

  /** The data do not say how it falls between two of their ages, and it is drawn straight there. */
  @Override
  public double at(double time) {
    int found = piece(time);
    if (found >= 0 || -found > ages.length) {
      return tails[found >= 0 ? found + 1 : ages.length];
    }
    int next = -found - 1;
    double share = (time - ages[next - 1]) / (ages[next] - ages[next - 1]);
    return tails[next] + share * (tails[next + 1] - tails[next]);
  }

  @Override
  public double distance(DoubleUnaryOperator curve) {
    return Arrays.stream(ages)
        .map(age -> Math.abs(at(age) - curve.applyAsDouble(age)))
        .max()
        .orElseThrow();
  }
}
