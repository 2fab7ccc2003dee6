package org.sojourn.math.linear;

import java.util.Arrays;

/**
 * Groups the nodes of a graph by their strongest flows, for a multilevel method. The flow on an arc
 * is its weight times the value at its source. Each node is paired with a strong source that is
 * still free, or else joins the group of its strongest. A Gauss-Seidel sweep gives a node the
 * relative error of its strong sources, so one factor corrects a whole group. Only a node that no
 * arc enters stays alone. It takes O(arcs) time.
 *
 * <p>Horton and Leutenegger, "A multi-level solution algorithm for steady-state Markov chains", ACM
 * SIGMETRICS, 1994.
 */
public final class Grouping {
  /** A source is strong if it gives this share of the node's largest inflow. */
  private static final double STRONG = 0.5;

  /** The visits to a level may cost this share of those to the level above, all told. */
  private static final double COARSE_SHARE = 0.85;

  private final Inflows fine;
  private final double[] values;
  private final int[] groups;

  /** For each arc, the coarse one that it is part of; -1 within a group. */
  private final int[] coarseArcs;

  private final Inflows coarse;

  /** Groups by the values as they are now, and keeps the array to {@link #weigh} by. */
  public Grouping(Inflows fine, double[] values) {
    this.fine = fine;
    this.values = values;
    groups = new int[fine.size()];
    coarseArcs = new int[fine.arcCount()];
    coarse = join(assign());
  }

  /** The group of a node. */
  public int of(int node) {
    return groups[node];
  }

  /** The graph of the groups, with one arc for each pair that any arc joins. */
  public Inflows coarse() {
    return coarse;
  }

  /** Sets the weights of the coarse graph to the flows between the groups, and at least so much. */
  public void weigh(double least) {
    double[] flows = coarse.weights();
    Arrays.fill(flows, least);
    for (int arc = 0; arc < coarseArcs.length; arc++) {
      if (coarseArcs[arc] >= 0) {
        flows[coarseArcs[arc]] += flow(arc);
      }
    }
  }

  /**
   * How often a cycle visits the coarse level: twice if that is small enough, as in a W-cycle.
   *
   * @param allowance the arcs that one visit to the fine level may cost
   */
  public int visits(double allowance) {
    return 2.0 * coarse.arcCount() <= allowance ? 2 : 1;
  }

  /** The allowance of each of those visits. */
  public double coarseAllowance(double allowance) {
    return COARSE_SHARE * allowance / visits(allowance);
  }

  /** Returns the number of groups. */
  private int assign() {
    Arrays.fill(groups, -1);
    int count = 0;
    for (int node = 0; node < groups.length; node++) {
      int free = groups[node] < 0 ? strongestArc(node, true) : -1;
      if (free >= 0 && flow(free) >= STRONG * flow(strongestArc(node, false))) {
        groups[node] = count;
        groups[fine.sources()[free]] = count++;
      }
    }
    for (int node = 0; node < groups.length; node++) {
      if (groups[node] < 0) {
        int strongest = strongestArc(node, false);
        groups[node] = strongest < 0 ? count++ : groups[fine.sources()[strongest]];
      }
    }
    return count;
  }

  private double flow(int arc) {
    return values[fine.sources()[arc]] * fine.weights()[arc];
  }

  /** The arc of the largest flow into the node; -1 if there is none. */
  private int strongestArc(int node, boolean fromFree) {
    int strongest = -1;
    double most = -1;
    for (int arc = fine.first()[node]; arc < fine.first()[node + 1]; arc++) {
      if ((!fromFree || groups[fine.sources()[arc]] < 0) && flow(arc) > most) {
        strongest = arc;
        most = flow(arc);
      }
    }
    return strongest;
  }

  private Inflows join(int count) {
    int[] heads = new int[count];
    int[] nextMember = new int[groups.length];
    Arrays.fill(heads, -1);
    for (int node = groups.length - 1; node >= 0; node--) {
      nextMember[node] = heads[groups[node]];
      heads[groups[node]] = node;
    }
    int[] first = new int[count + 1];
    int[] latest = new int[count];
    Arrays.fill(latest, -1);
    int made = 0;
    for (int group = 0; group < count; group++) {
      for (int node = heads[group]; node >= 0; node = nextMember[node]) {
        for (int arc = fine.first()[node]; arc < fine.first()[node + 1]; arc++) {
          int source = groups[fine.sources()[arc]];
          if (source != group && latest[source] < first[group]) {
            latest[source] = made++;
          }
          coarseArcs[arc] = source == group ? -1 : latest[source];
        }
      }
      first[group + 1] = made;
    }
    int[] sources = new int[made];
    for (int arc = 0; arc < coarseArcs.length; arc++) {
      if (coarseArcs[arc] >= 0) {
        sources[coarseArcs[arc]] = groups[fine.sources()[arc]];
      }
    }
    return new Inflows(first, sources, new double[made]);
  }
}
