package org.sojourn.math.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Speeds up an iteration x ← g(x). Of the last m results it takes the combination
 *
 * <pre>
 * Σ c(k) g(x(k)),  Σ c(k) = 1,  for which  Σ c(k) (g(x(k)) − x(k))
 * </pre>
 *
 * is least. It sees only differences, and holds them as floats. A step costs O(mn).
 *
 * <p>Walker and Ni, "Anderson acceleration for fixed-point iterations", SIAM Journal on Numerical
 * Analysis 49(4), 2011.
 */
public final class AndersonMixing {
  private final int size;
  private final int depth;

  /** Each g(x(k)) − x(k), the oldest first. */
  private final List<float[]> steps = new ArrayList<>();

  /** Each x(k + 1) − g(x(k)). */
  private final List<float[]> corrections = new ArrayList<>();

  private double[][] products = new double[0][];

  /** For vectors of that size, of which it remembers so many. */
  public AndersonMixing(int size, int depth) {
    this.size = size;
    this.depth = depth;
  }

  /** Starts anew, as it must when g has changed. */
  public void forget() {
    steps.clear();
    corrections.clear();
  }

  /** Takes the last step g(x) − x, and replaces it by what should be added to g(x). */
  public void correct(double[] step) {
    int dropped = steps.size() == depth ? 1 : 0;
    float[] newest = dropped == 1 ? steps.remove(0) : new float[size];
    float[] correction = dropped == 1 ? corrections.remove(0) : new float[size];
    narrow(step, newest);
    steps.add(newest);
    int last = steps.size() - 1;
    double[][] known = products;
    products = new double[last + 1][last + 1];
    for (int row = 0; row <= last; row++) {
      if (row < last) {
        System.arraycopy(known[row + dropped], dropped, products[row], 0, last);
      }
      products[row][last] = dot(steps.get(row), newest);
      products[last][row] = products[row][last];
    }
    Arrays.fill(step, 0);
    LeastCombination.of(products).ifPresent(weights -> combine(weights, step));
    narrow(step, correction);
    corrections.add(correction);
  }

  /** From one result to the next lie a correction and a step, of which a share is taken back. */
  private void combine(double[] weights, double[] sum) {
    double undone = 0;
    for (int k = 0; k < weights.length - 1; k++) {
      undone += weights[k];
      float[] correction = corrections.get(k);
      float[] next = steps.get(k + 1);
      for (int i = 0; i < size; i++) {
        sum[i] -= undone * ((double) correction[i] + next[i]);
      }
    }
  }

  private static void narrow(double[] values, float[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = (float) values[i];
    }
  }

  private static double dot(float[] a, float[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (double) a[i] * b[i];
    }
    return sum;
  }
}
