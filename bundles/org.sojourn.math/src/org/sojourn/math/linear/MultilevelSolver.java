package org.sojourn.math.linear;

import java.util.Arrays;

/**
 * Solves the balance of a network of flows that leaks,
 *
 * <pre>
 * (out(j) + s m(j)) y(j) − Σ(i) f(i,j) y(i) = b(j),
 * </pre>
 *
 * for any shift s above 0, where f are the flows, out their sums and m the masses of the nodes. It
 * runs {@link Gmres} over a multilevel cycle: a Gauss-Seidel sweep, a correction that is constant
 * on each group of a {@link Grouping}, and a sweep back. The number of cycles hardly depends on how
 * stiff the flows are, and each costs about ten sweeps.
 *
 * <p>Notay, "An aggregation-based algebraic multigrid method", Electronic Transactions on Numerical
 * Analysis 37, 2010.
 */
public final class MultilevelSolver {
  private static final int MOST_CYCLES = 40;

  private final Inflows flows;
  private final double[] masses;
  private final double[] outflows;
  private final double[] inverses;

  /** Null on the coarsest level. */
  private Grouping groups;

  private MultilevelSolver coarser;
  private double[] coarseSources;
  private double[] coarseValues;
  private double shift = Double.NaN;

  /** Every node must have a mass, or lead to one that has. */
  public MultilevelSolver(Inflows flows, double[] masses) {
    this.flows = flows;
    this.masses = masses;
    outflows = new double[masses.length];
    inverses = new double[masses.length];
    flows.outflows(outflows);
    if (flows.arcCount() > 0) {
      double[] ones = new double[masses.length];
      Arrays.fill(ones, 1);
      groups = new Grouping(flows, ones);
      groups.weigh(0);
      coarseSources = new double[groups.coarse().size()];
      coarseValues = new double[coarseSources.length];
      double[] coarseMasses = new double[coarseSources.length];
      for (int node = 0; node < masses.length; node++) {
        coarseMasses[groups.of(node)] += masses[node];
      }
      coarser = new MultilevelSolver(groups.coarse(), coarseMasses);
    }
  }

  /**
   * The solution as far as it gets towards a relative error; the caller must check what it builds
   * on that.
   */
  public double[] solve(double newShift, double[] sources, double tolerance, Runnable heartbeat) {
    shiftTo(newShift);
    double[] none = new double[sources.length];
    double[] known = new double[sources.length];
    cycle(sources, known, flows.arcCount());
    double[] values =
        Gmres.approach(
            each -> {
              heartbeat.run();
              cycle(none, each, flows.arcCount());
            },
            known,
            tolerance,
            MOST_CYCLES);
    cycle(sources, values, flows.arcCount());
    return values;
  }

  private void shiftTo(double newShift) {
    for (MultilevelSolver level = this; level != null; level = level.coarser) {
      for (int node = 0; newShift != level.shift && node < level.masses.length; node++) {
        level.inverses[node] = 1 / (level.outflows[node] + newShift * level.masses[node]);
      }
      level.shift = newShift;
    }
  }

  private void cycle(double[] sources, double[] values, double allowance) {
    for (int node = 0; node < values.length; node++) {
      values[node] = (sources[node] + flows.into(node, values)) * inverses[node];
    }
    if (coarser == null) {
      return;
    }
    Arrays.fill(coarseSources, 0);
    Arrays.fill(coarseValues, 0);
    for (int node = 0; node < values.length; node++) {
      coarseSources[groups.of(node)] +=
          sources[node]
              + flows.into(node, values)
              - values[node] * (outflows[node] + shift * masses[node]);
    }
    for (int visit = 0; visit < groups.visits(allowance); visit++) {
      coarser.cycle(coarseSources, coarseValues, groups.coarseAllowance(allowance));
    }
    for (int node = 0; node < values.length; node++) {
      values[node] += coarseValues[groups.of(node)];
    }
    for (int node = values.length - 1; node >= 0; node--) {
      values[node] = (sources[node] + flows.into(node, values)) * inverses[node];
    }
  }
}
