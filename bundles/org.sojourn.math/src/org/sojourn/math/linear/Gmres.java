package org.sojourn.math.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Solves x = b + Gx by restarted GMRES, for a linear sweep G that would settle too slowly by
 * itself. Step k finds the x with the least residual in the span of
 *
 * <pre>
 * r, Ar, …, A^(k−1) r,  A = I − G,
 * </pre>
 *
 * by Arnoldi's process and Givens rotations, and costs one sweep and O(kn) more. EJML has no solver
 * that takes a sweep in place of a matrix.
 *
 * <p>Saad and Schultz, "GMRES: a generalized minimal residual algorithm for solving nonsymmetric
 * linear systems", SIAM Journal on Scientific and Statistical Computing 7(3), 1986.
 */
public final class Gmres {
  /** The residual that is accepted, relative to the solution. */
  public static final double TOLERANCE = 2e-14;

  private static final int DIRECTIONS = 80;
  private static final int RESTARTS = 4;

  private Gmres() {}

  /**
   * The x that equals {@code known} plus the sweep of x, where the sweep is linear and works in
   * place.
   */
  public static Optional<double[]> fixedPoint(Consumer<double[]> sweep, double[] known) {
    double[] solution = new double[known.length];
    double[] residual = known.clone();
    for (int restart = 0; ; restart++) {
      double wanted = TOLERANCE * Math.max(Vectors.norm(known), Vectors.norm(solution));
      if (Vectors.norm(residual) <= wanted) {
        return Optional.of(solution);
      }
      if (restart == RESTARTS) {
        return Optional.empty();
      }
      improve(sweep, solution, residual, wanted / 2, DIRECTIONS);
      residual = solution.clone();
      sweep.accept(residual);
      Vectors.add(residual, -1, solution);
      Vectors.add(residual, 1, known);
    }
  }

  /** The same as far as so many steps get towards a relative residual, with no check. */
  static double[] approach(Consumer<double[]> sweep, double[] known, double tolerance, int steps) {
    double[] solution = new double[known.length];
    improve(sweep, solution, known, tolerance * Vectors.norm(known), steps);
    return solution;
  }

  private static void improve(
      Consumer<double[]> sweep, double[] solution, double[] residual, double wanted, int steps) {
    double[] rotated = new double[DIRECTIONS + 1];
    rotated[0] = Vectors.norm(residual);
    List<double[]> directions = new ArrayList<>(List.of(Vectors.scaled(residual, 1 / rotated[0])));
    double[][] columns = new double[DIRECTIONS][];
    double[][] rotations = new double[DIRECTIONS][];
    int count = 0;
    while (count < Math.min(steps, DIRECTIONS) && Math.abs(rotated[count]) > wanted) {
      double[] column = extend(sweep, directions);
      for (int i = 0; i < count; i++) {
        rotate(rotations[i], column, i);
      }
      double length = Math.hypot(column[count], column[count + 1]);
      rotations[count] = new double[] {column[count] / length, column[count + 1] / length};
      rotate(rotations[count], column, count);
      rotate(rotations[count], rotated, count);
      columns[count++] = column;
    }
    for (int k = count - 1; k >= 0; k--) {
      double share = rotated[k] / columns[k][k];
      for (int i = 0; i < k; i++) {
        rotated[i] -= share * columns[k][i];
      }
      Vectors.add(solution, share, directions.get(k));
    }
  }

  /** Adds the next direction, and returns its column of the Hessenberg matrix. */
  private static double[] extend(Consumer<double[]> sweep, List<double[]> directions) {
    int count = directions.size();
    double[] next = Vectors.scaled(directions.get(count - 1), -1);
    sweep.accept(next);
    Vectors.add(next, 1, directions.get(count - 1));
    double[] column = new double[count + 1];
    for (int i = 0; i < count; i++) {
      column[i] = Vectors.dot(next, directions.get(i));
      Vectors.add(next, -column[i], directions.get(i));
    }
    column[count] = Vectors.norm(next);
    directions.add(Vectors.scaled(next, column[count] == 0 ? 0 : 1 / column[count]));
    return column;
  }

  private static void rotate(double[] rotation, double[] values, int at) {
    double upper = rotation[0] * values[at] + rotation[1] * values[at + 1];
    values[at + 1] = rotation[0] * values[at + 1] - rotation[1] * values[at];
    values[at] = upper;
  }
}
