package org.sojourn.math.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.math.linear.Vectors;

/**
 * Solves a Markov process with the generator Q over time, by uniformisation. For a rate q above all
 * outflows,
 *
 * <pre>
 * p(t) = Σ(k) e^(−qt) (qt)^k / k! p(0) Pᵏ,  P = I + Q / q.
 * </pre>
 *
 * That takes about qt steps of O(arcs) each. No sum has a negative term, so a tiny probability
 * keeps its digits. The steps end early if they reach the limit.
 *
 * <p>Jensen, "Markoff chains as an aid in the study of Markoff processes", Skandinavisk
 * Aktuarietidskrift 36, 1953.
 */
final class Uniformisation {
  /** The relative error that a step can add. */
  static final double ROUNDING = 5e-16;

  /** Poisson weights below this share of the largest are left out. */
  static final double NEGLIGIBLE = 1e-30;

  private static final double UNDERFLOW = 1e-280;
  private static final int PARALLEL_ARCS = 300_000;
  private static final int STRETCH = 256;

  private final MarkovGenerator generator;
  private final double clock;

  /** The probability of staying in each state in a step. */
  private final double[] staying;

  /** Hears of each step. */
  @FunctionalInterface
  interface Watcher {
    /**
     * Returns the limit if the chain has reached it.
     *
     * @param chain the distribution before the step, in an array that is only lent
     * @param done the share of the steps that are done
     */
    Optional<double[]> look(double[] chain, double done);
  }

  Uniformisation(MarkovGenerator generator) {
    this.generator = generator;
    // With a margin, staying put keeps a probability that is no difference of nearly equal numbers.
    clock = Math.max(UNDERFLOW, 1.02 * generator.fastestRate());
    staying = new double[generator.size()];
    Arrays.setAll(staying, state -> 1 - generator.outflow(state) / clock);
  }

  /** The steps in a unit of time. */
  double clock() {
    return clock;
  }

  /** About how many steps the times take. */
  double steps(double[] times) {
    double mean = clock * times[times.length - 1];
    return mean + 12 * Math.sqrt(mean * times.length) + 10.0 * times.length;
  }

  /** Moves the probabilities on by a time, and adds to the times spent. */
  void advance(double[] probabilities, double[] spent, double time, Watcher watcher) {
    PoissonWeights jumps = PoissonWeights.withMean(clock * time, NEGLIGIBLE);
    double[] weights = jumps.weights();
    double[] later = new double[weights.length];
    for (int k = later.length - 2; k >= 0; k--) {
      later[k] = later[k + 1] + weights[k + 1];
    }
    double[] chain = probabilities.clone();
    double[] next = new double[chain.length];
    Arrays.fill(probabilities, 0);
    int steps = jumps.first() + later.length;
    for (int step = 0; step < steps; step++) {
      int at = step - jumps.first();
      Optional<double[]> limit = watcher.look(chain, (double) step / steps);
      if (limit.isPresent()) {
        int from = Math.max(0, at);
        double holding = Math.max(0, -at) + Arrays.stream(later, from, later.length).sum();
        Vectors.add(probabilities, weights[from] + later[from], limit.get());
        Vectors.add(spent, holding / clock, limit.get());
        return;
      }
      if (at >= 0) {
        Vectors.add(probabilities, weights[at], chain);
      }
      Vectors.add(spent, (at < 0 ? 1 : later[at]) / clock, chain);
      step(chain, next);
      double[] free = chain;
      chain = next;
      next = free;
    }
  }

  /** Each state is worked out by itself, so the threads cannot change the result. */
  private void step(double[] chain, double[] next) {
    int stretches = (chain.length - 1) / STRETCH + 1;
    if (generator.rates().arcCount() < PARALLEL_ARCS) {
      for (int stretch = 0; stretch < stretches; stretch++) {
        step(chain, next, stretch);
      }
    } else {
      IntStream.range(0, stretches).parallel().forEach(stretch -> step(chain, next, stretch));
    }
    generator.elimination().flush(next);
  }

  private void step(double[] chain, double[] next, int stretch) {
    double duration = 1 / clock;
    int end = Math.min(chain.length, (stretch + 1) * STRETCH);
    for (int state = stretch * STRETCH; state < end; state++) {
      double mass = chain[state] * staying[state] + duration * generator.inflow(state, chain);
      next[state] = mass < UNDERFLOW ? 0 : mass;
    }
  }
}
