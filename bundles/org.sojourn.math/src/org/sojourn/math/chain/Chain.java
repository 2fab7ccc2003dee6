package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A Markov chain as compressed sparse rows. The arcs from a state are numbered from {@code
 * first(state)} up to {@code first(state + 1)}. Their weights are probabilities or rates, and are
 * all positive; a pair of states may have several arcs.
 */
public final class Chain {
  private final int[] first;
  private final int[] targets;
  private final double[] weights;

  Chain(int[] first, int[] targets, double[] weights) {
    this.first = first;
    this.targets = targets;
    this.weights = weights;
  }

  /** The number of states. */
  public int size() {
    return first.length - 1;
  }

  /** The number of arcs. */
  public int arcCount() {
    return first[size()];
  }

  /** The number of the first arc from the state. */
  public int first(int state) {
    return first[state];
  }

  /** The state that the arc leads to. */
  public int target(int arc) {
    return targets[arc];
  }

  /** The probability or rate of the arc. */
  public double weight(int arc) {
    return weights[arc];
  }

  /** For each state, the total weight of its arcs to other states. */
  public double[] outflows() {
    double[] sums = new double[size()];
    for (int state = 0; state < sums.length; state++) {
      for (int arc = first[state]; arc < first[state + 1]; arc++) {
        sums[state] += targets[arc] == state ? 0 : weights[arc];
      }
    }
    return sums;
  }

  /** The same arcs turned round, without loops. */
  Chain reversed() {
    Builder reversed = new Builder(size());
    for (int state = 0; state < size(); state++) {
      for (int arc = first[state]; arc < first[state + 1]; arc++) {
        if (targets[arc] != state) {
          reversed.add(targets[arc], state, weights[arc]);
        }
      }
    }
    return reversed.build();
  }

  /** Which states can be reached from those that have a positive value in {@code start}. */
  public BitSet reachableFrom(double[] start) {
    BitSet seen = new BitSet(size());
    int[] queue = new int[size()];
    int end = 0;
    for (int state = 0; state < size(); state++) {
      if (start[state] > 0) {
        seen.set(state);
        queue[end++] = state;
      }
    }
    for (int head = 0; head < end; head++) {
      for (int arc = first[queue[head]]; arc < first[queue[head] + 1]; arc++) {
        if (!seen.get(targets[arc])) {
          seen.set(targets[arc]);
          queue[end++] = targets[arc];
        }
      }
    }
    return seen;
  }

  /** Which states are in the set, or have a path into it. */
  public BitSet leadingTo(BitSet goal) {
    return reversed()
        .reachableFrom(
            IntStream.range(0, size()).mapToDouble(state -> goal.get(state) ? 1 : 0).toArray());
  }

  /**
   * The classes that cannot be left and can be reached from where {@code start} is positive, each
   * in order.
   */
  public List<int[]> closedClasses(double[] start) {
    return ClosedClasses.reachedFrom(
        this, IntStream.range(0, size()).filter(state -> start[state] > 0));
  }

  /** The same chain, in which the given states have no arcs and so absorb. */
  public Chain stoppedAt(BitSet absorbing) {
    Builder stopped = new Builder(size());
    for (int state = absorbing.nextClearBit(0);
        state < size();
        state = absorbing.nextClearBit(state + 1)) {
      for (int arc = first[state]; arc < first[state + 1]; arc++) {
        stopped.add(state, targets[arc], weights[arc]);
      }
    }
    return stopped.build();
  }

  /** Collects arcs in any order. */
  public static final class Builder {
    private final int size;
    private int[] sources = new int[16];
    private int[] targets = new int[16];
    private double[] weights = new double[16];
    private int count;

    public Builder(int size) {
      this.size = size;
    }

    /** Adds an arc; one of weight zero is no arc. */
    public Builder add(int source, int target, double weight) {
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw new IllegalArgumentException("the weight of an arc is " + weight);
      }
      if (weight == 0) {
        return this;
      }
      if (count == sources.length) {
        sources = Arrays.copyOf(sources, 2 * count);
        targets = Arrays.copyOf(targets, 2 * count);
        weights = Arrays.copyOf(weights, 2 * count);
      }
      sources[count] = Objects.checkIndex(source, size);
      targets[count] = Objects.checkIndex(target, size);
      weights[count++] = weight;
      return this;
    }

    /** The chain, with the arcs from each state in the order in which they were added. */
    public Chain build() {
      int[] first = new int[size + 1];
      for (int i = 0; i < count; i++) {
        first[sources[i] + 1]++;
      }
      for (int state = 0; state < size; state++) {
        first[state + 1] += first[state];
      }
      int[] next = first.clone();
      int[] sortedTargets = new int[count];
      double[] sortedWeights = new double[count];
      for (int i = 0; i < count; i++) {
        int arc = next[sources[i]]++;
        sortedTargets[arc] = targets[i];
        sortedWeights[arc] = weights[i];
      }
      return new Chain(first, sortedTargets, sortedWeights);
    }
  }
}
