package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;
import org.sojourn.math.internal.Require;

/**
 * The expected total of the rewards that a chain collects from each state until it comes to an end:
 *
 * <pre>
 * v(i) = r(i) + Σ(j) p(i,j) v(j),  v = 0 at the ends.
 * </pre>
 *
 * The communicating classes are solved one at a time, from the ends backwards, so a chain without
 * cycles takes linear time. The work on a class is shared by all rewards that are asked for.
 *
 * <p>Stewart, "Introduction to the Numerical Solution of Markov Chains", Princeton University
 * Press, 1994.
 */
public final class ExpectedTotals {
  /**
   * The totals.
   *
   * @param slack a bound on the error that iteration left in any of them; 0 if all were eliminated
   */
  public record Totals(double[] values, double slack) {}

  private final Chain chain;
  private final double[] outflows;
  private final List<int[]> classes;
  private final Map<int[], TransientClass> solvers = new IdentityHashMap<>();

  /** Every other state must lead to one of the ends, whose own arcs do not count. */
  public ExpectedTotals(Chain whole, BitSet ends, Progress progress) {
    chain = whole.filtered((state, arc) -> !ends.get(state) && whole.target(arc) != state);
    if (chain.leadingTo(ends).cardinality() < chain.size()) {
      throw new IllegalArgumentException("every state must lead to one of the ends");
    }
    outflows = chain.outflows();
    classes =
        ClosedClasses.withOpenOnes(chain).stream()
            .filter(members -> !ends.get(members[0]))
            .toList();
    for (int[] members : classes) {
      if (members.length > 1) {
        solvers.put(members, new TransientClass(inner(members), progress));
      }
    }
  }

  /** The class by itself, with one more state for all that lies outside. */
  private Chain inner(int[] members) {
    Chain.Builder inner = new Chain.Builder(members.length + 1);
    for (int i = 0; i < members.length; i++) {
      for (int arc = chain.first(members[i]); arc < chain.first(members[i] + 1); arc++) {
        int position = Arrays.binarySearch(members, chain.target(arc));
        inner.add(i, position < 0 ? members.length : position, chain.weight(arc));
      }
    }
    return inner.build();
  }

  /** The totals of a reward for each step from each state. */
  public Totals of(double[] rewards) {
    Require.size("rewards", rewards.length, chain.size(), "states");
    double[] values = new double[chain.size()];
    double slack = 0;
    for (int[] members : classes) {
      if (members.length == 1) {
        values[members[0]] =
            (rewards[members[0]] + chain.gather(members[0], values)) / outflows[members[0]];
        continue;
      }
      // The members are still 0, so only what lies beyond the class is gathered.
      double[] own = new double[members.length + 1];
      IntStream.range(0, members.length)
          .forEach(i -> own[i] = rewards[members[i]] + chain.gather(members[i], values));
      Totals solved = solvers.get(members).totals(own);
      IntStream.range(0, members.length).forEach(i -> values[members[i]] = solved.values[i]);
      slack += solved.slack;
    }
    return new Totals(values, slack);
  }
}
