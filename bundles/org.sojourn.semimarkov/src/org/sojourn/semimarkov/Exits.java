package org.sojourn.semimarkov;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.evaluation.Timing;
import org.sojourn.math.law.Race;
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

  /** The arcs that give only the mean of their time. */
  public List<ProcessArc> withoutLaw() {
    return IntStream.range(0, arcs.size())
        .filter(j -> timings.get(j).law().isEmpty())
        .mapToObj(arcs::get)
        .toList();
  }
}
