package org.sojourn.math.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.internal.Require;

/**
 * Finds the state probabilities of a process at given times, by the method that suits it. A Markov
 * process goes to {@link MarkovTransient}. One that is small and stiff, or has other laws, is
 * solved by the Markov renewal equations, at a cost that depends on how smooth the solution is.
 *
 * <p>Jensen, "Markoff chains as an aid in the study of Markoff processes", Skandinavisk
 * Aktuarietidskrift 36, 1953.
 *
 * <p>Limnios and Oprişan, "Semi-Markov Processes and Reliability", Birkhäuser, 2001.
 */
public final class Transient {
  /** On a process of few states, the renewal equations are quicker than this many steps. */
  private static final double QUICK_STEPS = 5e5;

  private static final int FEW_STATES = 100;

  /** The renewal equations keep a history, which past this many arcs is out of reach. */
  private static final int MANY_ARCS = 100_000;

  private static final double MOST_ARC_VISITS = 1e12;

  /** The share of the tolerance that one panel may use, which leaves room for thousands. */
  private static final double PANEL_SHARE = 1e-4;

  private static final double LEAST_PANEL_ERROR = 3e-13;

  private static final double LEAST_TABLE_ERROR = 1e-14;
  private static final int SMOOTH_PANELS = 3000;
  private static final int MOST_PANELS = 60_000;

  private Transient() {}

  /**
   * What was read at each time.
   *
   * @param method its name, for a reader
   * @param error the largest error of any probability
   */
  public record Solution<T>(List<T> readings, String method, double error) {
    /** Keeps a read-only copy of the readings, which may be null. */
    public Solution {
      readings = Collections.unmodifiableList(new ArrayList<>(readings));
    }
  }

  /**
   * Solves a process that has whole laws and no timeless loop.
   *
   * @param times in increasing order
   * @param tolerance the largest error allowed in a probability
   * @param reader takes what is wanted from each time; it may be called again for the same time
   * @throws IllegalArgumentException if the times are not sorted, the tolerance is not between 0
   *     and 1, an arc has only a mean time, or the process can circle for no time
   * @throws NumericalException if the tolerance is out of reach
   */
  public static <T> Solution<T> solve(
      MarkovRenewalProcess process,
      double[] times,
      double tolerance,
      Function<TransientDistribution, T> reader,
      Progress progress) {
    return solve(process, times, tolerance, Optional.empty(), reader, progress);
  }

  /**
   * The same for the former types.
   *
   * @deprecated Give a {@link MarkovRenewalProcess}.
   */
  @Deprecated
  @SuppressWarnings("deprecation")
  public static <T> Solution<T> solve(
      Jumps process,
      double[] times,
      double tolerance,
      Function<Moment, T> reader,
      Progress progress) {
    return solve(process.process, times, tolerance, now -> reader.apply(Moment.of(now)), progress);
  }

  static <T> Solution<T> solve(
      MarkovRenewalProcess process,
      double[] times,
      double tolerance,
      Optional<EntryHistory> entries,
      Function<TransientDistribution, T> reader,
      Progress progress) {
    Require.increasing("times", times);
    Require.fraction("the tolerance", tolerance);
    if (!process.withoutLaw().isEmpty()) {
      throw new IllegalArgumentException(
          "an arc has only a mean time, which is not enough for curves; give it a whole law");
    }
    process.requireTimeToPass();
    List<T> readings = new ArrayList<>();
    try {
      Optional<Solution<T>> markov =
          process
              .rates()
              .flatMap(rates -> ofMarkov(process, rates, times, tolerance, reader, progress));
      if (markov.isPresent()) {
        return markov.get();
      }
      double error =
          renew(
              new SemiMarkovKernel(process),
              times,
              tolerance,
              entries,
              () -> {
                readings.clear();
                return distribution -> readings.add(reader.apply(distribution));
              },
              progress);
      return new Solution<>(readings, "the renewal equations", error);
    } catch (NumericalException failure) {
      throw new NumericalException(
          "the tolerance "
              + Digits.plain(tolerance)
              + " is out of reach up to the time "
              + Digits.plain(times[times.length - 1])
              + ", as "
              + failure.getMessage());
    }
  }

  /**
   * A smooth solution is cheap to get to many more digits than were asked for, which small
   * probabilities need. A rough one starts loosely, and is tightened until its bound meets the
   * tolerance.
   */
  private static double renew(
      SemiMarkovKernel kernel,
      double[] times,
      double tolerance,
      Optional<EntryHistory> entries,
      Supplier<Consumer<TransientDistribution>> freshReader,
      Progress progress) {
    double allowed = Math.max(LEAST_PANEL_ERROR, Math.min(tolerance, 1e-3) * PANEL_SHARE);
    double tableError = Math.max(LEAST_TABLE_ERROR, allowed / 100);
    int mostPanels = SMOOTH_PANELS;
    while (true) {
      try {
        double error =
            new MarkovRenewalSolver(kernel, times, allowed, tableError, progress)
                .solve(mostPanels, entries, freshReader.get());
        if (error <= tolerance) {
          return error;
        }
        if (allowed == LEAST_PANEL_ERROR) {
          throw new NumericalException(
              "rounding alone may cause an error of " + Digits.above(error));
        }
        allowed = Math.max(LEAST_PANEL_ERROR, allowed * tolerance / error / 2);
        tableError = LEAST_TABLE_ERROR;
      } catch (MarkovRenewalSolver.TooRough rough) {
        if (mostPanels == MOST_PANELS) {
          throw new NumericalException(rough.getMessage());
        }
        mostPanels = MOST_PANELS;
        allowed = Math.max(LEAST_PANEL_ERROR, tolerance / 50);
      }
    }
  }

  /** Nothing if the renewal equations are the better way, or the last resort. */
  private static <T> Optional<Solution<T>> ofMarkov(
      MarkovRenewalProcess process,
      Chain rates,
      double[] times,
      double tolerance,
      Function<TransientDistribution, T> reader,
      Progress progress) {
    boolean isLarge = rates.arcCount() > MANY_ARCS;
    double mostVisits =
        isLarge ? MOST_ARC_VISITS : QUICK_STEPS * (rates.arcCount() + 2.0 * rates.size());
    MarkovTransient markov =
        new MarkovTransient(process, rates, times, tolerance, mostVisits, progress);
    double steps = markov.plainSteps();
    if (rates.size() <= FEW_STATES
        && (steps > QUICK_STEPS || steps * Uniformisation.ROUNDING > tolerance)) {
      return Optional.empty();
    }
    List<T> readings = new ArrayList<>();
    try {
      double error = markov.solve(distribution -> readings.add(reader.apply(distribution)));
      if (error > tolerance) {
        throw new NumericalException("rounding alone may cause an error of " + Digits.above(error));
      }
      return Optional.of(new Solution<>(readings, markov.method(), error));
    } catch (NumericalException failure) {
      if (isLarge) {
        throw failure;
      }
      return Optional.empty();
    }
  }
}
