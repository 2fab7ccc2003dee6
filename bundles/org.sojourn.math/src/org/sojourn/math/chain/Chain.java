package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;
import org.sojourn.math.internal.Require;

/**
 * A Markov chain as compressed sparse rows. The arcs from a state are numbered from {@code
 * first(state)} up to {@code first(state + 1)}. Their weights are probabilities or rates, and are
 * all positive; a pair of states may have several arcs.
 */
public final class Chain {
  private final int[] first;

  /** The target of each arc, shifted left to make room for its label. */
  private final int[] arcs;

  private final int labelBits;

  /** By arc; null if they go by label. */
  private final IndexedValues weights;

  /** By label; null if they go by arc, or are all 1. */
  private final double[] labelWeights;

  Chain(int[] first, int[] targets, double[] weights) {
    this(first, targets, 0, weights == null ? null : new IndexedValues(weights), null);
  }

  private Chain(
      int[] first, int[] arcs, int labelBits, IndexedValues weights, double[] labelWeights) {
    this.first = first;
    this.arcs = arcs;
    this.labelBits = labelBits;
    this.weights = weights;
    this.labelWeights = labelWeights;
  }

  /**
   * Takes over the offsets and the targets of a graph, whose arcs all weigh 1. They are not copied,
   * as they may fill the memory, so the caller must not change them afterwards.
   *
   * @throws IllegalArgumentException if the offsets do not rise from 0, or a target is no state
   */
  public static Chain unweighted(int[] first, int[] targets) {
    return labelled(first, targets, 0);
  }

  /**
   * The same where each arc has a small number as its label, at no cost in memory.
   *
   * @param arcs for each, {@code target << labelBits | label}
   */
  public static Chain labelled(int[] first, int[] arcs, int labelBits) {
    int size = first.length - 1;
    if (size < 0 || first[0] != 0 || first[size] > arcs.length || !isSorted(first)) {
      throw new IllegalArgumentException(
          "the offsets of the states must rise from 0 to the number of arcs");
    }
    if (labelBits < 0 || labelBits > Character.SIZE) {
      throw new IllegalArgumentException("a label has from 0 to 16 bits, not " + labelBits);
    }
    for (int arc = 0; arc < first[size]; arc++) {
      int target = arcs[arc] >>> labelBits;
      if (target < 0 || target >= size) {
        throw new IllegalArgumentException(
            "arc " + arc + " leads to state " + target + ", but there are " + size + " states");
      }
    }
    return new Chain(first, arcs, labelBits, null, null);
  }

  private static boolean isSorted(int[] offsets) {
    for (int i = 1; i < offsets.length; i++) {
      if (offsets[i - 1] > offsets[i]) {
        return false;
      }
    }
    return true;
  }

  /** The same arcs with these positive weights, which it takes over in the same way. */
  public Chain weighted(double[] others) {
    Require.atLeast("the number of weights", others.length, arcCount());
    for (int arc = 0; arc < arcCount(); arc++) {
      Require.notNegative("the weight of an arc", others[arc]);
    }
    return new Chain(first, arcs, labelBits, new IndexedValues(others), null);
  }

  /**
   * The same arcs with the weights that the source gives, one for each arc in order. Weights that
   * repeat are stored once.
   */
  public Chain weightedInOrder(Consumer<DoubleConsumer> source) {
    IndexedValues given = new IndexedValues(arcCount());
    source.accept(
        weight -> {
          Require.notNegative("the weight of an arc", weight);
          Objects.checkIndex(given.size(), arcCount());
          given.add(weight);
        });
    Require.size("weights", given.size(), arcCount(), "arcs");
    return new Chain(first, arcs, labelBits, given, null);
  }

  /** The same arcs, each with the weight of its label. */
  public Chain weightedByLabel(IntToDoubleFunction weight) {
    double[] table = IntStream.range(0, 1 << labelBits).mapToDouble(weight).toArray();
    Arrays.stream(table).forEach(each -> Require.notNegative("the weight of a label", each));
    return new Chain(first, arcs, labelBits, null, table);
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
    return arcs[arc] >>> labelBits;
  }

  /** The label of the arc; 0 unless the chain is {@link #labelled}. */
  public int label(int arc) {
    return arcs[arc] & (1 << labelBits) - 1;
  }

  /** The probability or rate of the arc. */
  public double weight(int arc) {
    if (labelWeights != null) {
      return labelWeights[arcs[arc] & labelWeights.length - 1];
    }
    return weights == null ? 1 : weights.get(arc);
  }

