package org.sojourn.math.time;

import org.sojourn.math.law.Law;

/**
 * The solution over a stretch of time, and the sums up to its start.
 *
 * <p>The load of an arc is the probability of being on the way along it, over the arc's
 * probability. Its part from exact arrivals jumps, and is kept apart in {@link RenewalAtoms}; what
 * is held here is the continuous rest.
 *
 * @param masses by state, the density of entering
 * @param loads by arc, the load at the start and at each of {@link CollocationBasis#POINTS}
 * @param defect a bound on the probability that the panel puts at a wrong time
 */
record CollocationPanel(double from, double to, double[] masses, double[] loads, double defect) {
  /** The values that {@code loads} holds for each arc. */
  static final int STRIDE = CollocationBasis.POINTS.length + 1;

  private static final double[] ALL_GATHERED = CollocationBasis.gathered(1);
  private static final double[] ALL_AREA = CollocationBasis.area(1);

  /**
   * Sums from time 0.
   *
   * @param entered by state, the integral of the density of entering
   * @param areas by state, the integral of the continuous part of its probability
   */
  record Sums(double[] entered, double[] areas) {}

  double width() {
    return to - from;
  }

  /** The sums up to a share of this panel, from those up to its start. */
  Sums sums(SemiMarkovKernel kernel, Sums before, double share) {
    double[] gathered = share == 1 ? ALL_GATHERED : CollocationBasis.gathered(share);
    double[] area = share == 1 ? ALL_AREA : CollocationBasis.area(share);
    double[] gatheredArea = new double[CollocationBasis.SIZE];
    for (int knot = 0; knot < CollocationBasis.SIZE; knot++) {
      for (int i = 0; i < CollocationBasis.SIZE; i++) {
        gatheredArea[i] += area[knot + 1] * CollocationBasis.GATHERED[knot][i];
      }
    }
    Sums sums = new Sums(before.entered.clone(), before.areas.clone());
    for (int state = 0; state < kernel.size(); state++) {
      if (kernel.from(state).isEmpty()) {
        sums.areas[state] +=
            width()
                * (share * before.entered[state]
                    + CollocationBasis.dot(gatheredArea, masses, state * CollocationBasis.SIZE));
      }
      sums.entered[state] += CollocationBasis.dot(gathered, masses, state * CollocationBasis.SIZE);
    }
    for (SemiMarkovKernel.Arc arc : kernel.arcs()) {
      sums.areas[arc.source()] +=
          width() * arc.probability() * CollocationBasis.dot(area, loads, arc.number() * STRIDE);
    }
    return sums;
  }

  /** The process at a time within this panel. */
  TransientDistribution at(
      double time,
      SemiMarkovKernel kernel,
      RenewalAtoms exactEntries,
      Sums before,
      TransientDistribution.Errors errors) {
    double share = (time - from) / width();
    Sums sums = sums(kernel, before, share);
    double[] value = CollocationBasis.value(share);
    double[] probabilities = new double[kernel.size()];
    double[] spent = sums.areas;
    double[] taken = new double[kernel.arcCount()];
    for (int state = 0; state < kernel.size(); state++) {
      probabilities[state] =
          exactEntries.by(state, time, 0)
              + (kernel.from(state).isEmpty() ? sums.entered[state] : 0);
      spent[state] += exactEntries.area(state, time, 0);
    }
    for (SemiMarkovKernel.Arc arc : kernel.arcs()) {
      double load = CollocationBasis.dot(value, loads, arc.number() * STRIDE);
      for (Law.Atom atom : kernel.atoms(arc)) {
        load -= atom.mass() * exactEntries.by(arc.source(), time, atom.time());
        spent[arc.source()] -=
            arc.probability() * atom.mass() * exactEntries.area(arc.source(), time, atom.time());
      }
      probabilities[arc.source()] += arc.probability() * load;
      taken[arc.number()] = arc.probability() * (sums.entered[arc.source()] - load);
    }
    double[] density = CollocationBasis.density(share);
    return new TransientDistribution(
        time,
        probabilities,
        spent,
        (state, arc) -> taken[arc],
        state -> CollocationBasis.dot(density, masses, state * CollocationBasis.SIZE) / width(),
        errors);
  }
}
