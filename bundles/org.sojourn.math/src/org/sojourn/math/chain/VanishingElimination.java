package org.sojourn.math.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.internal.Require;

/**
 * Removes the vanishing states V of a chain, which are left at once, exactly. What enters them
 * reaches the tangible states T with the probabilities
 *
 * <pre>
 * (I − P(V,V))⁻¹ P(V,T).
 * </pre>
 *
 * The states are put in an order in which nearly all arcs run forwards, and the few that run back
 * are eliminated without subtraction, so a loop among them costs no accuracy however often it is
 * gone round. Without loops that takes O(arcs) time, and with them O(V³) at worst.
 *
 * <p>Ajmone Marsan, Conte and Balbo, "A class of generalized stochastic Petri nets for the
 * performance evaluation of multiprocessor systems", ACM Transactions on Computer Systems 2(2),
 * 1984.
 */
public final class VanishingElimination {
  private static final int MOST_ENTRIES = 20_000_000;
  private static final int PROGRESS_PERIOD = 1 << 12;

  /** What a position passed to an earlier one before that was eliminated. */
  private record Return(int from, int to, double weight) {}

  private final int size;
  private final int[] order;

  /** The position of each state in the order; -1 if it takes time. */
  private final int[] position;

  /** By position: the probabilities of what follows, which are all later or take time. */
  private final int[][] targets;

  private final double[][] shares;
  private final double[] leaving;
  private final List<Return> returns = new ArrayList<>();
  private long entries;

  /**
   * The weights of the instant states' arcs are probabilities, and no closed class may be of them
   * alone.
   */
  public VanishingElimination(Chain chain, BitSet instant) {
    this(chain, instant, Progress.NONE);
  }

  /** The same, which tells how it is getting on. */
  public VanishingElimination(Chain chain, BitSet instant, Progress progress) {
    Require.within("the vanishing states", instant, chain.size());
    size = chain.size();
    position = new int[instant.isEmpty() ? 0 : chain.size()];
    Arrays.fill(position, -1);
    order = order(chain, instant);
    IntStream.range(0, order.length).forEach(at -> position[order[at]] = at);
    targets = new int[order.length][];
    shares = new double[order.length][];
    leaving = new double[order.length];
    for (int at = 0; at < order.length; at++) {
      if ((at + 1) % PROGRESS_PERIOD == 0) {
        progress.report("Eliminating vanishing states", (double) at / order.length);
      }
      eliminate(chain, at);
    }
  }

  /** Whether the state is left at once. One without arcs is not. */
  public boolean holds(int state) {
    return order.length > 0 && position[state] >= 0;
  }

  /** Moves what is in instant states on to where it first takes time, in place. */
  public void flush(double[] masses) {
    pass(masses, null);
  }

  /** How often each instant state is visited by what has entered them; 0 for other states. */
  public double[] visits(double[] entered) {
    double[] visits = new double[entered.length];
    pass(entered.clone(), visits);
    int next = returns.size() - 1;
    for (int at = order.length - 1; at >= 0; at--) {
      visits[order[at]] /= leaving[at];
      for (; next >= 0 && returns.get(next).from == at; next--) {
        visits[order[returns.get(next).to]] += visits[order[at]] * returns.get(next).weight;
      }
    }
    return visits;
  }

  /** The same as {@link #flush}, for masses in a few states. */
  public SortedMap<Integer, Double> flushed(Map<Integer, Double> masses) {
    NavigableMap<Integer, Double> open = new TreeMap<>();
    SortedMap<Integer, Double> settled = new TreeMap<>();
    BiConsumer<Integer, Double> add =
        (state, mass) ->
            (holds(state) ? open : settled)
                .merge(holds(state) ? position[state] : state, mass, Double::sum);
    masses.forEach(add);
    while (!open.isEmpty()) {
      Map.Entry<Integer, Double> first = open.pollFirstEntry();
      for (int i = 0; i < targets[first.getKey()].length; i++) {
        add.accept(targets[first.getKey()][i], first.getValue() * shares[first.getKey()][i]);
      }
    }
    return settled;
  }

  private void pass(double[] masses, double[] passed) {
    Require.size("masses", masses.length, size, "states");
    for (int at = 0; at < order.length; at++) {
      double mass = masses[order[at]];
      masses[order[at]] = 0;
      for (int i = 0; i < targets[at].length && mass != 0; i++) {
        masses[targets[at][i]] += mass * shares[at][i];
      }
      if (passed != null) {
        passed[order[at]] = mass;
      }
    }
  }

  private void eliminate(Chain chain, int at) {
    NavigableMap<Integer, Double> earlier = new TreeMap<>();
    Map<Integer, Double> onward = new LinkedHashMap<>();
    BiConsumer<Integer, Double> add =
        (state, weight) -> {
          if (holds(state) && position[state] < at) {
            earlier.merge(position[state], weight, Double::sum);
          } else if (state != order[at]) {
            onward.merge(state, weight, Double::sum);
          }
        };
    IntStream.range(chain.first(order[at]), chain.first(order[at] + 1))
        .forEach(arc -> add.accept(chain.target(arc), chain.weight(arc)));
    while (!earlier.isEmpty()) {
      Map.Entry<Integer, Double> back = earlier.pollFirstEntry();
      returns.add(new Return(at, back.getKey(), back.getValue()));
      for (int i = 0; i < targets[back.getKey()].length; i++) {
        add.accept(targets[back.getKey()][i], back.getValue() * shares[back.getKey()][i]);
      }
    }
    leaving[at] = onward.values().stream().mapToDouble(Double::doubleValue).sum();
    targets[at] = onward.keySet().stream().mapToInt(Integer::intValue).toArray();
    shares[at] = onward.values().stream().mapToDouble(weight -> weight / leaving[at]).toArray();
    entries += targets[at].length;
    if (entries + returns.size() > MOST_ENTRIES + chain.arcCount()) {
      throw new NumericalException(
          "its loops of immediate steps are too interwoven to solve; give some of those steps a time, or simulate it");
    }
  }

  /** The reverse of the order in which a depth-first search leaves the states. */
  private static int[] order(Chain chain, BitSet instant) {
    BitSet unseen = new BitSet();
    instant.stream()
        .filter(state -> chain.first(state + 1) > chain.first(state))
        .forEach(unseen::set);
    int[] order = new int[unseen.cardinality()];
    int[] path = new int[order.length];
    int[] nextArc = new int[order.length];
    int free = order.length;
    for (int root = unseen.nextSetBit(0); root >= 0; root = unseen.nextSetBit(root)) {
      int depth = 0;
      path[0] = root;
      nextArc[0] = chain.first(root);
      unseen.clear(root);
      while (depth >= 0) {
        if (nextArc[depth] == chain.first(path[depth] + 1)) {
          order[--free] = path[depth--];
        } else if (unseen.get(chain.target(nextArc[depth]++))) {
          path[depth + 1] = chain.target(nextArc[depth++] - 1);
          nextArc[depth] = chain.first(path[depth]);
          unseen.clear(path[depth]);
        }
      }
    }
    return order;
  }
}
