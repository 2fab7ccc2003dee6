package org.sojourn.estimation.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Race;
import org.sojourn.math.law.Tails;
import org.sojourn.math.linear.DenseMatrix;
import org.sojourn.math.linear.Vectors;
import org.sojourn.math.simulation.Interval;

/**
 * The fitted laws of a state's arcs, which are numbered in the order of their targets. Intervals
 * are Wald's, by the delta method: with V the inverse of the observed information, a quantity with
 * the gradient g has the variance gᵀ V g. Each coordinate costs one more set of laws for that
 * gradient.
 *
 * <p>Lawless, "Statistical Models and Methods for Lifetime Data", 2nd edition, Wiley, 2003.
 */
public final class StateFit {
  private static final double NUDGE = 1e-5;

  /** Arcs that share a likelihood: all those of a mixture, or one clock of a race. */
  static final class Part {
    private final LikelihoodMaximum maximum;
    private final Optional<DenseMatrix> covariance;
    private final BitSet free;
    private final ModelSelection search;

    Part(LikelihoodMaximum rough, BitSet free, ModelSelection search) {
      this.free = free;
      this.search = search;
      covariance = Scrutiny.covariance(rough);
      maximum = covariance.map(rough::sharpened).orElse(rough);
    }

    void check(boolean audited) {
      Scrutiny.check(maximum, audited);
      Likelihood likelihood = maximum.likelihood();
      for (int j = 0; j < likelihood.branches().size(); j++) {
        Branch branch = likelihood.branches().get(j);
        double[] parameters = branch.parameters(likelihood.coordinates(maximum.point(), j));
        // A bootstrap sample may well end at an edge of the range, and still counts.
        branch.restricted().filter(any -> audited).ifPresent(family -> family.check(parameters));
      }
    }
  }

  /**
   * What follows from the fit, with Wald intervals on a scale that keeps each number in its range.
   */
  public record Summary(
      Interval meanHoldingTime, List<Interval> probabilities, List<List<Interval>> parameters) {}

  /** A scale on which an estimate is nearly normal. */
  private enum Scale {
    PLAIN,
    LOG,
    LOGIT;

    double to(double value) {
      return this == PLAIN ? value : Math.log(this == LOG ? value : value / (1 - value));
    }

    double from(double value) {
      return this == PLAIN ? value : this == LOG ? Math.exp(value) : 1 / (1 + Math.exp(-value));
    }
  }

  private record Outcome(double value, Scale scale) {}

  private final int[] targets;
  private final List<Part> parts;
  private final boolean racing;
  private final List<double[]> points;

  StateFit(int[] targets, List<Part> parts, boolean racing) {
    this.targets = targets;
    this.parts = parts;
    this.racing = racing;
    points = parts.stream().map(part -> part.maximum.point()).toList();
  }

  /** The states that the arcs lead to. */
  public int[] targets() {
    return targets;
  }

  /** The holding times and the family of an arc. */
  public Branch branch(int arc) {
    return part(arc).maximum.likelihood().branches().get(racing ? 0 : arc);
  }

  /** The parameters of an arc's law. */
  public double[] parameters(int arc) {
    return branch(arc).parameters(coordinates(points, arc));
  }

  /** The probability of each arc; nothing if they race. */
  public Optional<double[]> shares() {
    return racing
        ? Optional.empty()
        : Optional.of(parts.get(0).maximum.likelihood().shares(points.get(0)));
  }

  /** The logarithm of the likelihood. */
  public double logLikelihood() {
    return parts.stream().mapToDouble(part -> part.maximum.height()).sum();
  }

  /** Akaike's criterion. */
  public double aic() {
    return parts.stream().mapToDouble(part -> part.maximum.aic()).sum();
  }

  /** Whether the likelihood has a clear maximum, and so gives intervals. */
  public boolean isClear() {
    return parts.stream().allMatch(part -> part.covariance.isPresent());
  }

  /** If the arc's family was chosen, the state's criterion with each family on that arc. */
  public Map<Family, Double> rivals(int arc) {
    Part part = part(arc);
    Map<Family, Double> criteria = new LinkedHashMap<>();
    if (part.free.get(racing ? 0 : arc)) {
      part.search
          .rivals(part.maximum, racing ? 0 : arc)
          .forEach(
              (family, maximum) ->
                  criteria.put(family, aic() - part.maximum.aic() + maximum.aic()));
    }
    return criteria;
  }

  /** The probability that a holding time lasts longer than a time. */
  public DoubleUnaryOperator survival() {
    List<Law> laws = laws(points);
    Optional<double[]> shares = shares();
    return time ->
        shares.isEmpty()
            ? laws.stream().mapToDouble(law -> law.survival(time)).reduce(1, (a, b) -> a * b)
            : IntStream.range(0, laws.size())
                .mapToDouble(arc -> shares.get()[arc] * laws.get(arc).survival(time))
                .sum();
  }

