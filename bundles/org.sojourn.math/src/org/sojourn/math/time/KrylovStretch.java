package org.sojourn.math.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.Stationary;
import org.sojourn.math.internal.Memory;
import org.sojourn.math.linear.Inflows;
import org.sojourn.math.linear.MultilevelSolver;
import org.sojourn.math.linear.Vectors;

/**
 * Solves a stiff Markov process over a stretch of time of length Δ, at a cost that does not depend
 * on its fastest rate. Arnoldi's process finds a basis V of
 *
 * <pre>
 * p, pR, pR², …,  R = σ (σ − Q)⁻¹,
 * </pre>
 *
 * on which Q is a small matrix B, so that p(t) ≈ V exp(tB) e₁. Each product with R is a solution of
 * the {@link MultilevelSolver}. Every state is scaled by its mean probability over the stretch, so
 * that the improbable keep their digits.
 *
 * <p>With r the largest residual of p' = pQ in each state, the error is at most e r (1/Δ − Q)⁻¹,
 * state by state, whatever went wrong on the way. The residual is sampled, and counts twice.
 *
 * <p>Van den Eshof and Hochbruck, "Preconditioning Lanczos approximations to the matrix
 * exponential", SIAM Journal on Scientific Computing 27(4), 2006.
 */
final class KrylovStretch {
  /** σΔ. */
  private static final double SHIFT = 30;

  private static final int MOST_VECTORS = 64;
  private static final int VECTORS_PER_CHECK = 3;

  /** The residual, relative to the scales, at which the basis is complete. */
  private static final double RESIDUAL = 1e-11;

  // The range of the relative errors of the linear solutions.
  private static final double FINE = 1e-14;
  private static final double ROUGH = 1e-6;

  /** No state is scaled by less than about this. */
  private static final double LEAST_SCALE = 1e-32;

  private final MarkovGenerator generator;
  private final double length;
  private final Runnable heartbeat;
  private final double[] scales;
  private final MultilevelSolver solver;

  /** Orthonormal, in units of the scales, and 0 in vanishing states. */
  private final List<double[]> basis = new ArrayList<>();

  private double size;
  private ProjectedGenerator projected;
  private double[] errors;

  private KrylovStretch(
      MarkovGenerator generator,
      double[] start,
      double[] least,
      double length,
      Runnable heartbeat) {
    this.generator = generator;
    this.length = length;
    this.heartbeat = heartbeat;
    scales = Vectors.plus(means(start, (task, fraction) -> heartbeat.run()), 1, least);
    double[] masses = new double[scales.length];
    Arrays.setAll(masses, state -> takesTime(state) ? scales[state] : 0);
    solver =
        new MultilevelSolver(
            Inflows.of(
                scales.length,
                visitor ->
                    generator
                        .rates()
                        .forEachArc(
                            (from, to, rate) -> visitor.arc(from, to, scales[from] * rate))),
            masses);
  }

  /** Whether a stretch fits in the memory. */
  static boolean fits(Chain rates) {
    return Memory.hasRoomFor(80.0 * rates.arcCount() + (8.0 * MOST_VECTORS + 600) * rates.size());
  }

  /**
   * The stretch from a distribution, or nothing if it is too long for the basis. The start should
   * have been run for a while, so that its fastest modes have died out.
   *
   * @param least the scales of the stretch before, or else the start. What is left in a state that
   *     has emptied is that stretch's noise, which must not be magnified.
   */
  static Optional<KrylovStretch> of(
      MarkovGenerator generator,
      double[] start,
      double[] least,
      double length,
      Runnable heartbeat) {
    KrylovStretch stretch = new KrylovStretch(generator, start, least, length, heartbeat);
    stretch.project(start);
    stretch.bound();
    return Optional.of(stretch).filter(any -> Arrays.stream(stretch.errors).sum() < 1);
  }

  /** The probabilities so long after the start, and the times spent in the states up to then. */
  ProjectedGenerator.Point at(double time) {
    ProjectedGenerator.Point point = projected.at(time / length);
    double[] probabilities = expanded(point.value());
    double[] spent = expanded(point.integral());
    Arrays.setAll(probabilities, state -> Math.max(0, probabilities[state]));
    Arrays.setAll(spent, state -> Math.max(0, length * spent[state]));
    return new ProjectedGenerator.Point(probabilities, spent);
  }

  /** The most that the stretch adds to the error of each probability. The array is only lent. */
  double[] errors() {
    return errors;
  }

