package org.sojourn.math.ageing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.math.GaussRule;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.law.Law;
import org.sojourn.math.linear.DenseMatrix;

/**
 * The equations of an {@link AgeingChain} over one stretch of time, by collocation at the Gauss
 * nodes. Each state's own equation is solved exactly, and the states are swept in the direction of
 * their arcs. One sweep is enough unless rates form a cycle.
 *
 * <p>Hairer and Wanner, "Solving Ordinary Differential Equations II", 2nd edition, Springer, 1996.
 */
final class AgeingEquations {
  private static final int SIZE = Stretch.SIZE;
  private static final int MOST_SWEEPS = 100;
  private static final int RATE = -1;
  private static final int INSTANT = -2;

  /** Row j turns masses at the nodes into the mass gathered by node j. */
  private static final double[][] GATHERING = gathering();

  /** What an arc is taken by, and the other clocks that it drops. */
  private record Kind(int clock, long dropped) {}

  /**
   * The solution over a stretch.
   *
   * @param values by state and node, q, or for an instant state the mass that passes it
   * @param entering by state and node, the mass that enters, on the scale of q
   * @param factors by kind of arc, what multiplies its weight and its source's values
   */
  record Solved(
      Stretch stretch, double[] values, double[] entering, double[][] factors, double[] end) {}

  private final Chain chain;
  private final List<Law> laws;
  private final BitSet stops;
  private final BitSet instant;
  private final long[] running;
  private final double[] outflows;
  private final double[] weights;
  private final int[] kindOf;
  private final int[] sources;
  private final List<Kind> kinds = new ArrayList<>();

  /** For each state, the arcs into it from the states that are not stopped. */
  private final int[][] inward;

  private final int[] order;
  private boolean cyclic;
  private long work;

