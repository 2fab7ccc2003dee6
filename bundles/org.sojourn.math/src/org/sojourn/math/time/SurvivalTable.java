package org.sojourn.math.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.math.Digits;
import org.sojourn.math.GaussRule;
import org.sojourn.math.NumericalException;
import org.sojourn.math.law.Law;

/**
 * The survival of any law as polynomial pieces, against which polynomials integrate exactly. Each
 * piece is the Legendre series of degree 11 through the Gauss nodes, and is shortened until its
 * last coefficients meet the tolerance. A try costs 14 values of the law, and a look-up O(log
 * pieces).
 *
 * <p>Davis and Rabinowitz, "Methods of Numerical Integration", 2nd edition, Academic Press, 1984.
 */
final class SurvivalTable {
  private static final int SIZE = CollocationBasis.SIZE;
  private static final double NEGLIGIBLE = 1e-18;
  private static final double SPAN_SHARE = 0.8;
  private static final int MOST_PIECES = 200_000;

  /** Row k holds the coefficients of the k-th Legendre polynomial. */
  private static final double[][] POWERS = powers();

  private static final double[][] PROJECTION =
      IntStream.range(0, SIZE)
          .mapToObj(
              k ->
                  IntStream.range(0, SIZE)
                      .mapToDouble(
                          i ->
                              (2 * k + 1)
                                  * GaussRule.weight(i)
                                  * GaussRule.legendre(k, 2 * GaussRule.node(i) - 1))
                      .toArray())
          .toArray(double[][]::new);

  /**
   * The survival from one time to another.
   *
   * @param powers its coefficients, with the piece scaled to [-1, 1]
   * @param jumped the point masses up to its start
   * @param before the survival from 0 to its start, spread on the Gauss nodes of that span
   */
  record Piece(double from, double to, double[] powers, double jumped, double[] before) {
    double at(double time) {
      double x = (2 * (time - from)) / (to - from) - 1;
      double square = x * x;
      double even = 0;
      double odd = 0;
      for (int k = SIZE - 2; k >= 0; k -= 2) {
        even = even * square + powers[k];
        odd = odd * square + powers[k + 1];
      }
      return even + odd * x;
    }
  }

  private final Law law;
  private final double tolerance;
  private final List<Piece> pieces = new ArrayList<>();
  private final double[] ends;

  /** The pieces that start at a point mass or a breakpoint. */
  private final BitSet kinks = new BitSet();

  private final double smoothMass;
  private double width;

  /** Tabulates up to the horizon, or until nothing is left. */
  SurvivalTable(Law law, double horizon, double tolerance) {
    this.law = law;
    this.tolerance = tolerance;
    List<Law.Atom> atoms = law.atoms();
    double smooth = 1 - atoms.stream().mapToDouble(Law.Atom::mass).sum();
    smoothMass = smooth < 1e-15 ? 0 : smooth;
    double end = law.survival(horizon) > NEGLIGIBLE ? horizon : law.upperQuantile(NEGLIGIBLE);
    double[] cuts =
        Stream.of(
                atoms.stream().mapToDouble(Law.Atom::time),
                Arrays.stream(law.breakpoints()),
                DoubleStream.of(0, end))
            .flatMapToDouble(part -> part)
            .filter(cut -> cut <= end)
            .sorted()
            .distinct()
            .toArray();
    width = end;
    double jumped = 0;
    int passed = 0;
    for (int i = 1; i < cuts.length; i++) {
      while (passed < atoms.size() && atoms.get(passed).time() <= cuts[i - 1]) {
        jumped += atoms.get(passed++).mass();
      }
      kinks.set(pieces.size());
      cover(cuts[i - 1], cuts[i], jumped);
    }
    ends = pieces.stream().mapToDouble(Piece::to).toArray();
  }

