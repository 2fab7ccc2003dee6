package org.sojourn.estimation.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;

/**
 * Fits the laws of a state's arcs.
 *
 * @param racing whether the arcs are clocks that race, rather than have probabilities
 * @param shortest the length that a complete holding time of no length is given, where a density
 *     must not meet 0
 * @param candidates the families among which AIC chooses
 */
public record Fitter(boolean racing, double shortest, List<Family> candidates, Progress progress) {
  /** So many holding times of one length, and no longer one, make a fixed delay. */
  private static final int FIXED_TIES = 3;

  /** A fitter that chooses among all installed candidates. */
  public Fitter(boolean racing, double shortest, Progress progress) {
    this(racing, shortest, Families.candidates(), progress);
  }

  /** The same fitter, with one candidate less. */
  public Fitter without(Family family) {
    return new Fitter(
        racing,
        shortest,
        candidates.stream().filter(other -> !other.equals(family)).toList(),
        progress);
  }

  /**
   * Fits a sample that has a complete holding time, with a family for each next state or else the
   * best by AIC.
   */
  public StateFit fit(Sample sample, IntFunction<Optional<Family>> families) {
    return fit(sample, families, true);
  }

  private StateFit fit(Sample sample, IntFunction<Optional<Family>> families, boolean audited) {
    int[] targets = sample.targets();
    List<StateFit.Part> parts =
        racing
            ? Arrays.stream(targets)
                .mapToObj(
                    target -> part(sample, new int[] {target}, next -> next != target, families))
                .toList()
            : List.of(part(sample, targets, next -> next < 0, families));
    parts.forEach(part -> part.check(audited));
    return new StateFit(targets, parts, racing);
  }

  /** Fits another sample of the same state, with the same families. */
  public StateFit refit(Sample sample, StateFit known) {
    return fit(
        sample,
        target ->
            known
                .branch(Arrays.binarySearch(known.targets(), target))
                .family()
                .or(() -> Optional.of(Family.EXPONENTIAL)),
        false);
  }

  private StateFit.Part part(
      Sample sample, int[] targets, IntPredicate cutShort, IntFunction<Optional<Family>> families) {
    Durations censored =
        new Durations(
            Arrays.stream(sample.lengths(cutShort)).filter(length -> length > 0).toArray());
    List<Branch> branches = new ArrayList<>();
    BitSet free = new BitSet();
    for (int target : targets) {
      Optional<Family> asked = families.apply(target);
      double[] lengths = sample.lengths(next -> next == target);
      boolean keepsZeros =
          asked.equals(Optional.of(Family.EXPONENTIAL))
              || Arrays.stream(lengths).allMatch(length -> length == 0);
      Durations ended =
          new Durations(
              keepsZeros
                  ? lengths
                  : Arrays.stream(lengths)
                      .map(length -> length == 0 ? shortest : length)
                      .toArray());
      boolean outlasted = censored.longest() > ended.longest() * (1 + 1e-11);
      // With one length, a law of two parameters could close in on it and make the likelihood
      // infinite.
      boolean spread = ended.times.length > 1 || targets.length == 1 && outlasted && ended.sum > 0;
      free.set(branches.size(), spread && asked.isEmpty());
      branches.add(
          spread
              ? new Branch(
                  ended,
                  asked
                      .map(
                          family ->
                              family instanceof Restricted own
                                  ? own.allowing(ended, censored)
                                  : family)
                      .or(() -> Optional.of(Family.EXPONENTIAL)))
              : narrow(ended, outlasted, asked));
    }
    if (branches.stream().allMatch(branch -> branch.family().isEmpty() && branch.ended().sum == 0)
        && censored.count > 0) {
      branches.replaceAll(
          branch ->
              new Branch(
                  new Durations(
                      DoubleStream.generate(() -> shortest)
                          .limit((long) branch.ended().count)
                          .toArray()),
                  Optional.of(Family.EXPONENTIAL)));
    }
    ModelSelection search = new ModelSelection(censored, sample.entered(), candidates, progress);
    LikelihoodMaximum maximum =
        free.isEmpty() ? search.best(branches) : search.select(branches, free);
    if (!Double.isFinite(maximum.height())) {
      Scrutiny.check(maximum, false);
      throw new NumericalException("its holding times are too far apart in length to be fitted");
    }
    return new StateFit.Part(maximum, free, search);
  }

  private static Branch narrow(Durations ended, boolean outlasted, Optional<Family> asked) {
    boolean fixed =
        ended.sum == 0
            || ended.count >= FIXED_TIES
                && !outlasted
                && !asked.equals(Optional.of(Family.EXPONENTIAL));
    return new Branch(ended, fixed ? Optional.empty() : Optional.of(Family.EXPONENTIAL));
  }
}
