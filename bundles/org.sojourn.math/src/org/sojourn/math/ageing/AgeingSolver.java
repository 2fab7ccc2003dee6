package org.sojourn.math.ageing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.law.Law;
import org.sojourn.math.time.TransientDistribution;

/**
 * Takes an {@link AgeingChain} through time. Each stretch is solved whole and in two halves, and is
 * shortened until the two agree in every state to ten digits. Their difference counts as the error
 * of the halves. As all flows are positive, relative errors add up and do not grow.
 */
final class AgeingSolver {
  /** A probability that need not be right in its own digits. */
  static final double NEGLIGIBLE = 1e-30;

  private static final int SIZE = Stretch.SIZE;
  private static final double ALLOWED = 1e-10;
  private static final double ROUNDING = 4e-15;
  private static final double MOST_WORK = 2e10;
  private static final int MOST_TRIES = 20_000;

  private final AgeingEquations equations;
  private final List<Law> laws;
  private final BitSet target;
  private final Progress progress;

  /** The times at which a density jumps, or a clock has a point mass. */
  private final NavigableSet<Double> cuts = new TreeSet<>();

  private final Map<Double, Integer> owners = new HashMap<>();
  private final Map<Double, Double> masses = new HashMap<>();
  private final double[] spent;
  private final double[] taken;
  private final double[] moments = new double[3];
  private final double shortest;
  private double[] scaled;
  private double time;
  private double width;
  private double absoluteError;
  private double relativeError = ROUNDING;
  private int tries;

  AgeingSolver(AgeingEquations equations, BitSet target, Progress progress) {
    this.equations = equations;
    this.target = target;
    this.progress = progress;
    laws = equations.laws();
    for (int clock = 0; clock < laws.size(); clock++) {
      Arrays.stream(laws.get(clock).breakpoints()).forEach(cuts::add);
      for (Law.Atom atom : laws.get(clock).atoms()) {
        cuts.add(atom.time());
        masses.put(atom.time(), atom.mass());
        if (owners.put(atom.time(), clock) != null) {
          throw new NumericalException(
              "two of its delays can end at the very same time, " + Digits.plain(atom.time()));
        }
      }
    }
    scaled = new double[equations.size()];
    spent = new double[scaled.length];
    taken = new double[equations.arcCount()];
    shortest =
        DoubleStream.concat(
                IntStream.range(0, scaled.length)
                    .mapToDouble(state -> 1 / equations.outflow(state)),
                laws.stream().mapToDouble(law -> law.quantile(0.5)))
            .filter(length -> length > 0 && Double.isFinite(length))
            .min()
            .orElse(1);
    width = shortest;
    accept(instant(Stretch.at(0, 0, laws, clock -> 0, law -> 1), 1));
    expire();
  }

  double time() {
    return time;
  }

  /** A time at which to look again whether the process has come to rest. */
  double later() {
    return Math.max(shortest, 2 * time);
  }

  double absoluteError() {
    return absoluteError;
  }

  double relativeError() {
    return relativeError;
  }

  /** The integral so far of a power of the time, against the entries into the target. */
  double moment(int power) {
    return moments[power];
  }

  /** The probability of being where the process can still go on. */
  double left() {
    double[] probabilities = probabilities(scaled, time);
    return IntStream.range(0, scaled.length)
        .filter(equations::isOpen)
        .mapToDouble(state -> Math.abs(probabilities[state]))
        .sum();
  }

  private double[] probabilities(double[] values, double at) {
    double[] survivals = laws.stream().mapToDouble(law -> law.survival(at)).toArray();
    double[] probabilities = values.clone();
    for (int state = 0; state < values.length; state++) {
      for (long left = equations.running(state); left != 0; left &= left - 1) {
        probabilities[state] *= survivals[Long.numberOfTrailingZeros(left)];
      }
    }
    return probabilities;
  }

  private AgeingEquations.Solved instant(Stretch stretch, double started) {
    return equations
        .solve(scaled, stretch, true, started)
        .orElseThrow(() -> new NumericalException("its immediate transitions go round too often"));
  }

  /** Lets any point mass at the present time take effect. */
  private void expire() {
    if (owners.containsKey(time)) {
      accept(
          instant(
              Stretch.at(
                  time,
                  0,
                  laws,
                  clock -> clock == owners.get(time) ? masses.get(time) : 0,
                  law -> law.survival(time)),
              0));
      width = Math.min(width, shortest);
    }
  }

  private void accept(AgeingEquations.Solved solved) {
    scaled = solved.end();
    equations.addTotals(solved, spent, taken);
    target.stream()
        .forEach(
            state -> {
              for (int node = 0; node < SIZE; node++) {
                for (int power = 0; power < moments.length; power++) {
                  moments[power] +=
                      solved.entering()[state * SIZE + node]
                          * Math.pow(solved.stretch().times()[node], power);
                }
              }
            });
  }

