package org.sojourn.math.decision;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;

/**
 * The greatest probability of reaching a target before a state to avoid. It is the {@link
 * LeastTotal} of a cost of −1 for entering the target, where every state that has no path to it is
 * an end too.
 */
public final class GreatestReach {
  private GreatestReach() {}

  /** Solves it. A state that is in both sets counts as reached. */
  public static Optimum of(
      DecisionProcess process,
      BitSet target,
      BitSet avoided,
      double inputError,
      Progress progress) {
    Chain.Builder possible = new Chain.Builder(process.size());
    IntStream.range(0, process.actionCount())
        .filter(action -> !avoided.get(process.owner(action)))
        .forEach(
            action ->
                process
                    .successors(action)
                    .forEach(next -> possible.add(process.owner(action), next, 1)));
    BitSet ends = possible.build().leadingTo(target);
    ends.flip(0, process.size());
    ends.or(target);
    Optimum least =
        LeastTotal.of(
            process,
            IntStream.range(0, process.actionCount())
                .mapToDouble(action -> -process.chance(action, target::get))
                .toArray(),
            ends,
            inputError,
            progress);
    double[] chances =
        IntStream.range(0, process.size())
            .mapToDouble(
                state -> target.get(state) ? 1 : Math.min(1, Math.abs(least.values()[state])))
            .toArray();
    // A loop that never arrives loses the whole probability.
    return new Optimum(
        least.policy(),
        chances,
        least.errors(),
        state ->
            least.rivals().apply(state).stream()
                .map(
                    rival ->
                        new Optimum.Rival(
                            rival.action(),
                            Math.min(rival.margin(), chances[state]),
                            rival.error(),
                            false))
                .toList());
  }
}
