package org.sojourn.math.time;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.math.NumericalException;
import org.sojourn.math.law.Tails;

/**
 * The limit of a closed class in which some cycles have an infinite mean. All time goes to those of
 * the timer with the heaviest tail, and is spread as their subordinated chain settles.
 */
final class EndlessCycles {
  private static final double SAME = 1e-11;

  private EndlessCycles() {}

  /** The share of each state, or a {@link NumericalException} if the shares do not settle. */
  static double[] shares(List<SubordinatedCtmc> cycles, int size) {
    List<Timer> timers = cycles.stream().map(SubordinatedCtmc::timer).distinct().toList();
    OptionalInt heaviest = Tails.heaviest(timers.stream().map(Timer::law).toList());
    if (heaviest.isEmpty()) {
      throw new NumericalException(
          "the delays of "
              + timers.stream().map(Timer::name).collect(Collectors.joining(" and "))
              + " have infinite means, and none is known to outlast the others");
    }
    Timer timer = timers.get(heaviest.getAsInt());
    List<SubordinatedCtmc> own = cycles.stream().filter(cycle -> cycle.timer() == timer).toList();
    double[] first = spread(own.get(0), size);
    for (SubordinatedCtmc cycle : own) {
      double[] other = spread(cycle, size);
      if (IntStream.range(0, size)
          .anyMatch(state -> Math.abs(other[state] - first[state]) > SAME * first[state])) {
        throw new NumericalException(
            "the delay of "
                + timer.name()
                + " has an infinite mean, and where that time is spent depends on where it starts");
      }
    }
    return first;
  }

  private static double[] spread(SubordinatedCtmc cycle, int size) {
    double[] times = new double[size];
    cycle.addTimes(1, times);
    double total = cycle.duration();
    return Arrays.stream(times).map(time -> time / total).toArray();
  }
}
