package org.sojourn.estimation.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import org.sojourn.math.linear.DenseMatrix;
import org.sojourn.math.linear.Vectors;

/**
 * A local maximum of a likelihood, found by the BFGS method and sharpened by Newton's. Each step
 * goes along H g, for the gradient g, and is halved until it gains enough. With s the step and y
 * the fall of the gradient, the inverse information H then becomes
 *
 * <pre>
 * (I − s yᵀ / sᵀy) H (I − y sᵀ / sᵀy) + s sᵀ / sᵀy.
 * </pre>
 *
 * With k coordinates a step costs about one likelihood and O(k²), and the covariance 2k
 * likelihoods.
 *
 * <p>Nocedal and Wright, "Numerical Optimization", 2nd edition, Springer, 2006.
 */
public record Ascent(LogLikelihood likelihood, double[] point, double height) {
  private static final int MOST_STEPS = 400;
  private static final double SETTLED = 1e-9;
  private static final double LONGEST_STEP = 2;
  private static final int MOST_HALVINGS = 40;

  /** Climbs from a start. The height is minus infinity if the data are impossible there. */
  public static Ascent from(LogLikelihood likelihood, double[] start) {
    int size = start.length;
    double[] slope = new double[size];
    Ascent here = new Ascent(likelihood, start, likelihood.log(start, slope));
    if (!Double.isFinite(here.height)) {
      return new Ascent(likelihood, start, Double.NEGATIVE_INFINITY);
    }
    DenseMatrix inverse = DenseMatrix.diagonal(likelihood.variances(start));
    for (int step = 0; step < MOST_STEPS && size > 0; step++) {
      double[] direction = inverse.times(slope);
      double[] nextSlope = new double[size];
      Optional<Ascent> next =
          Vectors.dot(direction, slope) < SETTLED
              ? Optional.empty()
              : here.along(direction, Vectors.dot(direction, slope), nextSlope);
      if (next.isEmpty()) {
        break;
      }
      update(
          inverse,
          Vectors.plus(next.get().point, -1, here.point),
          Vectors.plus(slope, -1, nextSlope));
      here = next.get();
      slope = nextSlope;
    }
    return here;
  }

  private Optional<Ascent> along(double[] direction, double rise, double[] slope) {
    double length =
        Math.min(1, LONGEST_STEP / Arrays.stream(direction).map(Math::abs).max().orElseThrow());
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, length /= 2) {
      double[] trial = Vectors.plus(point, length, direction);
      double value = likelihood.log(trial, slope);
      if (value > height + 1e-4 * length * rise && Double.isFinite(Vectors.dot(slope, slope))) {
        return Optional.of(new Ascent(likelihood, trial, value));
      }
    }
    return Optional.empty();
  }

  private static void update(DenseMatrix inverse, double[] moved, double[] bent) {
    double curvature = Vectors.dot(moved, bent);
    double[] expected = inverse.times(bent);
    double factor = (1 + Vectors.dot(bent, expected) / curvature) / curvature;
    for (int row = 0; row < moved.length && curvature > 0; row++) {
      for (int column = 0; column < moved.length; column++) {
        inverse.add(
            row,
            column,
            factor * moved[row] * moved[column]
                - (expected[row] * moved[column] + moved[row] * expected[column]) / curvature);
      }
    }
  }

  /**
   * The inverse of the observed information; nothing if the likelihood is flat in some direction
   * here.
   */
  public Optional<DenseMatrix> covariance() {
    int size = point.length;
    DenseMatrix information = DenseMatrix.zeros(size);
    double[] variances = likelihood.variances(point);
    for (int i = 0; i < size; i++) {
      double nudge = Math.min(1e-4, 1e-2 * Math.sqrt(variances[i]));
      for (int side : new int[] {-1, 1}) {
        double[] nudged = point.clone();
        nudged[i] += side * nudge;
        double[] slope = new double[size];
        if (!Double.isFinite(likelihood.log(nudged, slope))) {
          return Optional.empty();
        }
        for (int k = 0; k < size; k++) {
          information.add(i, k, -side * slope[k] / (4 * nudge));
          information.add(k, i, -side * slope[k] / (4 * nudge));
        }
      }
    }
    return information.positiveDefiniteInverse();
  }

  /** Takes Newton's steps, which find the digits that the height itself is too blunt to show. */
  public Ascent sharpened(DenseMatrix covariance) {
    double[] slope = new double[point.length];
    Ascent here = new Ascent(likelihood, point, likelihood.log(point, slope));
    for (int step = 0; step < 2; step++) {
      double[] trial = Vectors.plus(here.point, 1, covariance.times(slope));
      double value = likelihood.log(trial, slope);
      if (!(value >= height - 1e-12 * (1 + Math.abs(height)))) {
        break;
      }
      here = new Ascent(likelihood, trial, value);
    }
    return here;
  }
}
