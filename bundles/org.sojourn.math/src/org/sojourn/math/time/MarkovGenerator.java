package org.sojourn.math.time;

import java.util.Arrays;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.VanishingElimination;
import org.sojourn.math.linear.Inflows;

/** The generator Q of a Markov process on the states that take time, for products pQ. */
final class MarkovGenerator {
  private final Chain rates;
  private final VanishingElimination elimination;
  private final Inflows inflows;

  /** The rate at which each state is left; 0 for a vanishing one. */
  private final double[] outflows;

  MarkovGenerator(Chain rates, VanishingElimination elimination) {
    this.rates = rates;
    this.elimination = elimination;
    inflows = Inflows.of(rates.size(), visitor -> rates.forEachArc(visitor::arc));
    outflows = rates.outflows();
    Arrays.setAll(outflows, state -> elimination.holds(state) ? 0 : outflows[state]);
  }

  Chain rates() {
    return rates;
  }

  VanishingElimination elimination() {
    return elimination;
  }

  int size() {
    return outflows.length;
  }

  double outflow(int state) {
    return outflows[state];
  }

  double fastestRate() {
    return Arrays.stream(outflows).max().orElseThrow();
  }

  /** What enters a state directly in a unit of time, from masses in the states that take time. */
  double inflow(int state, double[] masses) {
    return inflows.into(state, masses);
  }

  /** That for every state. */
  double[] inflows(double[] masses) {
    double[] entering = new double[masses.length];
    Arrays.setAll(entering, state -> inflow(state, masses));
    return entering;
  }

  /** The product of the masses and Q. */
  double[] slope(double[] masses) {
    double[] slope = inflows(masses);
    elimination.flush(slope);
    Arrays.setAll(slope, state -> slope[state] - outflows[state] * masses[state]);
    return slope;
  }
}
