package org.sojourn.math.chain;

import java.util.Arrays;

/**
 * A range of states that one thread sweeps, for {@link GaussSeidel}. It holds the flow that waits
 * to enter each of its states, and collects what it sends to other blocks until the sweep is over.
 */
final class SweepBlock {
  /** Far above the least flow, so that a trap that holds its seed is not overlooked. */
  static final double SEED = 1e10 * Iteration.LEAST_FLOW;

  /** Changes are taken relative to at least this, which a moving seed still stands out against. */
  private static final double SMALL = 1e7 * SEED;

  private static final int STRETCH = 256;

  private final Chain chain;
  private final int from;
  private final int to;

  /** The lowest state that it sends to, at which {@link #waiting} starts. */
  private final int lowest;

  private final double[] waiting;
  private final IndexedValues meanTimes;
  private boolean hasStickyState;

  /**
   * How the waiting flow has changed.
   *
   * @param relative the largest change, relative to the flow of its state
   * @param total the sum of all changes
   */
  record Change(double relative, double total) {
    Change and(Change other) {
      return new Change(Math.max(relative, other.relative), total + other.total);
    }
  }

  /** All flow starts at the chain's first state, but for a seed at every other. */
  SweepBlock(Chain chain, int from, int to) {
    this.chain = chain;
    this.from = from;
    this.to = to;
    int least = from;
    int most = to - 1;
    for (int arc = chain.first(from); arc < chain.first(to); arc++) {
      least = Math.min(least, chain.target(arc));
      most = Math.max(most, chain.target(arc));
    }
    lowest = least;
    waiting = new double[most + 1 - lowest];
    Arrays.fill(waiting, from - lowest, to - lowest, SEED);
    if (from == 0) {
      waiting[0] = Iteration.TOTAL_FLOW;
    }
    meanTimes = new IndexedValues(to - from);
    for (int state = from; state < to; state++) {
      double outflow = chain.outflow(state);
      hasStickyState |= outflow < GthSolver.STICKY;
      meanTimes.add(1 / outflow);
    }
  }

  int size() {
    return to - from;
  }

  boolean hasStickyState() {
    return hasStickyState;
  }

  /**
   * Passes the waiting flow of each state on along its arcs, but for a share that is kept.
   *
   * @param shares gets the unscaled probability of each state, unless it is null
   */
  void sweep(double kept, double[] shares) {
    // Unwanted shares all go to one spare cell, as a branch would be compiled for one case only.
    double[] into = shares == null ? new double[1] : shares;
    int mask = shares == null ? 0 : -1;
    // Java compiles short stretches sooner and better than one long loop.
    for (int start = from; start < to; start += STRETCH) {
      sweep(start, Math.min(to, start + STRETCH), kept, into, mask);
    }
  }

  private void sweep(int start, int end, double kept, double[] shares, int mask) {
    double[] flows = waiting;
    int offset = lowest;
    for (int state = start; state < end; state++) {
      double flow = flows[state - offset];
      double share = 0;
      if (flow < Iteration.LEAST_FLOW) {
        flow = 0;
      } else {
        share = flow * ((1 - kept) * meanTimes.get(state - from));
        chain.scatter(state, share, flows, offset);
      }
      // Set last, which also drops what went round a loop.
      flows[state - offset] = kept * flow;
      shares[state & mask] = share;
    }
  }

  /** Takes over what the other block has sent to this one. */
  void receive(SweepBlock other) {
    int end = Math.min(to, other.lowest + other.waiting.length);
    for (int state = Math.max(from, other.lowest); state < end; state++) {
      waiting[state - lowest] += other.waiting[state - other.lowest];
      other.waiting[state - other.lowest] = 0;
    }
  }

  /**
   * Compares the waiting flow with an earlier one, which it then replaces.
   *
   * @param changes gets the relative change of each state of the block, unless it is null
   */
  Change compare(double[] earlier, float[] changes) {
    double widest = 0;
    double total = 0;
    for (int state = from; state < to; state++) {
      double flow = waiting[state - lowest];
      double change = flow - earlier[state];
      double relative = change / (flow + SMALL);
      earlier[state] = flow;
      total += Math.abs(change);
      widest = Math.abs(relative) <= widest ? widest : Math.abs(relative);
      if (changes != null) {
        changes[state - from] = (float) relative;
      }
    }
    return new Change(widest, total);
  }

  /** Multiplies the flow that waits at one of the block's states, counted from its first. */
  void scale(int position, double factor) {
    waiting[from + position - lowest] *= factor;
  }
}
