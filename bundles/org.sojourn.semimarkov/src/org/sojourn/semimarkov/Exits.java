package org.sojourn.semimarkov;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Timing;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Race;
import org.sojourn.math.law.Tails;
import org.sojourn.model.ProcessArc;

/**
 * How one state is left: a row of the kernel.
 *
 * @param probabilities p_ij for each of the arcs
 * @param timings for each arc, F_ij, or in a race its clock
 * @param meanHoldingTime E(T_i), which is infinite if there are no arcs
 */
public record Exits(
    List<ProcessArc> arcs,
    double[] probabilities,
    List<Timing> timings,
    Optional<Race> race,
    double meanHoldingTime) {
  public Exits {
    probabilities = probabilities.clone();
    arcs = List.copyOf(arcs);
    timings = List.copyOf(timings);
  }

  /** For arcs that have their probabilities, and so do not race. */
  static Exits of(List<ProcessArc> arcs, double[] probabilities, List<Timing> timings) {
    for (int j = 0; j < arcs.size(); j++) {
      Timing timing = timings.get(j);
      if (!Double.isFinite(timing.mean())
          && timing.law().filter(law -> Tails.lacksMoment(law, 1)).isEmpty()) {
        throw new StudyException(
            arcs.get(j),
            "its time has no finite mean that a number can hold",
            "Check its arguments, or give it a law such as pareto if the mean is infinite.");
      }
    }
    return new Exits(arcs, probabilities, timings, Optional.empty(), mean(probabilities, timings));
  }

  /** An arc that is never taken does not count, even if its mean is infinite. */
  private static double mean(double[] probabilities, List<Timing> timings) {
    double mean = 0;
    for (int j = 0; j < probabilities.length; j++) {
      mean += probabilities[j] > 0 ? probabilities[j] * timings.get(j).mean() : 0;
    }
    return mean;
  }

  /** Of the arcs that can be taken, the time with the heaviest tail, if the mean is infinite. */
  Law heaviestTime() {
    return IntStream.range(0, arcs.size())
        .filter(j -> probabilities[j] > 0)
        .mapToObj(j -> race.map(clocks -> clocks.givenWinner(j)).or(timings.get(j)::law))
        .flatMap(Optional::stream)
        .filter(law -> Double.isInfinite(law.mean()))
        // An index that is not known may be the least.
        .max(Comparator.comparingDouble(law -> -Tails.index(law)))
        .orElseThrow();
  }

  /** A copy of the array. */
  @Override
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** The probability of one of the arcs. */
  public double probability(int arc) {
    return probabilities[arc];
  }

  /** Q_ij at the time for each arc. Every arc must have a whole law. */
  public double[] kernelAt(double time) {
    return race.map(clocks -> clocks.wonBy(time))
        .orElseGet(
            () ->
                IntStream.range(0, arcs.size())
                    .mapToDouble(
                        j -> probabilities[j] * timings.get(j).law().orElseThrow().cdf(time))
                    .toArray());
  }

  /** The probability that a stay lasts longer than the time. Every arc must have a whole law. */
  public double survival(double time) {
    DoubleStream each =
        IntStream.range(0, arcs.size())
            .mapToDouble(
                j ->
                    (race.isPresent() ? 1 : probabilities[j])
                        * timings.get(j).law().orElseThrow().survival(time));
    return race.isPresent() || arcs.isEmpty() ? each.reduce(1, (a, b) -> a * b) : each.sum();
  }

  /**
   * How the state is left, given a holding time longer than {@code elapsed}, as it must be able to.
   */
  public Exits after(double elapsed) {
    List<Law> laws = timings.stream().map(timing -> timing.law().orElseThrow()).toList();
    List<Law> rests =
        laws.stream().map(law -> law.survival(elapsed) > 0 ? law.after(elapsed) : law).toList();
    List<Timing> left =
        rests.stream().map(law -> new Timing(law.mean(), Optional.of(law))).toList();
    if (race.isPresent()) {
      Race rest = new Race(rests);
      return new Exits(
          arcs,
          IntStream.range(0, arcs.size()).mapToDouble(rest::probability).toArray(),
          left,
          Optional.of(rest),
          rest.meanDuration());
    }
    double lasted = survival(elapsed);
    double[] shares =
        IntStream.range(0, arcs.size())
            .mapToDouble(j -> probabilities[j] * laws.get(j).survival(elapsed) / lasted)
            .toArray();
    return new Exits(arcs, shares, left, race, mean(shares, left));
  }

  /** The arcs that give only the mean of their time. */
  public List<ProcessArc> withoutLaw() {
    return IntStream.range(0, arcs.size())
        .filter(j -> timings.get(j).law().isEmpty())
        .mapToObj(arcs::get)
        .toList();
  }
}
