package org.sojourn.math.law;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How heavy the tail of a law is. A survival that falls like t^−a has the index a, and its moments
 * from the order a on are infinite. This tells such a moment from one that only overflows.
 *
 * <p>Feller, "An Introduction to Probability Theory and Its Applications", volume 2, 2nd edition,
 * Wiley, 1971.
 */
public final class Tails {
  /** Sums of draws up to this are still numbers. */
  static final double LONGEST_DRAW = 1e290;

  /** Indices that differ by less are equal. */
  private static final double SAME = 1e-9;

  private Tails() {}

  /** The index; infinite for a tail lighter than any power, and NaN if it is not known. */
  public static double index(Delay time) {
    if (time instanceof Pareto pareto) {
      return pareto.shape();
    }
    if (time instanceof LogLogistic logistic) {
      return logistic.shape();
    }
    if (time instanceof Shifted shifted) {
      return index(shifted.law());
    }
    if (time instanceof ResidualLife rest) {
      return index(rest.whole());
    }
    if (time instanceof Truncated cut) {
      return Double.isFinite(cut.max()) ? Double.POSITIVE_INFINITY : index(cut.law());
    }
    if (time instanceof Mixture mixture) {
      return mixture.parts().stream().mapToDouble(part -> index(part.law())).min().orElseThrow();
    }
    if (time instanceof ConditionalHoldingTime won) {
      return won.race().clocks().stream().mapToDouble(Tails::index).sum();
    }
    return time.getClass().getPackage() == Tails.class.getPackage()
        ? Double.POSITIVE_INFINITY
        : Double.NaN;
  }

  /** Whether the mean, of the order 1, or the mean square, of the order 2, is truly infinite. */
  public static boolean lacksMoment(Delay time, int order) {
    double index = index(time);
    if (!Double.isNaN(index)) {
      return index <= order;
    }
    if (time instanceof Mixture mixture) {
      return mixture.parts().stream().anyMatch(part -> lacksMoment(part.law(), order));
    }
    Delay whole = time instanceof Truncated cut ? cut.law() : time;
    return (order == 1 ? whole.mean() : whole.meanSquare()) == Double.POSITIVE_INFINITY;
  }

  /**
   * Which of some times with infinite means outlasts all the others together in the long run: the
   * only one, or the one with the least index. Nothing if that is shared or not known.
   */
  public static OptionalInt heaviest(List<? extends Delay> times) {
    double[] indices = times.stream().mapToDouble(Tails::index).toArray();
    return IntStream.range(0, indices.length)
        .filter(
            i ->
                IntStream.range(0, indices.length)
                    .allMatch(k -> k == i || indices[i] < indices[k] - SAME))
        .findFirst();
  }
}
