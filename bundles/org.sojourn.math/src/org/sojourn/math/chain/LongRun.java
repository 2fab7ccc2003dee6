package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.internal.Require;

/**
 * What becomes of a chain from an initial distribution: which closed class it ends in, how it
 * spreads there, and how often it visits the other states on the way.
 *
 * <p>Where the weights are rates, read "time" for "visits".
 *
 * <p>From the initial distribution α, the visits v to the transient states T and the probability of
 * ending in a closed class C are
 *
 * <pre>
 * v = α(T) + v P(T,T),  a(C) = α(C) + Σ(i in T, j in C) v(i) p(i,j).
 * </pre>
 *
 * Both come from one {@link Stationary} distribution, of a chain that restarts after each
 * absorption, so nothing is subtracted. Each closed class costs one more.
 *
 * <p>Stewart, "Introduction to the Numerical Solution of Markov Chains", Princeton University
 * Press, 1994.
 */
public final class LongRun {
  /**
   * A class that the chain cannot leave.
   *
   * @param states its members, in order
   * @param probability the probability of ending in it
   */
  public record Fate(int[] states, double probability) {
    /** Keeps a copy of the states. */
    public Fate {
      states = states.clone();
    }

    /** A copy of its members; take it once, and not in a loop. */
    @Override
    public int[] states() {
      return states.clone();
    }
  }

  private final Chain chain;
  private final double[] initial;
  private final Progress progress;
  private final List<int[]> classes;

  /** The position of each state within its closed class. */
  private final int[] position;

  private double[] absorption;
  private double[] visits;
  private double relativeError;

  /** Finds the closed classes. All else is solved when first asked for. */
  public LongRun(Chain chain, double[] initial, Progress progress) {
    Require.initial(initial, chain.size());
    this.chain = chain;
    this.initial = initial.clone();
    this.progress = progress;
    classes = ClosedClasses.of(chain, initial, progress);
    position = new int[chain.size()];
    for (int[] members : classes) {
      for (int i = 0; i < members.length; i++) {
        position[members[i]] = i;
      }
    }
  }

  /** The closed classes that can be reached. */
  public List<Fate> fates() {
    if (classes.size() == 1) {
      return List.of(new Fate(classes.get(0), 1));
    }
    absorb();
    return IntStream.range(0, classes.size())
        .mapToObj(c -> new Fate(classes.get(c), absorption[c]))
        .toList();
  }

  /** The stationary distribution within one of the fates, in the order of its states. */
  public double[] stationary(Fate fate) {
    return stationary(fate, Stationary::of);
  }

  /** The same, by a method of the caller's choice. */
  public double[] stationary(Fate fate, Stationary.Method method) {
    return solve(chain.within(fate.states(), position), method);
  }

  /** The expected number of visits to each state outside the closed classes; 0 inside them. */
  public double[] transientVisits() {
    absorb();
    return visits.clone();
  }

  /** The estimated relative error of the iterations used so far; 0 if elimination was enough. */
  public double relativeError() {
    return relativeError;
  }

  /**
   * Shrinks each closed class to one node and sends it back, through a restart node, to the initial
   * distribution. In that irreducible chain the restart is visited once per round, so the
   * stationary value of any node over the restart's is its expected number of visits per round.
   */
  private void absorb() {
    if (absorption != null) {
      return;
    }
    int[] node = new int[chain.size()];
    BitSet passing = chain.reachableFrom(initial);
    for (int c = 0; c < classes.size(); c++) {
      for (int state : classes.get(c)) {
        node[state] = c;
        passing.clear(state);
      }
    }
    int[] passed = passing.stream().toArray();
    for (int i = 0; i < passed.length; i++) {
      node[passed[i]] = classes.size() + i;
    }
    int restart = classes.size() + passed.length;
    double[] share = solve(rounds(node, passed), Stationary::of);
    if (share[restart] < 1e-290) {
      throw new NumericalException(
          "absorption takes more steps than double precision can count (over 1e290); check the smallest probabilities on the way");
    }
    visits = new double[chain.size()];
    for (int state : passed) {
      visits[state] = share[node[state]] / share[restart];
    }
    absorption =
        IntStream.range(0, classes.size()).mapToDouble(c -> share[c] / share[restart]).toArray();
  }

  private Chain rounds(int[] node, int[] passed) {
    int restart = classes.size() + passed.length;
    int[] starts = IntStream.range(0, chain.size()).filter(state -> initial[state] > 0).toArray();
    int[] first = new int[restart + 2];
    for (int at = 0; at <= restart; at++) {
      first[at + 1] =
          first[at]
              + (at < classes.size()
                  ? 1
                  : at == restart
                      ? starts.length
                      : chain.first(passed[at - classes.size()] + 1)
                          - chain.first(passed[at - classes.size()]));
    }
    int[] targets = new int[first[restart + 1]];
    double[] weights = new double[targets.length];
    Arrays.fill(targets, 0, classes.size(), restart);
    Arrays.fill(weights, 0, classes.size(), 1);
    int filled = classes.size();
    for (int state : passed) {
      for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
        targets[filled] = node[chain.target(arc)];
        weights[filled++] = chain.weight(arc);
      }
    }
    for (int state : starts) {
      targets[filled] = node[state];
      weights[filled++] = initial[state];
    }
    return new Chain(first, targets, weights);
  }

  private double[] solve(Chain irreducible, Stationary.Method method) {
    Stationary solution = method.solve(irreducible, progress);
    double[] shares = solution.probabilities();
    Require.size("stationary probabilities", shares.length, irreducible.size(), "states");
    relativeError += solution.relativeError();
    return shares;
  }
}
