package org.sojourn.math.ageing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.math.GaussRule;
import org.sojourn.math.law.Law;
import org.sojourn.math.linear.Vectors;

/**
 * What the clocks do over a stretch of time, at its Gauss nodes.
 *
 * @param passing the time that each node stands for
 * @param expiring by clock, the probability of expiring that each node stands for
 * @param surviving by clock, its survival at each node
 * @param mismatch how far the nodes miss the probability of any clock, over what is allowed
 */
record Stretch(
    double[] times, double[] passing, double[][] expiring, double[][] surviving, double mismatch) {
  static final int SIZE = GaussRule.ORDER;

  private static double[] weights(double total) {
    return IntStream.range(0, SIZE).mapToDouble(node -> total * GaussRule.weight(node)).toArray();
  }

  /** From one time to another, without any point masses at its ends. */
  static Stretch between(double from, double to, List<Law> laws, double allowed) {
    double[] times =
        IntStream.range(0, SIZE)
            .mapToDouble(node -> from + (to - from) * GaussRule.node(node))
            .toArray();
    double[][] expiring = new double[laws.size()][];
    double mismatch = 0;
    for (int clock = 0; clock < expiring.length; clock++) {
      Law law = laws.get(clock);
      double[] masses = weights(to - from);
      Arrays.setAll(masses, node -> masses[node] * law.density(times[node]));
      double end =
          law.survival(Math.nextDown(to)) - law.survival(to) > 1e-13 ? Math.nextDown(to) : to;
      boolean early = law.cdf(from) < 0.5;
      double exact = early ? law.cdf(end) - law.cdf(from) : law.survival(from) - law.survival(end);
      double noise = 1e-13 * (early ? law.cdf(end) : law.survival(from));
      double found = Arrays.stream(masses).sum();
      if (!(Math.abs(found - exact) <= noise)) {
        mismatch =
            Math.max(
                mismatch,
                Double.isFinite(found)
                    ? Math.abs(found - exact) / (allowed * exact + noise + AgeingSolver.NEGLIGIBLE)
                    : 1e6);
      }
      // Next to a pole of the density, the whole is known better than the nodes tell it.
      boolean mended = !(Math.abs(found - exact) <= 10 * noise);
      expiring[clock] =
          !mended
              ? masses
              : found > 0 && Double.isFinite(found)
                  ? Vectors.scaled(masses, exact / found)
                  : weights(exact);
    }
    return new Stretch(
        times,
        weights(to - from),
        expiring,
        laws.stream()
            .map(law -> Arrays.stream(times).map(law::survival).toArray())
            .toArray(double[][]::new),
        mismatch);
  }

  /** One instant, with the same values at all nodes. */
  static Stretch at(
      double time,
      double passing,
      List<Law> laws,
      IntToDoubleFunction expiring,
      ToDoubleFunction<Law> surviving) {
    return new Stretch(
        constant(time),
        weights(passing),
        IntStream.range(0, laws.size())
            .mapToObj(clock -> weights(expiring.applyAsDouble(clock)))
            .toArray(double[][]::new),
        laws.stream().map(law -> constant(surviving.applyAsDouble(law))).toArray(double[][]::new),
        0);
  }

  private static double[] constant(double value) {
    double[] values = new double[SIZE];
    Arrays.fill(values, value);
    return values;
  }

  /** Writes at each node the chance that all of some clocks survive. */
  void survival(long clocks, double[] into) {
    Arrays.fill(into, 1);
    for (long left = clocks; left != 0; left &= left - 1) {
      double[] own = surviving[Long.numberOfTrailingZeros(left)];
      for (int node = 0; node < SIZE; node++) {
        into[node] *= own[node];
      }
    }
  }
}
