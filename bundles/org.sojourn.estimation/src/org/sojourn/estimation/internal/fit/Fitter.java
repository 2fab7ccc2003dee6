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
    if (racing && targets.length > 1 && sample.hasBrackets()) {
      throw new IllegalArgumentException(
          "racing clocks need exact times, where --method mixture also takes those between two inspections");
    }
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
      Start start =
          sample.brackets(target).isEmpty()
              ? exact(sample, target, asked, censored, targets.length == 1)
              : bracketed(sample, target, asked, censored, targets.length == 1);
      free.set(branches.size(), start.spread && asked.isEmpty());
      branches.add(start.branch);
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
      throw new NumericalException(
          sample.hasBrackets()
              ? "the law gives no chance to the ages between which some of its holding times ended"
              : "its holding times are too far apart in length to be fitted");
    }
    return new StateFit.Part(maximum, free, search);
  }

  /**
   * A branch with its first family.
   *
   * @param spread whether its holding times can tell the shape of a law
   */
  private record Start(Branch branch, boolean spread) {}

  private Durations withoutZeros(double[] lengths) {
    return new Durations(
        Arrays.stream(lengths).map(length -> length == 0 ? shortest : length).toArray());
  }

  private Start exact(
      Sample sample, int target, Optional<Family> asked, Durations censored, boolean alone) {
    double[] lengths = sample.lengths(next -> next == target);
    boolean keepsZeros =
        asked.equals(Optional.of(Family.EXPONENTIAL))
            || Arrays.stream(lengths).allMatch(length -> length == 0);
    Durations ended = keepsZeros ? new Durations(lengths) : withoutZeros(lengths);
    boolean outlasted = censored.longest() > ended.longest() * (1 + 1e-11);
    // With one length, a law of two parameters could close in on it and make the likelihood
    // infinite.
    boolean spread = ended.times.length > 1 || alone && outlasted && ended.sum > 0;
    return new Start(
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
            : narrow(ended, outlasted, asked),
        spread);
  }

  /** The same holds if one age lies in all the brackets, or on their edges. */
  private Start bracketed(
      Sample sample, int target, Optional<Family> asked, Durations censored, boolean alone) {
    Brackets brackets = sample.brackets(target);
    Durations exact = withoutZeros(sample.exactLengths(target));
    double outlasted =
        Math.max(Math.max(brackets.latestStart(), exact.longest()), alone ? censored.longest() : 0);
    if (outlasted == 0 && censored.count == 0) {
      throw new IllegalArgumentException(
          "its holding times had all ended by the first inspection, and may be as short as any");
    }
    boolean spread = outlasted > brackets.earliestEnd(exact);
    Family family =
        asked
            .filter(any -> spread)
            .map(
                known ->
                    known instanceof Restricted own
                        ? own.allowing(exact, brackets, censored)
                        : known)
            .orElse(Family.EXPONENTIAL);
    return new Start(
        new Branch(
            withoutZeros(sample.lengths(next -> next == target)),
            exact,
            brackets,
            Optional.of(family)),
        spread);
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
