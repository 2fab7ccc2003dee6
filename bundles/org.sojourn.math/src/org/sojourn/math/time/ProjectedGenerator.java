package org.sojourn.math.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.math.linear.DenseMatrix;

/**
 * The small system u' = Bu, u(0) = e₁, to which {@link KrylovStretch} reduces a chain. Time runs
 * from 0 to 1. The exponential is found by scaling and squaring, as exp(X) − I, which keeps the
 * digits of the slow modes.
 *
 * <p>Moler and Van Loan, "Nineteen dubious ways to compute the exponential of a matrix, twenty-five
 * years later", SIAM Review 45(1), 2003.
 */
final class ProjectedGenerator {
  private static final int TAYLOR_TERMS = 10;
  private static final int OCTAVES = 8;
  private static final int SAMPLES_PER_OCTAVE = 4;

  private final int order;
  private final DenseMatrix inverse;

  /** B, with one more column e₁, so that the exponential holds the integral of u too. */
  private final DenseMatrix generator;

  private double norm = 1;

  /** From the columns of the Hessenberg matrix H of Arnoldi's process, as B = shift (I − H⁻¹). */
  ProjectedGenerator(List<double[]> columns, double shift) {
    order = columns.size();
    inverse = DenseMatrix.zeros(order);
    for (int column = 0; column < order; column++) {
      for (int row = 0; row < Math.min(order, column + 2); row++) {
        inverse.add(row, column, columns.get(column)[row]);
      }
    }
    inverse.invert();
    generator = DenseMatrix.zeros(order + 1);
    generator.add(0, order, 1);
    for (int row = 0; row < order; row++) {
      for (int column = 0; column < order; column++) {
        generator.add(row, column, shift * ((row == column ? 1 : 0) - inverse.get(row, column)));
        norm += Math.abs(generator.get(row, column));
      }
    }
  }

  /** u at a time, and its integral up to then. */
  record Point(double[] value, double[] integral) {}

  Point at(double time) {
    DenseMatrix change = change(time);
    double[] value = new double[order];
    double[] integral = new double[order];
    Arrays.setAll(value, row -> change.get(row, 0) + (row == 0 ? 1 : 0));
    Arrays.setAll(integral, row -> change.get(row, order));
    return new Point(value, integral);
  }

  /** u at times from 0 to 1 that lie closer together near the start, where it changes fastest. */
  List<double[]> samples() {
    List<double[]> samples = new ArrayList<>();
    double[] value = new double[order + 1];
    value[0] = 1;
    samples.add(Arrays.copyOf(value, order));
    DenseMatrix change = change(Math.scalb(1.0 / SAMPLES_PER_OCTAVE, -OCTAVES));
    for (int octave = 0; octave <= OCTAVES; octave++) {
      change = octave > 1 ? doubled(change) : change;
      for (int step = 0; step < SAMPLES_PER_OCTAVE; step++) {
        double[] moved = change.times(value);
        Arrays.setAll(value, row -> value[row] + moved[row]);
        samples.add(Arrays.copyOf(value, order));
      }
    }
    return samples;
  }

  /** Bu. */
  double[] slope(double[] value) {
    return Arrays.copyOf(generator.times(Arrays.copyOf(value, order + 1)), order);
  }

  /** The last entry of H⁻¹u, to which the residual is proportional. */
  double remainder(double[] value) {
    return inverse.times(value)[order - 1];
  }

  /** exp(time B) − I. */
  private DenseMatrix change(double time) {
    int halvings = Math.max(0, Math.min(100, Math.getExponent(norm * time) + 4));
    DenseMatrix sum = DenseMatrix.zeros(order + 1);
    for (int term = TAYLOR_TERMS; term >= 1; term--) {
      DenseMatrix product = DenseMatrix.zeros(order + 1);
      product.add(1, generator);
      product.addProduct(generator, sum);
      sum.clear();
      sum.add(Math.scalb(time, -halvings) / term, product);
    }
    for (int halving = 0; halving < halvings; halving++) {
      sum = doubled(sum);
    }
    return sum;
  }

  private DenseMatrix doubled(DenseMatrix change) {
    DenseMatrix square = DenseMatrix.zeros(order + 1);
    square.setProduct(change, change);
    square.add(2, change);
    return square;
  }
}
