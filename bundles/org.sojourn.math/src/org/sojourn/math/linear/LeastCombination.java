package org.sojourn.math.linear;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The weights that add up to 1 and make a combination of vectors shortest. They are proportional to
 * G⁻¹1, where G holds the vectors' inner products.
 */
public final class LeastCombination {
  /** Added to the scaled diagonal, as the vectors are nearly dependent and known to 7 digits. */
  private static final double RIDGE = 1e-13;

  private LeastCombination() {}

  /** The weights from the inner products, or nothing if rounding leaves them open. */
  public static Optional<double[]> of(double[][] products) {
    int size = products.length;
    DMatrixRMaj scaled = new DMatrixRMaj(size, size);
    DMatrixRMaj scales = new DMatrixRMaj(size, 1);
    Arrays.setAll(scales.data, row -> 1 / Math.sqrt(products[row][row]));
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        scaled.set(row, column, products[row][column] * scales.get(row) * scales.get(column));
      }
      scaled.add(row, row, RIDGE);
    }
    DMatrixRMaj solved = new DMatrixRMaj(size, 1);
    if (!CommonOps_DDRM.solve(scaled, scales, solved)) {
      return Optional.empty();
    }
    CommonOps_DDRM.elementMult(solved, scales);
    CommonOps_DDRM.divide(solved, CommonOps_DDRM.elementSum(solved));
    return Optional.of(solved.data).filter(all -> Arrays.stream(all).allMatch(Double::isFinite));
  }
}
