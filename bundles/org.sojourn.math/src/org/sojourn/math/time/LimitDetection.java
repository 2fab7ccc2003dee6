package org.sojourn.math.time;

import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.math.NumericalException;
import org.sojourn.math.time.TransientDistribution.Errors;

/**
 * Tells when a Markov process has reached its limit π for good. If
 *
 * <pre>
 * |p(i) − π(i)| ≤ ε π(i) + a(i)
 * </pre>
 *
 * holds in every state at one time, it holds at all later times with the same ε and the same sum of
 * the a(i), as time moves probability without making any. So the test needs no guess at a rate of
 * convergence. The limit is solved only once the distribution has nearly come to rest.
 *
 * <p>Katoen and Zapreev, "Safe on-the-fly steady-state detection for time-bounded reachability",
 * QEST, 2006.
 */
final class LimitDetection {
  /** The relative change between two looks below which the limit is worth solving. */
  private static final double NEARLY_AT_REST = 1e-4;

  private static final double LEAST_RELATIVE = 1e-10;

  private final Supplier<LimitingDistribution> solver;
  private final double tolerance;
  private double[] earlier;
  private double[] limit;
  private double limitError;
  private boolean hasFailed;

  LimitDetection(Supplier<LimitingDistribution> solver, double tolerance) {
    this.solver = solver;
    this.tolerance = tolerance;
  }

  /** The limit, once it has been reached. */
  double[] limit() {
    return limit;
  }

  /**
   * The errors with which the limit can stand for all later times, if it can.
   *
   * @param known the errors of the probabilities
   */
  Optional<Errors> test(double[] probabilities, Errors known) {
    double absolute = 2 * known.absolute() + Uniformisation.NEGLIGIBLE;
    if (limit == null && !hasFailed) {
      if (earlier != null && excess(probabilities, earlier, NEARLY_AT_REST) <= 1e6 * absolute) {
        solve();
      }
      earlier = limit == null ? probabilities.clone() : null;
    }
    double relative = Math.min(LEAST_RELATIVE, tolerance / 10) + 2 * known.relative() + limitError;
    Errors errors =
        new Errors(known.absolute() + absolute, known.relative() + relative + 2 * limitError, 0);
    return limit != null
            && errors.absolute() + errors.relative() <= tolerance
            && excess(probabilities, limit, relative) <= absolute
        ? Optional.of(errors)
        : Optional.empty();
  }

  private void solve() {
    try {
      LimitingDistribution solved = solver.get();
      limit = solved.shares();
      limitError = Math.max(1e-13, solved.relativeError());
    } catch (NumericalException outOfReach) {
      // Then the times are solved one after the other.
      hasFailed = true;
    }
  }

  /** The sum of what the differences exceed a relative error by. */
  private static double excess(double[] values, double[] reference, double relative) {
    double sum = 0;
    for (int state = 0; state < values.length; state++) {
      sum += Math.max(0, Math.abs(values[state] - reference[state]) - relative * reference[state]);
    }
    return sum;
  }
}