  /** The time from which the survival is 0, or is never asked for. */
  double end() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }

  int count() {
    return ends.length;
  }

  Piece piece(int number) {
    return pieces.get(number);
  }

  /**
   * Whether the survival is as good as one polynomial over a span that starts in a piece, and
   * reaches an age in the next. It is if the law has no kink there, and the span is shorter than
   * both.
   */
  boolean isSmoothOver(int first, double age, double span) {
    return first + 1 < ends.length
        && !kinks.get(first + 1)
        && age <= ends[first + 1]
        && span
            <= SPAN_SHARE
                * Math.min(ends[first] - piece(first).from, ends[first + 1] - ends[first]);
  }

  /** The probability that lies in the density, and not in point masses. */
  double smoothMass() {
    return smoothMass;
  }

  /** The number of the piece that holds the time, or the count past the end. */
  int locate(double time) {
    int low = 0;
    int high = ends.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ends[middle] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The integral of the density up to a positive time. */
  double smoothCdf(double time) {
    int number = locate(time);
    return number == ends.length ? smoothMass : 1 - piece(number).at(time) - piece(number).jumped;
  }

  /**
   * Spreads the survival over part of a piece on the nodes of a panel, which sees time backwards
   * from {@code age}.
   */
  static void spread(
      Piece piece,
      double from,
      double to,
      double age,
      double panelWidth,
      double[] masses,
      double[] scratch) {
    for (int node = 0; node < SIZE; node++) {
      double time = from + (to - from) * GaussRule.node(node);
      CollocationBasis.spread(
          (age - time) / panelWidth,
          (to - from) / panelWidth * GaussRule.weight(node) * piece.at(time),
          masses,
          scratch);
    }
  }

  /** Spreads the survival from 0 to the age on the nodes of a panel that began so long ago. */
  double[] spreadUpTo(double age, double panelWidth) {
    double[] masses = new double[SIZE];
    if (pieces.isEmpty()) {
      return masses;
    }
    spreadThrough(piece(Math.min(locate(age), count() - 1)), age, panelWidth, masses);
    return masses;
  }

  private static void spreadThrough(Piece last, double age, double panelWidth, double[] masses) {
    double[] scratch = new double[SIZE];
    for (int node = 0; node < SIZE && last.from > 0; node++) {
      CollocationBasis.spread(
          (age - last.from * (1 - GaussRule.node(node))) / panelWidth,
          last.before[node] * last.from / panelWidth,
          masses,
          scratch);
    }
    spread(last, last.from, Math.min(age, last.to), age, panelWidth, masses, scratch);
  }

  private void cover(double start, double end, double jumped) {
    double from = start;
    while (from < end) {
      double to = from + 1.05 * width >= end ? end : from + width;
      double[] powers = new double[SIZE];
      double excess = fit(from, to, powers);
      boolean fits = excess <= 1 || to - from <= Math.max(1e-14 * from, 1e-270);
      double factor = Math.max(0.05, Math.min(fits ? 8 : 0.7, 0.9 * Math.pow(excess, -1.0 / SIZE)));
      width = Math.max(fits && to == end ? width : 4e-15 * to, (to - from) * factor);
      if (fits) {
        double[] before = new double[SIZE];
        if (from > 0) {
          spreadThrough(piece(pieces.size() - 1), from, from, before);
        }
        pieces.add(new Piece(from, to, powers, jumped, before));
        from = to;
      }
      if (pieces.size() > MOST_PIECES || Double.isNaN(excess)) {
        throw new NumericalException(
            "one of the laws is too rough to tabulate near the time " + Digits.trimmed(from, 3));
      }
    }
  }

  /**
   * Returns the error over the tolerance. A survival only falls, so nothing hides between nodes.
   */
  private double fit(double from, double to, double[] powers) {
    double first = law.survival(from);
    double last = law.survival(Math.nextDown(to));
    double[] drops = new double[SIZE];
    for (int node = 0; node < SIZE && last != first; node++) {
      drops[node] = law.survival(from + (to - from) * GaussRule.node(node)) - last;
    }
    double error = 0;
    for (int k = SIZE - 1; k >= 0; k--) {
      double coefficient = CollocationBasis.dot(PROJECTION[k], drops, 0);
      error +=
          k == SIZE - 1 ? Math.abs(coefficient) : k == SIZE - 2 ? Math.abs(coefficient) / 16 : 0;
      for (int power = 0; power <= k; power++) {
        powers[power] += coefficient * POWERS[k][power];
      }
    }
    powers[0] += last;
    Piece trial = new Piece(from, to, powers, 0, powers);
    error =
        Math.max(error, Math.max(Math.abs(trial.at(from) - first), Math.abs(trial.at(to) - last)));
    // The times themselves are rounded, which shows in a steep law.
    return error / (tolerance + 16 * Math.ulp(to) * (first - last) / (to - from));
  }

  private static double[][] powers() {
    double[][] powers = new double[SIZE][SIZE];
    powers[0][0] = 1;
    powers[1][1] = 1;
    for (int k = 2; k < SIZE; k++) {
      for (int power = 0; power <= k; power++) {
        powers[k][power] =
            ((power == 0 ? 0 : (2 * k - 1) * powers[k - 1][power - 1])
                    - (k - 1) * powers[k - 2][power])
                / k;
      }
    }
    return powers;
  }
}
