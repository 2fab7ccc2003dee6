package org.sojourn.math.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.math.NumericalException;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.VanishingElimination;

/**
 * The subordinated Markov chain: what happens from the start of a timer until it expires or is
 * dropped. The chain is uniformised, with the matrix P, and its jumps are weighed by the {@link
 * AlphaFactors}:
 *
 * <pre>
 * where the timer expires = Σ(k) α(k) e Pᵏ,
 * mean time in each state = Σ(k) ᾱ(k) e Pᵏ,
 * </pre>
 *
 * where e is the start. Each term costs O(arcs). States in which the timer pauses take none of its
 * time, and are solved away like vanishing ones.
 *
 * <p>Choi, Kulkarni and Trivedi, "Markov regenerative stochastic Petri nets", Performance
 * Evaluation 20, 1994.
 *
 * <p>German, "Performance Analysis of Communication Systems: Modeling with Non-Markovian Stochastic
 * Petri Nets", Wiley, 2000.
 */
final class SubordinatedCtmc {
  private static final double SETTLED = 4e-16;

  /** Rounding can keep a nearly periodic chain swinging between two rows that are this close. */
  private static final double SWING = 1e-13;

  private static final double LAW_TAIL = 1e-20;
  private static final double MOST_CELLS = 3e7;
  private static final double MOST_ROUNDING = 1e-7;

  private final Timer timer;

  /** The states that the cycle can reach, the first being its start. */
  private final int[] states;

  /** Among those: where the timer is dropped, and where it does not run but is kept. */
  private final BitSet exits = new BitSet();

  private final BitSet idle = new BitSet();
  private final Chain chain;
  private final VanishingElimination elimination;
  private final double[] outflows;
  private final AlphaFactors alphaFactors;
  private final double[] times;
  private final List<ConditionalCycleTime> outcomes = new ArrayList<>();
  private final double work;
  private final double rounding;
  private final boolean endless;

  /** Kept only once a curve needs them. */
  private List<double[]> rows;

  SubordinatedCtmc(MarkovRegenerativeProcess process, Timer timer, int start) {
    this.timer = timer;
    List<Integer> found = new ArrayList<>(List.of(start));
    chain = explore(process, found);
    states = found.stream().mapToInt(Integer::intValue).toArray();
    elimination = new VanishingElimination(chain, idle);
    outflows = chain.outflows();
    idle.stream().forEach(at -> outflows[at] = 0);
    double rate = timer.pace(1.02 * Arrays.stream(outflows).max().orElseThrow());
    List<double[]> steps = follow(rate);
    alphaFactors = timer.alphaFactors(rate, steps.size() - 1);
    work = (double) steps.size() * (states.length + chain.arcCount());
    double[][][] sums = new double[2][AlphaFactors.MOMENTS][];
    for (int power = 0; power < AlphaFactors.MOMENTS; power++) {
      sums[0][power] = weigh(steps, alphaFactors.expiring(power));
      sums[1][power] = weigh(steps, alphaFactors.running(power));
    }
    for (int at = idle.nextClearBit(0); at < states.length; at = idle.nextClearBit(at + 1)) {
      int position = at;
      double[] moments =
          Arrays.stream(sums[exits.get(at) ? 1 : 0])
              .mapToDouble(row -> row[position] * (exits.get(position) ? rate : 1))
              .toArray();
      if (moments[0] > 0) {
        outcomes.add(new ConditionalCycleTime(this, at, exits.get(at), moments));
      }
    }
    endless =
        IntStream.range(0, states.length)
            .anyMatch(at -> !exits.get(at) && Double.isInfinite(sums[1][0][at]));
    times = withPauses(endless ? steps.get(steps.size() - 1).clone() : sums[1][0], process);
    rounding =
        endless
            ? Uniformisation.ROUNDING * steps.size()
            : Uniformisation.ROUNDING
                * rate
                * IntStream.range(0, states.length)
                    .filter(at -> !idle.get(at))
                    .mapToDouble(at -> times[at])
                    .sum();
    if (rounding > MOST_ROUNDING
        || !(Math.abs(outcomes.stream().mapToDouble(ConditionalCycleTime::probability).sum() - 1)
            < 1e-9)) {
      throw tooQuick();
    }
  }

  private Chain explore(MarkovRegenerativeProcess process, List<Integer> found) {
    record Step(int from, int to, double weight) {}
    Chain whole = process.chain();
    Map<Integer, Integer> positions = new HashMap<>(Map.of(found.get(0), 0));
    List<Step> steps = new ArrayList<>();
    for (int at = 0; at < found.size(); at++) {
      int state = found.get(at);
      exits.set(at, !timer.isKeptIn(state));
      idle.set(at, timer.isKeptIn(state) && !process.runsIn(timer, state));
      for (int arc = whole.first(state); arc < whole.first(state + 1) && !exits.get(at); arc++) {
        if (!process.isExpiry(arc)) {
          if (positions.putIfAbsent(whole.target(arc), found.size()) == null) {
            found.add(whole.target(arc));
          }
          steps.add(new Step(at, positions.get(whole.target(arc)), whole.weight(arc)));
        }
      }
    }
    Chain.Builder local = new Chain.Builder(found.size());
    steps.forEach(step -> local.add(step.from, step.to, step.weight));
    return local.build();
  }

