package org.sojourn.math.linear;

import java.util.Arrays;

/**
 * A weighted graph without loops, by columns. The arrays are shared, and not copied.
 *
 * @param first the arcs into each node are numbered from here
 */
public record Inflows(int[] first, int[] sources, double[] weights) {
  /** Hears of an arc. */
  @FunctionalInterface
  public interface Visitor {
    void arc(int source, int target, double weight);
  }

  /** A graph that can list its arcs, the same each time. */
  @FunctionalInterface
  public interface Listing {
    void forEachArc(Visitor visitor);
  }

  /** The arcs between so many nodes, but for loops. */
  public static Inflows of(int size, Listing graph) {
    int[] first = new int[size + 1];
    graph.forEachArc((source, target, weight) -> first[target + 1] += source == target ? 0 : 1);
    for (int node = 0; node < size; node++) {
      first[node + 1] += first[node];
    }
    Inflows inflows = new Inflows(first, new int[first[size]], new double[first[size]]);
    int[] next = first.clone();
    graph.forEachArc(
        (source, target, weight) -> {
          if (source != target) {
            inflows.weights[next[target]] = weight;
            inflows.sources[next[target]++] = source;
          }
        });
    return inflows;
  }

  /** The number of nodes. */
  public int size() {
    return first.length - 1;
  }

  /** The number of arcs. */
  public int arcCount() {
    return sources.length;
  }

  /** The sum over the arcs into a node of their weights times the values at their sources. */
  public double into(int node, double[] values) {
    double sum = 0;
    for (int arc = first[node], end = first[node + 1]; arc < end; arc++) {
      sum += values[sources[arc]] * weights[arc];
    }
    return sum;
  }

  /** Writes the total weight of the arcs out of each node. */
  public void outflows(double[] sums) {
    Arrays.fill(sums, 0);
    for (int arc = 0; arc < sources.length; arc++) {
      sums[sources[arc]] += weights[arc];
    }
  }
}
