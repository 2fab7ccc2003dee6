package org.sojourn.math.time;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.math.Quadrature;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Onsets;

/** One end of a cycle, and the law of the cycle's length given that end. */
final class ConditionalCycleTime implements Law {
  private final SubordinatedCtmc cycle;
  private final int position;
  private final boolean dropped;
  private final double[] moments;
  private final Law law;
  private Quadrature smooth;
  private List<Atom> atoms;

  /**
   * @param dropped whether the timer is dropped on entering the state at that position, rather than
   *     expire there
   * @param moments of the length, from the 0th, counted as 0 at any other end
   */
  ConditionalCycleTime(SubordinatedCtmc cycle, int position, boolean dropped, double[] moments) {
    this.cycle = cycle;
    this.position = position;
    this.dropped = dropped;
    this.moments = moments;
    law = cycle.alphaFactors().law();
  }

  double probability() {
    return moments[0];
  }

  int state() {
    return cycle.state(position);
  }

  boolean isDropped() {
    return dropped;
  }

  /** The same law, as the timer's own where it is that, so that work on it is shared. */
  Law simplest() {
    return !dropped && (law instanceof Deterministic || cycle.alphaFactors().rate() == 0)
        ? law
        : this;
  }

  @Override
  public double mean() {
    return moments[1] / moments[0];
  }

  @Override
  public double meanSquare() {
    return moments[2] / moments[0];
  }

  @Override
  public double cdf(double time) {
    return Math.min(
        1,
        smooth().upTo(time)[0]
            + atoms().stream().filter(atom -> atom.time() <= time).mapToDouble(Atom::mass).sum());
  }

  @Override
  public double survival(double time) {
    // Every solution asks this of every arc, and it needs no integral.
    if (time == 0 && law.cdf(0) == 0) {
      return 1;
    }
    return Math.min(
        1,
        smooth().from(time)[0]
            + atoms().stream().filter(atom -> atom.time() > time).mapToDouble(Atom::mass).sum());
  }

  @Override
  public double density(double time) {
    return density(0, time);
  }

  private double density(double origin, double offset) {
    double own =
        dropped
            ? cycle.alphaFactors().rate() * Onsets.survival(law, origin, offset)
            : Onsets.density(law, origin, offset);
    return own == 0 ? 0 : own * share(origin + offset);
  }

  @Override
  public synchronized List<Atom> atoms() {
    if (atoms == null) {
      atoms =
          law.atoms().stream()
              .filter(any -> !dropped)
              .map(atom -> new Atom(atom.time(), atom.mass() * share(atom.time())))
              .filter(atom -> atom.mass() > 0)
              .toList();
    }
    return atoms;
  }

  @Override
  public double[] breakpoints() {
    return DoubleStream.concat(
            Arrays.stream(law.breakpoints()), law.atoms().stream().mapToDouble(Atom::time))
        .toArray();
  }

  private double share(double time) {
    PoissonWeights jumps = cycle.alphaFactors().at(time, 1e-20 * moments[0]);
    List<double[]> rows = cycle.rows();
    double sum = 0;
    for (int k = 0; k < jumps.weights().length; k++) {
      sum += jumps.weights()[k] * rows.get(jumps.first() + k)[position];
    }
    return sum / moments[0];
  }

  private synchronized Quadrature smooth() {
    if (smooth == null) {
      double[] cuts = cycle.alphaFactors().cuts().clone();
      cuts[0] = Math.min(1e-280, cuts[1] / 2);
      smooth =
          Quadrature.of(
              Quadrature.fromOrigins(
                  Onsets.of(List.of(law)),
                  (origin, offset, values) -> values[0] = density(origin, offset)),
              1,
              cuts);
    }
    return smooth;
  }
}
