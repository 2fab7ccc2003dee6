package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;

/**
 * Solves πP = π for an irreducible Markov chain by the GTH algorithm, in O(n³) time and O(n²)
 * memory. Eliminating state k updates, for i and j below k,
 *
 * <pre>
 * p(i,j) += p(i,k) p(k,j) / s,  s = Σ(m below k) p(k,m).
 * </pre>
 *
 * Using s instead of 1 − p(k,k) avoids subtraction, so tiny probabilities stay accurate. The
 * diagonal is never read, so the same steps solve πQ = 0 for rates.
 *
 * <p>Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for Markov
 * chains", Operations Research 33(5), 1985.
 */
final class GthSolver {
  /** A state that leaks less than this is eliminated last, as dividing by it could overflow. */
  static final double STICKY = 1e-120;

  private static final double UNDERFLOW = 1e-290;
  private static final int LEAST_EXPONENT = Integer.MIN_VALUE / 2;

  private final int size;

  /** The weights of the arcs, row by row. */
  private final double[] matrix;

  /** The state that each row stands for. */
  private final int[] states;

  /** About how many entries each row has; the shortest goes first, as it fills in least. */
  private final int[] lengths;

  private GthSolver(Chain chain) {
    size = chain.size();
    matrix = new double[Math.multiplyExact(size, size)];
    states = IntStream.range(0, size).toArray();
    lengths =
        IntStream.range(0, size)
            .map(state -> chain.first(state + 1) - chain.first(state))
            .toArray();
    for (int state = 0; state < size; state++) {
      for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
        matrix[state * size + chain.target(arc)] += chain.weight(arc);
      }
    }
  }

  static double[] solve(Chain chain, Progress progress) {
    return new GthSolver(chain).solve(progress);
  }

  private double[] solve(Progress progress) {
    double[] pivots = new double[size];
    for (int last = size - 1; last > 0; last--) {
      progress.report("Eliminating states", 1 - Math.pow((double) last / size, 3));
      pivots[last] = pivot(last);
      eliminate(last, pivots[last]);
    }
    double[] shares = substitute(pivots);
    double[] byState = new double[size];
    for (int row = 0; row < size; row++) {
      byState[states[row]] = shares[row];
    }
    return Stationary.normalise(byState);
  }

  /**
   * The shares by row, on the scale of the largest. Each is worked out with an exponent of its own,
   * as a share that is too small for a double may still lead on to large ones.
   */
  private double[] substitute(double[] pivots) {
    double[] digits = new double[size];
    int[] exponents = new int[size];
    digits[0] = 1;
    for (int row = 1; row < size; row++) {
      double sum = 0;
      int scale = LEAST_EXPONENT;
      for (int earlier = 0; earlier < row; earlier++) {
        double weight = matrix[earlier * size + row];
        if (weight > 0 && digits[earlier] > 0) {
          int larger = Math.max(scale, exponents[earlier] + Math.getExponent(weight));
          sum =
              Math.scalb(sum, scale - larger)
                  + digits[earlier] * Math.scalb(weight, exponents[earlier] - larger);
          scale = larger;
        }
      }
      double share = sum / pivots[row];
      digits[row] = Math.scalb(share, -Math.getExponent(share));
      exponents[row] = scale + Math.getExponent(share);
    }
    int largest = Arrays.stream(exponents).max().orElseThrow();
    return IntStream.range(0, size)
        .mapToDouble(row -> Math.scalb(digits[row], exponents[row] - largest))
        .toArray();
  }

  private double pivot(int last) {
    swap(
        last,
        IntStream.rangeClosed(0, last)
            .reduce((a, b) -> lengths[a] < lengths[b] ? a : b)
            .orElseThrow());
    if (outflow(last, last) < STICKY) {
      swap(
          last,
          IntStream.rangeClosed(0, last)
              .boxed()
              .max(Comparator.comparingDouble(row -> outflow(row, last)))
              .orElseThrow());
    }
    double pivot = outflow(last, last);
    if (pivot < UNDERFLOW) {
      throw new NumericalException(
          "parts of the chain are not joined both ways, or only by probabilities below 1e-290, which double precision cannot weigh");
    }
    return pivot;
  }

  private void eliminate(int last, double pivot) {
    double[] onward = new double[last];
    for (int column = 0; column < last; column++) {
      onward[column] = matrix[last * size + column] / pivot;
    }
    int[] filled = IntStream.range(0, last).filter(column -> onward[column] != 0).toArray();
    double[] scratch = new double[last];
    for (int row = 0; row < last; row++) {
      double entering = matrix[row * size + last];
      if (entering != 0 && 2 * filled.length < last) {
        addSparse(row, entering, onward, filled);
      } else if (entering != 0) {
        addDense(row, entering, onward, scratch);
      }
    }
  }

  private void addSparse(int row, double factor, double[] onward, int[] filled) {
    int start = row * size;
    int added = 0;
    for (int column : filled) {
      added += matrix[start + column] == 0 ? 1 : 0;
      matrix[start + column] += factor * onward[column];
    }
    lengths[row] += added - 1;
  }

  /** A row of its own, indexed from 0 like the other, lets the compiler vectorise the update. */
  private void addDense(int row, double factor, double[] onward, double[] scratch) {
    System.arraycopy(matrix, row * size, scratch, 0, onward.length);
    for (int column = 0; column < onward.length; column++) {
      scratch[column] += factor * onward[column];
    }
    System.arraycopy(scratch, 0, matrix, row * size, onward.length);
    lengths[row] = size;
  }

  private double outflow(int row, int last) {
    double sum = 0;
    for (int column = 0; column <= last; column++) {
      sum += column == row ? 0 : matrix[row * size + column];
    }
    return sum;
  }

  private void swap(int a, int b) {
    for (int other = 0; other < size; other++) {
      swapEntries(a * size + other, b * size + other);
    }
    for (int other = 0; other < size; other++) {
      swapEntries(other * size + a, other * size + b);
    }
    int state = states[a];
    states[a] = states[b];
    states[b] = state;
    int length = lengths[a];
    lengths[a] = lengths[b];
    lengths[b] = length;
  }

  private void swapEntries(int a, int b) {
    double entry = matrix[a];
    matrix[a] = matrix[b];
    matrix[b] = entry;
  }
}