  AgeingEquations(AgeingChain process, BitSet stops) {
    this.stops = stops;
    chain = process.chain();
    laws = process.laws();
    instant = (BitSet) process.instant().clone();
    instant.andNot(stops);
    running = process.running().clone();
    stops.stream().forEach(state -> running[state] = 0);
    outflows = new double[chain.size()];
    weights = new double[chain.arcCount()];
    kindOf = new int[weights.length];
    sources = new int[weights.length];
    Map<Kind, Integer> numbers = new LinkedHashMap<>();
    int[] counts = new int[chain.size()];
    for (int state = stops.nextClearBit(0);
        state < chain.size();
        state = stops.nextClearBit(state + 1)) {
      for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
        int clock = instant.get(state) ? INSTANT : process.clocks()[arc];
        long dropped =
            running[state] & ~running[chain.target(arc)] & ~(clock < 0 ? 0 : 1L << clock);
        kindOf[arc] = numbers.computeIfAbsent(new Kind(clock, dropped), any -> numbers.size());
        weights[arc] = clock < 0 ? chain.weight(arc) : 1;
        sources[arc] = state;
        if (moves(arc)) {
          outflows[state] += clock == RATE ? weights[arc] : 0;
          counts[chain.target(arc)]++;
        }
      }
    }
    kinds.addAll(numbers.keySet());
    inward = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    IntStream.range(0, weights.length)
        .filter(this::moves)
        .forEach(arc -> inward[chain.target(arc)][--counts[chain.target(arc)]] = arc);
    order = sweepOrder();
  }

  private boolean moves(int arc) {
    return weights[arc] > 0 && (chain.target(arc) != sources[arc] || instant.get(sources[arc]));
  }

  /** Each state comes after those that lead to it, as far as cycles allow. */
  private int[] sweepOrder() {
    int[] waiting = Arrays.stream(inward).mapToInt(arcs -> arcs.length).toArray();
    int[] found = new int[waiting.length];
    int count = 0;
    int unlisted = 0;
    for (int state = 0; state < waiting.length; state++) {
      if (waiting[state] == 0) {
        found[count++] = state;
      }
    }
    for (int next = 0; next < found.length; next++) {
      if (next == count) {
        while (waiting[unlisted] <= 0) {
          unlisted++;
        }
        cyclic = true;
        waiting[unlisted] = 0;
        found[count++] = unlisted;
      }
      for (int arc = chain.first(found[next]); arc < chain.first(found[next] + 1); arc++) {
        if (moves(arc) && --waiting[chain.target(arc)] == 0) {
          found[count++] = chain.target(arc);
        }
      }
    }
    return found;
  }

  private static double[][] gathering() {
    double[][] rows = new double[SIZE][SIZE];
    for (int to = 0; to < SIZE; to++) {
      double x = 2 * GaussRule.node(to) - 1;
      for (int node = 0; node < SIZE; node++) {
        rows[to][node] = GaussRule.node(to);
        for (int degree = 1; degree < SIZE; degree++) {
          rows[to][node] +=
              GaussRule.legendre(degree, 2 * GaussRule.node(node) - 1)
                  * (GaussRule.legendre(degree + 1, x) - GaussRule.legendre(degree - 1, x))
                  / 2;
        }
      }
    }
    return rows;
  }

  List<Law> laws() {
    return laws;
  }

  int size() {
    return running.length;
  }

  int arcCount() {
    return weights.length;
  }

  long running(int state) {
    return running[state];
  }

  boolean isInstant(int state) {
    return instant.get(state);
  }

  /** Whether the process can go on from the state. */
  boolean isOpen(int state) {
    return !stops.get(state) && (outflows[state] > 0 || running[state] != 0);
  }

  double outflow(int state) {
    return outflows[state];
  }

  /** The multiplications so far, about. */
  long work() {
    return work;
  }

  /**
   * Nothing if the sweeps do not settle.
   *
   * @param frozen whether the stretch is one instant, in which q does not change
   * @param started the mass that is put into state 0
   */
  Optional<Solved> solve(double[] start, Stretch stretch, boolean frozen, double started) {
    double[][] factors =
        kinds.stream().map(kind -> factors(kind, stretch)).toArray(double[][]::new);
    Solved solved =
        new Solved(
            stretch,
            new double[SIZE * start.length],
            new double[SIZE * start.length],
            factors,
            new double[start.length]);
    Map<Double, DenseMatrix> inverses = new HashMap<>();
    double[] own = new double[SIZE];
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      work += SIZE * (weights.length + 2L * SIZE * start.length);
      boolean settled = true;
      for (int state : order) {
        gather(state, solved, state == 0 ? started : 0);
        double[] values = values(state, start[state], solved, frozen, own);
        if (outflows[state] > 0 && !frozen) {
          values =
              inverses
                  .computeIfAbsent(outflows[state], rate -> inverse(rate, stretch))
                  .times(values);
        }
        settled &= store(state, start[state], values, solved, frozen);
      }
      if (settled || !cyclic) {
        return Optional.of(solved);
      }
    }
    return Optional.empty();
  }

  private static double[] factors(Kind kind, Stretch stretch) {
    double[] factors = new double[SIZE];
    stretch.survival(kind.dropped, factors);
    for (int node = 0; node < SIZE && kind.clock != INSTANT; node++) {
      factors[node] *=
          kind.clock == RATE ? stretch.passing()[node] : stretch.expiring()[kind.clock][node];
    }
    return factors;
  }

  private void gather(int state, Solved solved, double started) {
    double[] entering = solved.entering;
    for (int node = 0; node < SIZE; node++) {
      entering[state * SIZE + node] = started * GaussRule.weight(node);
    }
    for (int arc : inward[state]) {
      double[] factors = solved.factors[kindOf[arc]];
      for (int node = 0; node < SIZE; node++) {
        entering[state * SIZE + node] +=
            weights[arc] * factors[node] * solved.values[sources[arc] * SIZE + node];
      }
    }
  }

  /** What the state would have at the nodes, if no rate led out of it. */
  private double[] values(int state, double start, Solved solved, boolean frozen, double[] into) {
    for (int to = 0; to < SIZE; to++) {
      double sum = instant.get(state) ? solved.entering[state * SIZE + to] : start;
      for (int node = 0; node < SIZE && !frozen && !instant.get(state); node++) {
        sum += GATHERING[to][node] * solved.entering[state * SIZE + node];
      }
      into[to] = sum;
    }
    return into;
  }

  private DenseMatrix inverse(double rate, Stretch stretch) {
    work += 3 * SIZE * SIZE * SIZE;
    DenseMatrix matrix = DenseMatrix.identity(SIZE);
    for (int to = 0; to < SIZE; to++) {
      for (int node = 0; node < SIZE; node++) {
        matrix.add(to, node, rate * GATHERING[to][node] * stretch.passing()[node]);
      }
    }
    matrix.invert();
    return matrix;
  }

  /** Returns whether the values are as they were. */
  private boolean store(int state, double start, double[] values, Solved solved, boolean frozen) {
    double change = 0;
    double size = 0;
    double gained = 0;
    for (int node = 0; node < SIZE; node++) {
      change += Math.abs(values[node] - solved.values[state * SIZE + node]);
      size += Math.abs(values[node]);
      solved.values[state * SIZE + node] = values[node];
      gained +=
          solved.entering[state * SIZE + node]
              - (frozen ? 0 : outflows[state] * solved.stretch.passing()[node] * values[node]);
    }
    solved.end[state] = instant.get(state) ? 0 : start + gained;
    return change <= 1e-14 * size + AgeingSolver.NEGLIGIBLE * 1e-3;
  }

  /** Adds the time in each state over a solved stretch, and how often each arc is taken. */
  void addTotals(Solved solved, double[] spent, double[] taken) {
    double[] surviving = new double[SIZE];
    for (int state = 0; state < running.length; state++) {
      solved.stretch.survival(running[state], surviving);
      for (int node = 0; node < SIZE && !instant.get(state); node++) {
        spent[state] +=
            solved.stretch.passing()[node] * solved.values[state * SIZE + node] * surviving[node];
      }
      for (int arc = chain.first(state); arc < chain.first(state + 1) && !stops.get(state); arc++) {
        solved.stretch.survival(running[chain.target(arc)], surviving);
        for (int node = 0; node < SIZE; node++) {
          taken[arc] +=
              weights[arc]
                  * solved.factors[kindOf[arc]][node]
                  * solved.values[state * SIZE + node]
                  * surviving[node];
        }
      }
    }
  }
}
