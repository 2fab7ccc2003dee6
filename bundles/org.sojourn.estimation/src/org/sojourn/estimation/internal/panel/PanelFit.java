package org.sojourn.estimation.internal.panel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.estimation.internal.fit.Ascent;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.linear.DenseMatrix;
import org.sojourn.math.linear.Vectors;
import org.sojourn.math.simulation.Interval;

/**
 * The rates that make panel data most likely, with Wald's intervals by the delta method. The search
 * starts from the crude rates, from multiples of them, and from seeded random points near them. An
 * arc that the data do as well without gets the rate 0.
 */
public final class PanelFit {
  private static final int RANDOM_STARTS = 3;
  private static final double NO_LOSS = 1e-6;

  /** An arc that is expected to be taken more often than this is never tried at the rate 0. */
  private static final double RARE = 0.01;

  /** With this variance of its logarithm, a rate's interval spans eight powers of ten. */
  private static final double MOST_VARIANCE = 25;

  /** The data, with the arcs whose rates are above 0. */
  private final Panel panel;

  private final Ascent top;
  private final Optional<DenseMatrix> covariance;
  private final double[] rates;

  private PanelFit(Panel panel, Ascent rough) {
    this.panel = panel;
    covariance = rough.covariance();
    top = covariance.map(rough::sharpened).orElse(rough);
    rates = Arrays.stream(top.point()).map(Math::exp).toArray();
  }

  /** The arcs must allow every step. Throws a {@link NumericalException}. */
  public static PanelFit of(Panel panel, Progress progress) {
    PanelLikelihood likelihood = new PanelLikelihood(panel, progress);
    double[] crude = likelihood.crude();
    RandomGenerator random = new SplittableRandom(1);
    Stream<DoubleUnaryOperator> changes =
        Stream.concat(
            DoubleStream.of(0, 1.5).mapToObj(rise -> log -> log + rise),
            Stream.<DoubleUnaryOperator>generate(() -> log -> log + random.nextDouble(-1.5, 1.5))
                .limit(RANDOM_STARTS));
    Ascent best =
        changes
            .map(change -> Ascent.from(likelihood, Arrays.stream(crude).map(change).toArray()))
            .max(Comparator.comparingDouble(Ascent::height))
            .orElseThrow();
    if (!Double.isFinite(best.height())) {
      throw new NumericalException(
          "some visits lie too far apart, beside how quickly the states change between others");
    }
    return pruned(panel, best, progress);
  }

  private static PanelFit pruned(Panel panel, Ascent best, Progress progress) {
    PanelLikelihood likelihood = new PanelLikelihood(panel, progress);
    for (int arc = 0; arc < panel.arcs().size(); arc++) {
      int gone = arc;
      if (Math.exp(best.point()[arc]) * likelihood.exposure(arc) < RARE) {
        int[] kept =
            IntStream.range(0, panel.arcs().size()).filter(other -> other != gone).toArray();
        Panel fewer = panel.with(Arrays.stream(kept).mapToObj(panel.arcs()::get).toList());
        if (fewer.steps().keySet().stream().allMatch(fewer::allows)) {
          Ascent without =
              Ascent.from(
                  new PanelLikelihood(fewer, progress),
                  Arrays.stream(kept).mapToDouble(other -> best.point()[other]).toArray());
          if (without.height() > best.height() - NO_LOSS) {
            return pruned(fewer, without, progress);
          }
        }
      }
    }
    return new PanelFit(panel, best);
  }

  /** The logarithm of the likelihood. */
  public double logLikelihood() {
    return top.height();
  }

  /** Whether the likelihood falls off in every direction, and so gives intervals. */
  public boolean isClear() {
    return covariance.isPresent();
  }

  /** Whether the data leave the size of the arc's rate open. */
  public boolean isOpen(Panel.Move arc) {
    int number = panel.arcs().indexOf(arc);
    return number >= 0
        && covariance.filter(known -> known.get(number, number) > MOST_VARIANCE).isPresent();
  }

  /** The rate of an arc. */
  public double rate(Panel.Move arc) {
    return panel.arcs().contains(arc) ? rates[panel.arcs().indexOf(arc)] : 0;
  }

  /** The same, with its interval. */
  public Interval rate(Panel.Move arc, double confidence) {
    return onLogScale(rate(arc), other -> other.equals(arc) ? 1 : 0, confidence);
  }

  /** The sum of the rates out of a state. */
  public double exit(int state) {
    return panel.arcs().stream().filter(arc -> arc.from() == state).mapToDouble(this::rate).sum();
  }

  /** The mean holding time of a state. */
  public Interval meanHoldingTime(int state, double confidence) {
    double exit = exit(state);
    return onLogScale(1 / exit, arc -> arc.from() == state ? rate(arc) / exit : 0, confidence);
  }

  /** The probability that a holding time ends by the arc, with an interval for its log-odds. */
  public Interval probability(Panel.Move arc, double confidence) {
    double others =
        panel.arcs().stream()
            .filter(other -> other.from() == arc.from() && !other.equals(arc))
            .mapToDouble(this::rate)
            .sum();
    Interval odds =
        onLogScale(
            rate(arc) / others,
            other -> other.equals(arc) ? 1 : other.from() == arc.from() ? -rate(other) / others : 0,
            confidence);
    return new Interval(
        rate(arc) == 0 ? 0 : rate(arc) / (rate(arc) + others),
        1 / (1 + 1 / odds.lower()),
        1 / (1 + 1 / odds.upper()));
  }

  /** The slope is that of the value's logarithm by the logarithm of each rate. */
  private Interval onLogScale(double value, ToDoubleFunction<Panel.Move> slope, double confidence) {
    double[] slopes = panel.arcs().stream().mapToDouble(slope).toArray();
    double factor =
        covariance
            .filter(any -> value > 0 && Double.isFinite(value))
            .map(
                known ->
                    Math.exp(
                        Interval.normalReach(confidence)
                            * Math.sqrt(Vectors.dot(slopes, known.times(slopes)))))
            .orElse(Double.NaN);
    return new Interval(value, value / factor, value * factor);
  }

  /**
   * For a step of the data from a state that can be left, the chance that its second visit finds
   * each state, given that no entry was dated before it.
   */
  public Function<Panel.Step, double[]> forecast() {
    double longest = new PanelLikelihood(panel, Progress.NONE).longest();
    TransitionChances chances = TransitionChances.of(panel, rates, longest).orElseThrow();
    return step -> {
      chances.at(Math.min(longest, step.gap()));
      double[] row =
          IntStream.range(0, panel.states())
              .mapToDouble(to -> chances.chance(step.from(), to))
              .toArray();
      return Vectors.scaled(row, 1 / Arrays.stream(row).sum());
    };
  }
}
