package org.sojourn.math.chain;

import java.util.Arrays;
import org.sojourn.math.linear.Grouping;
import org.sojourn.math.linear.Inflows;

/**
 * One chain in the hierarchy of {@link MultilevelAggregation}. Below the finest, its weights are
 * the flows between groups of the level above, and its values are the factors by which those groups
 * must be scaled.
 */
final class AggregationLevel {
  /** Keeping a little of the old value stops a periodic chain from oscillating. */
  private static final double KEPT = 0.05;

  // Far from the solution, these keep everything from overflowing.
  private static final double LARGEST_FACTOR = 1e25;
  private static final double LARGEST_VALUE = 1e240;

  private final Inflows arcs;
  private final double[] outflows;
  private final double[] values;
  private Grouping groups;
  private AggregationLevel coarser;

  /** It works on the values in place. */
  AggregationLevel(Inflows arcs, double[] values) {
    this.arcs = arcs;
    this.values = values;
    outflows = new double[values.length];
    arcs.outflows(outflows);
  }

  double outflow(int state) {
    return outflows[state];
  }

  /** Lets the next cycle group the states anew, by the flows as they are then. */
  void forgetGroups() {
    groups = null;
    coarser = null;
  }

  /** Smooths, corrects by the coarser levels, and smooths again. */
  void cycle(Runnable heartbeat) {
    cycle(arcs.arcCount(), heartbeat);
  }

  private void cycle(double allowance, Runnable heartbeat) {
    if (arcs.arcCount() > 1000) {
      heartbeat.run();
    }
    double total = totalFlow();
    sweep(true);
    if (groups == null) {
      groups = new Grouping(arcs, values);
      coarser = new AggregationLevel(groups.coarse(), new double[groups.coarse().size()]);
    }
    if (coarser.values.length > 1) {
      groups.weigh(Iteration.LEAST_FLOW / 1e10);
      coarser.arcs.outflows(coarser.outflows);
      Arrays.fill(coarser.values, 1);
      for (int visit = 0; visit < groups.visits(allowance); visit++) {
        coarser.cycle(groups.coarseAllowance(allowance), heartbeat);
      }
      for (int state = 0; state < values.length; state++) {
        double factor = coarser.values[groups.of(state)];
        values[state] *= Math.max(1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, factor));
      }
    }
    sweep(false);
    scaleTo(total);
  }

  /** Scales the values so that the flows add up to so much. */
  void scaleTo(double total) {
    double scale = total / totalFlow();
    for (int state = 0; state < values.length; state++) {
      values[state] *= scale;
    }
  }

  private double totalFlow() {
    double total = 0;
    for (int state = 0; state < values.length; state++) {
      total += values[state] * outflows[state];
    }
    return total;
  }

  private void sweep(boolean forwards) {
    for (int step = 0; step < values.length; step++) {
      int state = forwards ? step : values.length - 1 - step;
      double inflow = Iteration.LEAST_FLOW + arcs.into(state, values);
      double value = KEPT * values[state] + inflow * ((1 - KEPT) / outflows[state]);
      values[state] = value < LARGEST_VALUE ? value : LARGEST_VALUE;
    }
  }
}