  void advanceTo(double goal) {
    while (time < goal) {
      progress.report("Following the clocks", Double.NaN);
      if (++tries > MOST_TRIES || equations.work() > MOST_WORK) {
        throw new NumericalException("too much can happen while its general delays run");
      }
      double limit = Math.min(goal, Objects.requireNonNullElse(cuts.higher(time), goal));
      double to = time + 1.1 * width >= limit ? limit : time + width;
      double from = time;
      double excess = attempt(to);
      double suited = 0.8 * Math.pow(excess, -1.0 / (SIZE + 4));
      // What is left of the error may be rounding, which no shorter stretch would mend.
      double factor =
          excess <= 1
              ? Math.max(1.2, Math.min(4, suited))
              : Math.max(from == 0 ? 0.01 : 0.2, Math.min(0.6, suited));
      width = Math.max(excess <= 1 && to == limit ? width : 8 * Math.ulp(to), (to - from) * factor);
      if (excess <= 1) {
        expire();
      }
    }
  }

  /** Goes on to that time if the error allows, and returns the error over what is allowed. */
  private double attempt(double to) {
    double middle = time + (to - time) / 2;
    // The nodes themselves are rounded, which shows where a density has a pole.
    double allowed = ALLOWED + 16 * Math.ulp(to) / (to - time);
    List<Stretch> stretches =
        List.of(
            Stretch.between(time, to, laws, allowed),
            Stretch.between(time, middle, laws, allowed),
            Stretch.between(middle, to, laws, allowed));
    boolean forced = to < 1e-280 || allowed > 1;
    if (stretches.get(0).mismatch() > 1 && !forced) {
      return stretches.get(0).mismatch();
    }
    Optional<AgeingEquations.Solved> whole = equations.solve(scaled, stretches.get(0), false, 0);
    Optional<AgeingEquations.Solved> first =
        whole.flatMap(any -> equations.solve(scaled, stretches.get(1), false, 0));
    Optional<AgeingEquations.Solved> second =
        first.flatMap(half -> equations.solve(half.end(), stretches.get(2), false, 0));
    if (second.isEmpty()) {
      return 1e6;
    }
    double[] rough = probabilities(whole.orElseThrow().end(), Math.nextDown(to));
    double[] fine = probabilities(second.get().end(), Math.nextDown(to));
    double excess = stretches.get(0).mismatch();
    double relative = 0;
    double absolute = 0;
    for (int state = 0; state < fine.length; state++) {
      double gap = Math.abs(rough[state] - fine[state]);
      excess = Math.max(excess, gap / (allowed * Math.abs(fine[state]) + NEGLIGIBLE));
      boolean inDigits = gap > 0 && gap <= ALLOWED * fine[state];
      relative = inDigits ? Math.max(relative, gap / fine[state]) : relative;
      absolute += inDigits ? 0 : gap;
    }
    if (excess <= 1 || forced) {
      accept(first.orElseThrow());
      accept(second.get());
      flush(fine, to - time);
      relativeError += relative + ROUNDING;
      absoluteError += absolute;
      time = to;
      return Math.min(1, excess);
    }
    return Double.isNaN(excess) ? 1e6 : excess;
  }

  /** Gauss's nodes do not damp what a long stretch should have emptied. */
  private void flush(double[] probabilities, double length) {
    for (int state = 0; state < scaled.length; state++) {
      if (equations.outflow(state) * length > 1 && Math.abs(probabilities[state]) < NEGLIGIBLE) {
        absoluteError += Math.abs(probabilities[state]);
        scaled[state] = 0;
      }
    }
  }

  /** The process now. */
  TransientDistribution distribution() {
    double[] probabilities = probabilities(scaled, time);
    Arrays.setAll(probabilities, state -> Math.max(0, probabilities[state]));
    double[] entering = entering(Math.max(1e-300, time * (1 + 1e-14)));
    double total = Arrays.stream(entering).sum();
    // A pole at the time 0 shows as a density that is not the same a moment later.
    double doubt =
        time > 0 ? 1e-12 * total : Math.abs(total - Arrays.stream(entering(1e-150)).sum());
    double[] sofar = taken.clone();
    return new TransientDistribution(
        time,
        probabilities,
        spent,
        (state, arc) -> sofar[arc],
        state -> entering[state],
        new TransientDistribution.Errors(
            absoluteError,
            time == 0 ? 0 : relativeError + ALLOWED,
            doubt + absoluteError / shortest));
  }

  private double[] entering(double after) {
    double[] masses =
        instant(
                Stretch.at(
                    time,
                    1,
                    laws,
                    clock -> laws.get(clock).density(after),
                    law -> law.survival(time)),
                0)
            .entering();
    return probabilities(
        IntStream.range(0, scaled.length)
            .mapToDouble(state -> Arrays.stream(masses, state * SIZE, (state + 1) * SIZE).sum())
            .toArray(),
        time);
  }
}