  /** Carries the covariance through by the delta method. */
  public Summary summary(double confidence) {
    List<Outcome> outcomes = outcomes(points);
    double[] variances = new double[outcomes.size()];
    for (int number = 0; number < parts.size() && isClear(); number++) {
      addVariances(number, outcomes, variances);
    }
    double z =
        isClear()
            ? NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - confidence) / 2)
            : Double.NaN;
    Iterator<Interval> intervals =
        IntStream.range(0, variances.length)
            .mapToObj(
                i -> {
                  Outcome outcome = outcomes.get(i);
                  double half = variances[i] > 0 ? z * Math.sqrt(variances[i]) : Double.NaN;
                  return new Interval(
                      outcome.value,
                      outcome.scale.from(outcome.scale.to(outcome.value) - half),
                      outcome.scale.from(outcome.scale.to(outcome.value) + half));
                })
            .iterator();
    IntFunction<List<Interval>> take =
        count -> Stream.generate(intervals::next).limit(count).toList();
    Interval mean = intervals.next();
    List<Interval> probabilities = take.apply(targets.length);
    List<List<Interval>> parameters =
        IntStream.range(0, targets.length)
            .mapToObj(arc -> amended(arc, take.apply(branch(arc).names().size()), confidence))
            .toList();
    return new Summary(
        Double.isFinite(mean.lower()) && allowsInfiniteMean(parameters)
            ? new Interval(mean.value(), mean.lower(), Double.POSITIVE_INFINITY)
            : mean,
        probabilities,
        parameters);
  }

  /** Censored holding times are surely at risk on an arc only if it has its likelihood alone. */
  private List<Interval> amended(int arc, List<Interval> wald, double confidence) {
    Likelihood likelihood = part(arc).maximum.likelihood();
    Durations censored =
        likelihood.branches().size() == 1 ? likelihood.censored() : new Durations(new double[0]);
    return branch(arc)
        .restricted()
        .filter(any -> isClear())
        .map(family -> family.intervals(wald, censored, likelihood.entered(), confidence))
        .orElse(wald);
  }

  /** Whether the intervals reach a tail that falls no faster than 1 / t. Its index is the shape. */
  private boolean allowsInfiniteMean(List<List<Interval>> parameters) {
    List<Law> laws = laws(points);
    DoubleStream indices =
        IntStream.range(0, targets.length)
            .mapToDouble(
                arc ->
                    Double.isFinite(Tails.index(laws.get(arc)))
                            && branch(arc).names().get(0).equals("shape")
                        ? parameters.get(arc).get(0).lower()
                        : Double.POSITIVE_INFINITY);
    return (racing ? indices.sum() : indices.min().orElseThrow()) <= 1;
  }

  private void addVariances(int number, List<Outcome> outcomes, double[] variances) {
    double[] point = points.get(number);
    double[][] slopes = new double[outcomes.size()][point.length];
    for (int i = 0; i < point.length; i++) {
      double nudge =
          Math.min(NUDGE, 1e-2 * Math.sqrt(parts.get(number).covariance.orElseThrow().get(i, i)));
      List<double[]> nudged = new ArrayList<>(points);
      nudged.set(number, point.clone());
      nudged.get(number)[i] += nudge;
      List<Outcome> moved = outcomes(nudged);
      for (int k = 0; k < slopes.length; k++) {
        Scale scale = outcomes.get(k).scale;
        slopes[k][i] =
            moved.get(k).value == outcomes.get(k).value
                ? 0
                : (scale.to(moved.get(k).value) - scale.to(outcomes.get(k).value)) / nudge;
      }
    }
    Arrays.setAll(
        variances,
        k ->
            variances[k]
                + (point.length == 0
                    ? 0
                    : Vectors.dot(
                        slopes[k], parts.get(number).covariance.orElseThrow().times(slopes[k]))));
  }

  /** The mean holding time, the probability of each arc, and then the parameters of each. */
  private List<Outcome> outcomes(List<double[]> at) {
    List<Law> laws = laws(at);
    Optional<Race> race = Optional.of(laws).filter(any -> racing && laws.size() > 1).map(Race::new);
    double[] shares =
        race.map(
                clocks ->
                    IntStream.range(0, laws.size()).mapToDouble(clocks::probability).toArray())
            .orElseGet(() -> parts.get(0).maximum.likelihood().shares(at.get(0)));
    List<Outcome> outcomes =
        new ArrayList<>(
            List.of(
                new Outcome(
                    race.map(Race::meanDuration)
                        .orElseGet(
                            () ->
                                Vectors.dot(
                                    shares, laws.stream().mapToDouble(Law::mean).toArray())),
                    Scale.LOG)));
    Arrays.stream(shares).forEach(share -> outcomes.add(new Outcome(share, Scale.LOGIT)));
    for (int arc = 0; arc < targets.length; arc++) {
      double[] values = branch(arc).parameters(coordinates(at, arc));
      for (int i = 0; i < values.length; i++) {
        outcomes.add(
            new Outcome(
                values[i],
                branch(arc).isPositive(branch(arc).names().get(i)) ? Scale.LOG : Scale.PLAIN));
      }
    }
    return outcomes;
  }

  private List<Law> laws(List<double[]> at) {
    return IntStream.range(0, targets.length)
        .mapToObj(arc -> branch(arc).law(coordinates(at, arc)))
        .toList();
  }

  private Part part(int arc) {
    return parts.get(racing ? arc : 0);
  }

  private double[] coordinates(List<double[]> at, int arc) {
    return part(arc).maximum.likelihood().coordinates(at.get(racing ? arc : 0), racing ? 0 : arc);
  }
}