  /** The scale of each state. The array is only lent. */
  double[] scales() {
    return scales;
  }

  private boolean takesTime(int state) {
    return !generator.elimination().holds(state);
  }

  /** The limit of the chain if it is put back to the start at the rate 1/Δ, by one more state. */
  private double[] means(double[] start, Progress progress) {
    int restart = start.length;
    Chain.Builder restarted = new Chain.Builder(restart + 1);
    generator.rates().forEachArc(restarted::add);
    for (int state = 0; state < restart; state++) {
      restarted.add(state, restart, takesTime(state) ? 1 / length : 0);
      restarted.add(restart, state, (start[state] + LEAST_SCALE) / length);
    }
    return Arrays.copyOf(Stationary.of(restarted.build(), progress).probabilities(), restart);
  }

  private void project(double[] start) {
    double[] next = new double[start.length];
    Arrays.setAll(next, state -> start[state] / scales[state]);
    size = Vectors.norm(next);
    basis.add(Vectors.scaled(next, 1 / size));
    List<double[]> columns = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    int best = 0;
    boolean isExhausted = false;
    while (least > RESIDUAL && !isExhausted && columns.size() < MOST_VECTORS) {
      // A late vector has little weight, and so may be rough.
      double[] column = extend(Math.max(FINE, Math.min(ROUGH, FINE / 10 / least)));
      columns.add(column);
      double rest = column[columns.size()];
      isExhausted = rest < 10 * FINE;
      if (columns.size() % VECTORS_PER_CHECK == 1 || isExhausted) {
        ProjectedGenerator tried = new ProjectedGenerator(columns, SHIFT);
        double residual =
            tried.samples().stream()
                .mapToDouble(value -> SHIFT * rest * Math.abs(tried.remainder(value)))
                .reduce(0, Math::max);
        // Once rounding has taken over, more vectors make it worse.
        if (projected == null || residual < least) {
          projected = tried;
          least = Double.isNaN(residual) ? least : residual;
          best = columns.size();
        }
        isExhausted |= least < ROUGH && columns.size() > best + 2 * VECTORS_PER_CHECK;
      }
    }
    basis.subList(best, basis.size()).clear();
  }

  /** Adds the next vector, and returns its column of the Hessenberg matrix. */
  private double[] extend(double tolerance) {
    double shift = SHIFT / length;
    double[] last = basis.get(basis.size() - 1);
    double[] sources = new double[last.length];
    Arrays.setAll(sources, state -> shift * scales[state] * last[state]);
    double[] next = solve(shift, sources, tolerance);
    double[] column = new double[basis.size() + 1];
    // Twice, as the first pass cancels most of the vector.
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < basis.size(); i++) {
        double share = Vectors.dot(next, basis.get(i));
        column[i] += share;
        Vectors.add(next, -share, basis.get(i));
      }
    }
    double rest = Vectors.norm(next);
    column[basis.size()] = rest;
    basis.add(Vectors.scaled(next, rest == 0 ? 0 : 1 / rest));
    return column;
  }

  private double[] solve(double shift, double[] sources, double tolerance) {
    double[] values = solver.solve(shift, sources, tolerance, heartbeat);
    Arrays.setAll(values, state -> takesTime(state) ? values[state] : 0);
    return values;
  }

  private void bound() {
    double[] residuals = new double[scales.length];
    for (double[] value : projected.samples()) {
      heartbeat.run();
      double[] probabilities = expanded(value);
      double[] exact = generator.slope(probabilities);
      double[] taken = expanded(projected.slope(value));
      for (int state = 0; state < residuals.length; state++) {
        double rounding = Math.ulp(probabilities[state]) * (generator.outflow(state) + 1 / length);
        double residual = Math.abs(exact[state] - taken[state] / length) + rounding;
        residuals[state] = Math.max(residuals[state], residual);
      }
    }
    errors = solve(1 / length, residuals, ROUGH);
    Arrays.setAll(errors, state -> 2 * Math.E * scales[state] * Math.abs(errors[state]));
  }

  /** The combination of the basis, in plain probabilities. */
  private double[] expanded(double[] weights) {
    double[] sum = new double[scales.length];
    for (int i = 0; i < weights.length; i++) {
      Vectors.add(sum, size * weights[i], basis.get(i));
    }
    Arrays.setAll(sum, state -> sum[state] * scales[state]);
    return sum;
  }
}
