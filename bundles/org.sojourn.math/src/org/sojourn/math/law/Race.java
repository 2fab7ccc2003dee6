package org.sojourn.math.law;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Quadrature;
import org.sojourn.math.internal.Require;

/**
 * Works out a race of independent clocks, of which the first to expire wins. With G(j) the law of
 * clock j and S(k) the survival of clock k, the probability that j has won by the time t is
 *
 * <pre>
 * Q(j,t) = ∫(0..t) Π(k ≠ j) S(k,u) dG(j,u).
 * </pre>
 *
 * Clocks that expire at the same instant share the win equally. Exponential clocks have a closed
 * form. Any others take one {@link Quadrature}, with O(clocks) work at each node.
 *
 * <p>Limnios and Oprişan, "Semi-Markov Processes and Reliability", Birkhäuser, 2001.
 */
public final class Race {
  private static final double MASS_TOLERANCE = 1e-9;

  private final List<Law> clocks;

  /** The sum of the rates if all clocks are exponential, else NaN. */
  private final double totalRate;

  /** For each time that holds an atom, the mass that each clock has there. */
  private final SortedMap<Double, double[]> atoms = new TreeMap<>();

  private final double[] cuts;
  private final double[] onsets;

  /** Made when first asked for, as a limit needs neither and a process may have many races. */
  private Quadrature running;

  private double[] moments;

  /** The probability that each clock wins, then the mean duration. */
  private final double[] outcome;

  /** Works out the race, or throws a {@link NumericalException} if that cannot be done well. */
  public Race(List<Law> clocks) {
    Require.atLeast("the number of clocks", clocks.size(), 1);
    this.clocks = List.copyOf(clocks);
    totalRate =
        clocks.stream()
            .mapToDouble(law -> law instanceof Exponential e ? e.rate() : Double.NaN)
            .sum();
    int count = clocks.size();
    onsets = Double.isNaN(totalRate) ? Onsets.of(clocks) : new double[0];
    if (Double.isNaN(totalRate)) {
      for (int j = 0; j < count; j++) {
        for (Law.Atom atom : clocks.get(j).atoms()) {
          atoms.computeIfAbsent(atom.time(), time -> new double[count])[j] += atom.mass();
        }
      }
      cuts = SubdivisionPoints.of(clocks);
    } else {
      cuts = new double[0];
    }
    outcome = upTo(Double.POSITIVE_INFINITY);
    if (lacksMoment(1)) {
      outcome[count] = Double.POSITIVE_INFINITY;
    }
    double mass = Arrays.stream(outcome, 0, count).sum();
    if (!(Math.abs(mass - 1) <= MASS_TOLERANCE)) {
      throw new NumericalException(
          "the laws are too extreme to integrate: the chances of winning add up to "
              + Digits.plain(mass)
              + "; check their parameters");
    }
  }

  /** The probability that the clock expires first. */
  public double probability(int clock) {
    return outcome[Objects.checkIndex(clock, clocks.size())];
  }

  /** The mean time until the first clock expires. */
  public double meanDuration() {
    return outcome[clocks.size()];
  }

  /** For each clock, the probability that it has won by the time. */
  public double[] wonBy(double time) {
    Require.number("the time", time);
    if (time < 0) {
      return new double[clocks.size()];
    }
    return Arrays.copyOf(upTo(time), clocks.size());
  }

  /** The law of the race's duration, given that the clock wins, which it must be able to. */
  public Law givenWinner(int clock) {
    return Double.isNaN(totalRate)
        ? new ConditionalHoldingTime(this, clock)
        : new Exponential(totalRate);
  }

  /** The clocks. */
  public List<Law> clocks() {
    return clocks;
  }

  double wonAfter(double time, int clock) {
    double sum = running().from(time)[clock];
    for (Map.Entry<Double, double[]> atom : atoms.tailMap(Math.nextUp(time)).entrySet()) {
      sum += winsAt(atom.getKey(), atom.getValue())[clock];
    }
    return sum;
  }

  double winningDensity(double time, int clock) {
    double[] values = new double[clocks.size() + 1];
    rates(0, time, values);
    return values[clock];
  }

  /** The times at which the clock can win by a point mass, with the probability of that. */
  Stream<Law.Atom> instantWins(int clock) {
    return atoms.entrySet().stream()
        .map(atom -> new Law.Atom(atom.getKey(), winsAt(atom.getKey(), atom.getValue())[clock]))
        .filter(atom -> atom.mass() > 0);
  }

  /** The mean of the duration or of its square, counted as 0 where another clock wins. */
  synchronized double moment(int clock, int order) {
    int count = clocks.size();
    if (moments == null) {
      moments =
          PowerTail.integrate(
              Quadrature.fromOrigins(
                  onsets,
                  (origin, offset, values) -> {
                    double time = origin + offset;
                    rates(origin, offset, values);
                    for (int j = 0; j < count; j++) {
                      values[j] *= time;
                      values[count + j] = values[j] * time;
                    }
                  }),
              2 * count,
              cuts,
              this::survival);
    }
    if (lacksMoment(order)) {
      return Double.POSITIVE_INFINITY;
    }
    return moments[(order - 1) * count + clock]
        + instantWins(clock).mapToDouble(atom -> atom.mass() * Math.pow(atom.time(), order)).sum();
  }

  /** The survival of the race is the product of those of the clocks, so their indices add up. */
  private boolean lacksMoment(int order) {
    return Double.isNaN(totalRate) && clocks.stream().mapToDouble(Tails::index).sum() <= order;
  }

  private synchronized Quadrature running() {
    if (running == null) {
      running = Quadrature.of(rates(), clocks.size() + 1, cuts);
    }
    return running;
  }

  /** Whether two clocks can expire first at the very same instant. */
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
    double[] result =
        Double.isInfinite(horizon)
            ? PowerTail.integrate(rates(), count + 1, inside, this::survival)
            : Quadrature.integrate(rates(), count + 1, inside);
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

  /** The probability that the race is still on after the time. */
  private double survival(double time) {
    double product = 1;
    for (Law clock : clocks) {
      product *= clock.survival(time);
    }
    return product;
  }

  private Quadrature.Integrand rates() {
    return Quadrature.fromOrigins(onsets, this::rates);
  }

  /** Each clock's density of winning, then the chance that the race is still on. */
  private void rates(double origin, double offset, double[] values) {
    int count = clocks.size();
    double[] survival = new double[count];
    double before = 1;
    for (int j = 0; j < count; j++) {
      survival[j] = Onsets.survival(clocks.get(j), origin, offset);
      values[j] = before * Onsets.density(clocks.get(j), origin, offset);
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
}
