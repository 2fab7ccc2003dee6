package org.sojourn.math.law;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Quadrature;

/**
 * Independent clocks, of which the first to ring wins. Clock j has won by time t with probability
 * Q_j(t), the integral over [0, t] of dG_j(u) times the survival of the others at u. Clocks that
 * ring at the same instant share the win equally.
 */
public final class Race {
  private static final double EARLIEST = 1e-280;
  private static final double LATEST = 1e280;
  private static final double[] TAILS = {0.5, 0.1, 1e-3, 1e-8, 1e-20, 1e-80, 1e-290};
  private static final double MASS_TOLERANCE = 1e-9;

  private final List<Law> clocks;

  /** The sum of the rates if all clocks are exponential, else NaN. */
  private final double totalRate;

  /** For each time that holds an atom, the mass that each clock has there. */
  private final SortedMap<Double, double[]> atoms = new TreeMap<>();

  private final double[] cuts;

  /** The probability that each clock wins, then the mean duration. */
  private final double[] outcome;

  /** Works out the race, or throws a {@link NumericalException} if that cannot be done well. */
  public Race(List<Law> clocks) {
    this.clocks = List.copyOf(clocks);
    totalRate =
        clocks.stream()
            .mapToDouble(law -> law instanceof Exponential e ? e.rate() : Double.NaN)
            .sum();
    int count = clocks.size();
    if (Double.isNaN(totalRate)) {
      for (int j = 0; j < count; j++) {
        for (Law.Atom atom : clocks.get(j).atoms()) {
          atoms.computeIfAbsent(atom.time(), time -> new double[count])[j] += atom.mass();
        }
      }
      cuts = cuts();
    } else {
      cuts = new double[0];
    }
    outcome = upTo(Double.POSITIVE_INFINITY);
    double mass = Arrays.stream(outcome, 0, count).sum();
    if (!(Math.abs(mass - 1) <= MASS_TOLERANCE)) {
      throw new NumericalException(
          "the laws are too extreme to integrate: the chances of winning add up to "
              + Digits.plain(mass));
    }
  }

  /** The probability that the clock rings first. */
  public double probability(int clock) {
    return outcome[clock];
  }

  /** The mean time until the first clock rings. */
  public double meanDuration() {
    return outcome[clocks.size()];
  }

  /** For each clock, the probability that it has won by the time. */
  public double[] wonBy(double time) {
    return Arrays.copyOf(upTo(time), clocks.size());
  }

  /** Whether two clocks can ring first at the very same instant. */
  public boolean canTie() {
    return atoms.entrySet().stream()
        .anyMatch(
            atom ->
                Arrays.stream(atom.getValue()).filter(mass -> mass > 0).count() > 1
                    && Arrays.stream(winsAt(atom.getKey(), atom.getValue())).sum() > 0);
  }

  private double[] upTo(double horizon) {
    int count = clocks.size();
    if (!Double.isNaN(totalRate)) {
      double ended = -Math.expm1(-totalRate * horizon) / totalRate;
      double[] result = new double[count + 1];
      Arrays.setAll(result, j -> j == count ? ended : ((Exponential) clocks.get(j)).rate() * ended);
      return result;
    }
    double end = Math.min(horizon, cuts[cuts.length - 1]);
    double[] inside =
        DoubleStream.concat(Arrays.stream(cuts).filter(cut -> cut < end), DoubleStream.of(end))
            .toArray();
    double[] result = Quadrature.integrate(this::rates, count + 1, inside);
    atoms.forEach(
        (time, masses) -> {
          if (time <= horizon) {
            double[] wins = winsAt(time, masses);
            for (int j = 0; j < count; j++) {
              result[j] += wins[j];
            }
          }
        });
    return result;
  }

  /** Each clock's density of winning, then the chance that the race is still on. */
  private void rates(double time, double[] values) {
    int count = clocks.size();
    double[] survival = new double[count];
    double before = 1;
    for (int j = 0; j < count; j++) {
      survival[j] = clocks.get(j).survival(time);
      values[j] = before * clocks.get(j).density(time);
      before *= survival[j];
    }
    values[count] = before;
    double after = 1;
    for (int j = count - 1; j >= 0; j--) {
      values[j] *= after;
      after *= survival[j];
    }
  }

  /** The coefficient of x^n in the product of (S_k + m_k x) is the chance of n rivals in a tie. */
  private double[] winsAt(double time, double[] masses) {
    int count = clocks.size();
    double[] wins = new double[count];
    for (int j = 0; j < count; j++) {
      if (masses[j] == 0) {
        continue;
      }
      double[] rivals = new double[count];
      rivals[0] = masses[j];
      for (int k = 0; k < count; k++) {
        if (k != j) {
          double later = clocks.get(k).survival(time);
          for (int n = count - 1; n >= 0; n--) {
            rivals[n] = rivals[n] * later + (n > 0 ? rivals[n - 1] * masses[k] : 0);
          }
        }
      }
      for (int n = 0; n < count; n++) {
        wins[j] += rivals[n] / (n + 1);
      }
    }
    return wins;
  }

  /** Cuts at every clock's quantiles, so that no narrow peak can hide between quadrature nodes. */
  private double[] cuts() {
    double end =
        clocks.stream()
            .mapToDouble(law -> law.upperQuantile(TAILS[TAILS.length - 1]))
            .min()
            .orElseThrow();
    double last = Math.max(EARLIEST, Math.min(end, LATEST));
    DoubleStream.Builder all = DoubleStream.builder().add(EARLIEST).add(last);
    atoms.keySet().forEach(all::add);
    clocks.forEach(law -> addLandmarks(law, all));
    return all.build().filter(cut -> cut >= EARLIEST && cut <= last).sorted().distinct().toArray();
  }

  private static void addLandmarks(Law law, DoubleStream.Builder cuts) {
    if (law instanceof Mixture mixture) {
      mixture.parts().forEach(part -> addLandmarks(part.law(), cuts));
      return;
    }
    Arrays.stream(law.breakpoints()).forEach(cuts::add);
    for (double tail : TAILS) {
      cuts.add(law.quantile(tail)).add(law.upperQuantile(tail));
    }
  }
}