  /** Hears of an arc. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes its two states and its weight. */
    void arc(int source, int target, double weight);
  }

  /** Goes through the arcs in order. */
  public void forEachArc(Visitor visitor) {
    for (int state = 0; state < size(); state++) {
      for (int arc = first[state]; arc < first[state + 1]; arc++) {
        visitor.arc(state, target(arc), weight(arc));
      }
    }
  }

  /** For each state, the total weight of its arcs to other states. */
  public double[] outflows() {
    double[] sums = new double[size()];
    Arrays.setAll(sums, this::outflow);
    return sums;
  }

  /** The total weight of the state's arcs to other states. */
  double outflow(int state) {
    double sum = 0;
    for (int arc = first[state]; arc < first[state + 1]; arc++) {
      sum += target(arc) == state ? 0 : weight(arc);
    }
    return sum;
  }

  private boolean isWeighted() {
    return weights != null || labelWeights != null;
  }

  /** The same arcs turned round, without loops. */
  Chain reversed() {
    int[] starts = new int[size() + 1];
    for (int state = 0; state < size(); state++) {
      for (int arc = first[state]; arc < first[state + 1]; arc++) {
        starts[target(arc) + 1] += target(arc) == state ? 0 : 1;
      }
    }
    for (int state = 0; state < size(); state++) {
      starts[state + 1] += starts[state];
    }
    int[] next = starts.clone();
    int[] sources = new int[starts[size()]];
    double[] turned = !isWeighted() ? null : new double[sources.length];
    for (int state = 0; state < size(); state++) {
      for (int arc = first[state]; arc < first[state + 1]; arc++) {
        if (target(arc) != state) {
          if (turned != null) {
            turned[next[target(arc)]] = weight(arc);
          }
          sources[next[target(arc)]++] = state;
        }
      }
    }
    return new Chain(starts, sources, turned);
  }

  /** The arcs that pass the test, which is given each with its state. */
  Chain filtered(ArcTest kept) {
    int[] starts = new int[size() + 1];
    BitSet passed = new BitSet();
    for (int state = 0; state < size(); state++) {
      starts[state + 1] = starts[state];
      for (int arc = first[state]; arc < first[state + 1]; arc++) {
        if (kept.test(state, arc)) {
          passed.set(arc);
          starts[state + 1]++;
        }
      }
    }
    return starts[size()] == arcCount()
        ? this
        : new Chain(
            starts,
            passed.stream().map(this::target).toArray(),
            !isWeighted() ? null : passed.stream().mapToDouble(this::weight).toArray());
  }

  /**
   * The chain of a closed class, given its members in order and the position of each among them.
   */
  Chain within(int[] members, int[] position) {
    if (members.length == size()) {
      return this;
    }
    int[] starts = new int[members.length + 1];
    for (int i = 0; i < members.length; i++) {
      starts[i + 1] = starts[i] + first[members[i] + 1] - first[members[i]];
    }
    int[] targets = new int[starts[members.length]];
    double[] inner = new double[targets.length];
    for (int i = 0; i < members.length; i++) {
      for (int arc = starts[i]; arc < starts[i + 1]; arc++) {
        targets[arc] = position[target(first[members[i]] + arc - starts[i])];
        inner[arc] = weight(first[members[i]] + arc - starts[i]);
      }
    }
    return new Chain(starts, targets, inner);
  }

  /** The sum over a state's arcs of their weights times the values at their targets. */
  double gather(int state, double[] values) {
    double sum = 0;
    for (int arc = first[state]; arc < first[state + 1]; arc++) {
      sum += values[target(arc)] * weight(arc);
    }
    return sum;
  }

  /**
   * Adds a factor times the weight of each of a state's arcs to the sum at its target. This is the
   * inner loop of a large solution, and so is written out for the two compact forms.
   *
   * @param lowest the state at which the sums start
   */
  void scatter(int state, double factor, double[] sums, int lowest) {
    int[] entries = arcs;
    int bits = labelBits;
    int from = first[state];
    int to = first[state + 1];
    if (labelWeights != null) {
      double[] table = labelWeights;
      for (int arc = from; arc < to; arc++) {
        sums[(entries[arc] >>> bits) - lowest] += factor * table[entries[arc] & table.length - 1];
      }
    } else if (weights != null && weights.indices() != null) {
      char[] indices = weights.indices();
      double[] table = weights.table();
      for (int arc = from; arc < to; arc++) {
        sums[(entries[arc] >>> bits) - lowest] += factor * table[indices[arc] & table.length - 1];
      }
    } else {
      for (int arc = from; arc < to; arc++) {
        sums[(entries[arc] >>> bits) - lowest] += factor * weight(arc);
      }
    }
  }

  Chain withoutWeights() {
    return new Chain(first, arcs, labelBits, null, null);
  }

  /** A test of an arc from a state. */
  interface ArcTest {
    boolean test(int state, int arc);
  }

  /** Which states can be reached from those that have a positive value in {@code start}. */
  public BitSet reachableFrom(double[] start) {
    Require.size("starting values", start.length, size(), "states");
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
        if (!seen.get(target(arc))) {
          seen.set(target(arc));
          queue[end++] = target(arc);
        }
      }
    }
    return seen;
  }

  /** Which states are in the set, or have a path into it. */
  public BitSet leadingTo(BitSet goal) {
    return withoutWeights()
        .reversed()
        .reachableFrom(
            IntStream.range(0, size()).mapToDouble(state -> goal.get(state) ? 1 : 0).toArray());
  }

  /**
   * The classes that cannot be left and can be reached from where {@code start} is positive, each
   * in order.
   */
  public List<int[]> closedClasses(double[] start) {
    Require.size("starting values", start.length, size(), "states");
    return ClosedClasses.of(this, start, Progress.NONE);
  }

  /** Whether every state leads to every other. */
  public boolean isIrreducible(Progress progress) {
    return ClosedClasses.isIrreducible(this, progress);
  }

  /** The same chain, in which the given states have no arcs and so absorb. */
  public Chain stoppedAt(BitSet absorbing) {
    return filtered((state, arc) -> !absorbing.get(state));
  }

  /** Collects arcs in any order. */
  public static final class Builder {
    private final int size;
    private int[] sources = new int[16];
    private int[] targets = new int[16];
    private double[] weights = new double[16];
    private int count;

    public Builder(int size) {
      Require.atLeast("the number of states", size, 0);
      this.size = size;
    }

    /** Adds an arc; one of weight zero is no arc. */
    public Builder add(int source, int target, double weight) {
      Require.notNegative("the weight of an arc", weight);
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
