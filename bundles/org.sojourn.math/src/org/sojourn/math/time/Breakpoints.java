package org.sojourn.math.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;

/**
 * The times at which a density of entering may jump or bend, for panels to end at. They only save
 * work: one that is missed shows in the defect, and shorter panels close in on it. A point mass of
 * a law passes a breakpoint on to a later time, and a density passes it on one order smoother. The
 * search stops at a fixed number of visits.
 *
 * <p>Brunner, "Collocation Methods for Volterra Integral and Related Functional Differential
 * Equations", Cambridge University Press, 2004.
 */
final class Breakpoints {
  private static final int SMOOTHEST = 6;
  private static final int MOST_VISITS = 200_000;
  private static final int VISITS_OF_TIME = 12;
  private static final int MOST_BENDS = 1500;
  private static final int MOST_JUMPS = 100_000;

  /** A long series of jumps, as of a daily round, brings a few bends with each. */
  private static final int BENDS_OF_JUMP = 5;

  /** Sums of the same delays in another order differ by less than this share. */
  private static final double SAME = 1e-13;

  private static final double NEGLIGIBLE = 1e-10;

  /** Order 0 is a point mass, 1 a jump in the density, 2 a bend, and so on. */
  private record Breakpoint(double time, int state, int order) {}

  private final SemiMarkovKernel kernel;
  private final double horizon;
  private final Progress progress;
  private final double[][] breakpoints;

  private Breakpoints(
      SemiMarkovKernel kernel, List<SurvivalTable> tables, double horizon, Progress progress) {
    this.progress = progress;
    this.kernel = kernel;
    this.horizon = horizon;
    breakpoints =
        IntStream.range(0, tables.size())
            .mapToObj(
                law ->
                    tables.get(law).smoothMass() == 0
                        ? new double[0]
                        : DoubleStream.concat(
                                DoubleStream.of(0),
                                Arrays.stream(kernel.laws().get(law).breakpoints()))
                            .distinct()
                            .toArray())
            .toArray(double[][]::new);
  }

  /** The breakpoints up to as high an order as keeps them few. */
  static NavigableSet<Double> of(
      SemiMarkovKernel kernel, List<SurvivalTable> tables, double horizon, Progress progress) {
    Breakpoints breaks = new Breakpoints(kernel, tables, horizon, progress);
    NavigableSet<Double> found = breaks.upTo(1, MOST_JUMPS).orElseGet(TreeSet::new);
    int most = Math.max(MOST_BENDS, BENDS_OF_JUMP * found.size());
    Optional<NavigableSet<Double>> all = breaks.upTo(SMOOTHEST, most);
    for (int order = 2; order < SMOOTHEST && all.isEmpty() && !found.isEmpty(); order++) {
      Optional<NavigableSet<Double>> more = breaks.upTo(order, most);
      if (more.isEmpty()) {
        break;
      }
      found = more.get();
    }
    return all.orElse(found);
  }

  private Optional<NavigableSet<Double>> upTo(int smoothest, int most) {
    NavigableMap<Breakpoint, Double> open =
        new TreeMap<>(
            Comparator.comparingDouble(Breakpoint::time)
                .thenComparingInt(Breakpoint::order)
                .thenComparingInt(Breakpoint::state));
    IntStream.range(0, kernel.size())
        .forEach(state -> offer(open, new Breakpoint(0, state, 0), kernel.initial(state)));
    NavigableSet<Double> times = new TreeSet<>();
    for (int visits = 0; !open.isEmpty(); visits++) {
      if (visits + open.size() > MOST_VISITS + VISITS_OF_TIME * times.size()
          || times.size() > most) {
        return Optional.empty();
      }
      Map.Entry<Breakpoint, Double> next = open.pollFirstEntry();
      Breakpoint breakpoint = next.getKey();
      progress.report("Following fixed delays", breakpoint.time / horizon);
      if (breakpoint.order > 0
          && (times.isEmpty()
              || breakpoint.time > times.last() * (1 + MarkovRenewalSolver.RESOLUTION))) {
        times.add(breakpoint.time);
      }
      for (SemiMarkovKernel.Arc arc : kernel.from(breakpoint.state)) {
        double weight = next.getValue() * arc.probability();
        kernel
            .atoms(arc)
            .forEach(
                atom ->
                    offer(
                        open,
                        new Breakpoint(
                            breakpoint.time + atom.time(), arc.target(), breakpoint.order),
                        weight * atom.mass()));
        if (breakpoint.order < smoothest) {
          Arrays.stream(breakpoints[arc.law()])
              .forEach(
                  time ->
                      offer(
                          open,
                          new Breakpoint(
                              breakpoint.time + time, arc.target(), breakpoint.order + 1),
                          weight));
        }
      }
    }
    return Optional.of(times);
  }

  private void offer(NavigableMap<Breakpoint, Double> open, Breakpoint breakpoint, double weight) {
    if (weight > NEGLIGIBLE && breakpoint.time < horizon) {
      Breakpoint near = open.ceilingKey(new Breakpoint(breakpoint.time * (1 - SAME), 0, 0));
      boolean same = near != null && near.time <= breakpoint.time * (1 + SAME);
      open.merge(
          same ? new Breakpoint(near.time, breakpoint.state, breakpoint.order) : breakpoint,
          weight,
          Double::sum);
    }
  }
}
