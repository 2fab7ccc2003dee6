package org.sojourn.math.time;

import java.util.Arrays;
import java.util.List;
import org.sojourn.math.law.Law;

/**
 * How much has entered one state by its density, between any past time and now. A law of point
 * masses a(k) at the times d(k) needs nothing else of the past, as what is still on its way at the
 * time t is
 *
 * <pre>
 * Σ(k) a(k) (H(t) − H(t − d(k))).
 * </pre>
 *
 * Each term costs one Chebyshev series. The sums H are kept to twice the usual precision, so that
 * their differences lose no digits over a long horizon.
 */
final class CumulativeEntries {
  private static final int SIZE = CollocationBasis.SIZE;
  private static final int TERMS = SIZE + 1;

  /** Row k gives, from a panel's masses, term k of the series of the mass after a point. */
  private static final double[][] SERIES = series();

  private double[] ends = new double[64];
  private double[] highs = new double[64];
  private double[] lows = new double[64];
  private double[] terms = new double[64 * TERMS];
  private int count;

  private static double[][] series() {
    double[][] rows = new double[TERMS][SIZE];
    for (int point = 0; point < TERMS; point++) {
      double angle = Math.PI * (point + 0.5) / TERMS;
      double[] gathered = CollocationBasis.gathered((1 + Math.cos(angle)) / 2);
      for (int k = 0; k < TERMS; k++) {
        for (int node = 0; node < SIZE; node++) {
          rows[k][node] +=
              (k == 0 ? 1.0 : 2.0) / TERMS * Math.cos(k * angle) * (1 - gathered[node]);
        }
      }
    }
    return rows;
  }

  /** Adds the next panel, whose masses for this state start at the offset. */
  void add(double to, double[] masses, int offset) {
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * count);
      highs = Arrays.copyOf(highs, 2 * count);
      lows = Arrays.copyOf(lows, 2 * count);
      terms = Arrays.copyOf(terms, 2 * count * TERMS);
    }
    double mass = 0;
    for (int node = 0; node < SIZE; node++) {
      mass += masses[offset + node];
    }
    double before = count == 0 ? 0 : highs[count - 1];
    highs[count] = before + mass;
    double taken = highs[count] - before;
    lows[count] =
        (count == 0 ? 0 : lows[count - 1]) + (before - (highs[count] - taken)) + (mass - taken);
    for (int k = 0; k < TERMS; k++) {
      terms[count * TERMS + k] = CollocationBasis.dot(SERIES[k], masses, offset);
    }
    ends[count++] = to;
  }

  /**
   * What the past has on its way at an offset after the last panel, by a law of these point masses.
   */
  double onTheWay(List<Law.Atom> atoms, double offset) {
    double sum = 0;
    int panel = count - 1;
    for (int i = 0; i < atoms.size() && count > 0; i++) {
      double delay = atoms.get(i).time();
      if (delay > offset) {
        double time = ends[count - 1] - delay + offset;
        // A pole at the time 0 may hold much within one rounding, and none of it has arrived yet.
        time = time < RenewalAtoms.SAME * delay ? 0 : time;
        panel = holding(time, panel);
        // Late times are coarsely rounded, and their differences are not.
        double rest =
            time < delay ? ends[panel] - time : ends[panel] - ends[count - 1] + (delay - offset);
        sum += atoms.get(i).mass() * since(rest, panel);
      }
    }
    return sum;
  }

  /** The panel that holds the time, which is no later than the one given. */
  private int holding(double time, int latest) {
    int step = 1;
    int high = latest;
    while (high - step >= 0 && ends[high - step] > time) {
      high -= step;
      step *= 2;
    }
    for (step /= 2; step > 0; step /= 2) {
      high -= high - step >= 0 && ends[high - step] > time ? step : 0;
    }
    return high;
  }

  /** What has entered from so long before the end of a panel until now. */
  private double since(double rest, int panel) {
    int last = count - 1;
    double width = ends[panel] - (panel == 0 ? 0 : ends[panel - 1]);
    double x = 1 - 2 * rest / width;
    double next = 0;
    double after = 0;
    for (int k = TERMS - 1; k > 0; k--) {
      double here = terms[panel * TERMS + k] + 2 * x * next - after;
      after = next;
      next = here;
    }
    return highs[last]
        - highs[panel]
        + (lows[last] - lows[panel])
        + (terms[panel * TERMS] + x * next - after);
  }
}