  /**
   * Row k is where the chain is after k jumps, and for an exit what the next jump brings. The last
   * row holds for all later ones.
   */
  private List<double[]> follow(double rate) {
    double mean = Math.min(1e15, rate * timer.law().upperQuantile(LAW_TAIL));
    double needed = rate == 0 ? 0 : mean + PoissonWeights.reach(mean, AlphaFactors.RARE);
    List<double[]> steps = new ArrayList<>();
    double[] row = new double[states.length];
    row[0] = 1;
    while (true) {
      double[] next = new double[row.length];
      for (int at = 0; at < row.length && rate > 0; at++) {
        next[at] += row[at] * (1 - outflows[at] / rate);
        for (int arc = chain.first(at); arc < chain.first(at + 1) && row[at] > 0; arc++) {
          next[chain.target(arc)] +=
              chain.target(arc) == at ? 0 : row[at] * chain.weight(arc) / rate;
        }
      }
      elimination.flush(next);
      steps.add(row);
      if (settle(steps.get(Math.max(0, steps.size() - 2)), row, next) || steps.size() > needed) {
        return steps;
      }
      if (steps.size() * (states.length + 10.0) > MOST_CELLS) {
        throw tooQuick();
      }
      row = next;
    }
  }

  /** Moves what has left into the row before, and returns whether nothing changes any more. */
  private boolean settle(double[] earlier, double[] row, double[] next) {
    boolean settled = true;
    for (int at = 0; at < row.length; at++) {
      if (exits.get(at)) {
        row[at] = next[at];
        next[at] = 0;
      } else {
        next[at] = next[at] < AlphaFactors.RARE ? 0 : next[at];
        double allowed = next[at] == earlier[at] ? SWING : SETTLED;
        settled &= Math.abs(next[at] - row[at]) <= allowed * row[at];
      }
    }
    return settled;
  }

  private double[] withPauses(double[] running, MarkovRegenerativeProcess process) {
    double[] entered = new double[running.length];
    exits.stream().forEach(at -> running[at] = 0);
    for (int at = 0; at < running.length; at++) {
      for (int arc = chain.first(at); arc < chain.first(at + 1); arc++) {
        entered[chain.target(arc)] += running[at] * chain.weight(arc);
      }
    }
    double[] paused = elimination.visits(entered);
    idle.stream()
        .filter(at -> !process.isInstant(states[at]))
        .forEach(at -> running[at] = paused[at]);
    return running;
  }

  private NumericalException tooQuick() {
    return new NumericalException("too many steps can happen while " + timer.name() + " runs");
  }

  private static double[] weigh(List<double[]> steps, double[] weights) {
    double[] sums = new double[steps.get(0).length];
    for (int k = 0; k < weights.length; k++) {
      double[] row = steps.get(k);
      for (int at = 0; at < sums.length && weights[k] != 0; at++) {
        // The weight of a moment may be infinite.
        sums[at] += row[at] == 0 ? 0 : weights[k] * row[at];
      }
    }
    return sums;
  }

  AlphaFactors alphaFactors() {
    return alphaFactors;
  }

  List<ConditionalCycleTime> outcomes() {
    return outcomes;
  }

  int state(int position) {
    return states[position];
  }

  /** The steps that it took to work out. */
  double work() {
    return work;
  }

  /** The relative error that rounding may have caused. */
  double rounding() {
    return rounding;
  }

  /**
   * Whether the mean length of the cycle is infinite. Its times then are those per unit of the
   * timer's time, once the chain has settled.
   */
  boolean isEndless() {
    return endless;
  }

  Timer timer() {
    return timer;
  }

  /** The mean length of the cycle. */
  double duration() {
    return Arrays.stream(times).sum();
  }

  /** Adds the mean time in each state, for so many cycles. */
  void addTimes(double cycles, double[] spent) {
    IntStream.range(0, states.length).forEach(at -> spent[states[at]] += cycles * times[at]);
  }

  /** Adds where the chain is, with the numbers of jumps weighted so. */
  void addStates(double[] weights, double[] sums) {
    double[] local = weigh(rows(), weights);
    IntStream.range(0, states.length)
        .filter(at -> !exits.get(at))
        .forEach(at -> sums[states[at]] += local[at]);
  }

  synchronized List<double[]> rows() {
    rows = rows == null ? follow(alphaFactors.rate()) : rows;
    return rows;
  }
}
