package org.sojourn.estimation.internal.panel;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The entries of P(t) = exp(Q t) for many times, and the derivatives of a sum of their logarithms.
 * By uniformisation at the rate λ,
 *
 * <pre>
 * P(t) = Σ(k) Poisson(k; λ t) Uᵏ,  U = I + Q / λ.
 * </pre>
 *
 * The powers are shared by all times. Nothing is subtracted, so small chances keep their digits,
 * and equal rates need no special case. The derivatives come from one pass back through the powers.
 * With K of them, n states and m arcs, the powers cost O(K n (n + m)) and each entry at most O(K).
 *
 * <p>An entry to a state that is dated exactly cannot have happened unseen. So Q here lacks the
 * arcs into such states, though they count in its diagonal.
 */
final class TransitionChances {
  private static final double MOST_ENTRIES = 4e6;
  private static final double NEGLIGIBLE = 1e-18;

  private final Panel panel;
  private final double[] rates;
  private final int size;
  private final double pace;
  private final double[] stays;

  /** The arcs that may be taken unseen, by their numbers. */
  private final int[] hidden;

  /** For each pair of states, its entry in each power. */
  private final double[][] powers;

  /** The same layout, for the derivatives of the sum by those entries. */
  private final double[][] pulls;

  private final double[] weights;
  private int first;
  private int last;

  private TransitionChances(Panel panel, double[] rates, double[] exits, int count) {
    this.panel = panel;
    this.rates = rates;
    size = panel.states();
    pace = pace(exits);
    stays = Arrays.stream(exits).map(exit -> 1 - exit / pace).toArray();
    hidden =
        IntStream.range(0, rates.length)
            .filter(arc -> !panel.exact().contains(panel.arcs().get(arc).to()))
            .toArray();
    weights = new double[count];
    powers = new double[size * size][count];
    pulls = new double[size * size][count];
    for (int from = 0; from < size; from++) {
      powers[from * size + from][0] = 1;
      for (int k = 1; k < count; k++) {
        for (int to = 0; to < size; to++) {
          powers[from * size + to][k] = powers[from * size + to][k - 1] * stays[to];
        }
        for (int arc : hidden) {
          Panel.Move move = panel.arcs().get(arc);
          powers[from * size + move.to()][k] +=
              powers[from * size + move.from()][k - 1] * rates[arc] / pace;
        }
      }
    }
  }

  /** A little above the quickest exit, so that no entry of U is 0 by chance. */
  private static double pace(double[] exits) {
    return Math.max(Double.MIN_NORMAL, 1.05 * Arrays.stream(exits).max().orElseThrow());
  }

  /** For times up to the longest; nothing if the rates are too high for that. */
  static Optional<TransitionChances> of(Panel panel, double[] rates, double longest) {
    double[] exits = new double[panel.states()];
    IntStream.range(0, rates.length)
        .forEach(arc -> exits[panel.arcs().get(arc).from()] += rates[arc]);
    double events = pace(exits) * longest;
    double count = events + 12 * Math.sqrt(events) + panel.states() + 30;
    return count * Math.max(40, panel.states() * panel.states()) < MOST_ENTRIES
        ? Optional.of(new TransitionChances(panel, rates, exits, (int) count))
        : Optional.empty();
  }

  /** Sets the time that {@link #chance} and {@link #pull} are about. */
  void at(double time) {
    double events = pace * time;
    int mode = (int) events;
    weights[mode] =
        mode == 0
            ? Math.exp(-events)
            : Math.exp(mode * Math.log(events) - events - LogGamma.value(mode + 1));
    // A stay in the quickest state lies far out in the left tail, and a long way in the right.
    for (first = mode; first > 0 && weights[first] > Double.MIN_NORMAL; first--) {
      weights[first - 1] = weights[first] * first / events;
    }
    double least = 0;
    for (last = mode; last + 1 < weights.length && weights[last] > least; last++) {
      weights[last + 1] = weights[last] * events / (last + 1);
      least = last == mode + size ? NEGLIGIBLE * weights[last] : least;
    }
  }

  double chance(int from, int to) {
    double[] entries = powers[from * size + to];
    double sum = 0;
    for (int k = first; k <= last; k++) {
      sum += weights[k] * entries[k];
    }
    return sum;
  }

  /** Says that the sum has this derivative by that chance. */
  void pull(int from, int to, double derivative) {
    double[] entries = pulls[from * size + to];
    for (int k = first; k <= last; k++) {
      entries[k] += weights[k] * derivative;
    }
  }

  /** Adds the derivatives of the sum by the rates, once all has been pulled. */
  void addSlopes(double[] slopes) {
    double[] byStay = new double[size];
    for (int row = 0; row < size * size; row += size) {
      for (int k = weights.length - 1; k > 0; k--) {
        for (int to = 0; to < size; to++) {
          byStay[to] += pulls[row + to][k] * powers[row + to][k - 1];
          pulls[row + to][k - 1] += pulls[row + to][k] * stays[to];
        }
        for (int arc : hidden) {
          Panel.Move move = panel.arcs().get(arc);
          slopes[arc] += pulls[row + move.to()][k] * powers[row + move.from()][k - 1] / pace;
          pulls[row + move.from()][k - 1] += pulls[row + move.to()][k] * rates[arc] / pace;
        }
      }
    }
    for (int arc = 0; arc < rates.length; arc++) {
      slopes[arc] -= byStay[panel.arcs().get(arc).from()] / pace;
    }
  }
}
