package org.sojourn.estimation.internal.panel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.estimation.internal.fit.LogLikelihood;
import org.sojourn.math.Progress;

/**
 * The likelihood of a Markov process that is seen at visits, over the logarithms of its rates q. A
 * step of length t from the state i has the factor
 *
 * <pre>
 * P(i,j,t)               if the next visit finds j,
 * Σ(k) P(i,k,t) q(k,j)   if j is entered at that very time,
 * Σ(k) P(i,k,t)          over the states that can be left, if it is censored.
 * </pre>
 *
 * <p>Kalbfleisch and Lawless, "The analysis of panel data under a Markov assumption", Journal of
 * the American Statistical Association 80(392), 1985.
 */
final class PanelLikelihood implements LogLikelihood {
  /** A state that the step may have ended in, and the arc that it was then left by, or -1. */
  private record Way(int state, int arc) {}

  private record Term(Panel.Step step, int count, List<Way> ways) {}

  private final Panel panel;
  private final Progress progress;
  private final List<Term> terms;
  private final double longest;
  private final double[] exposures;

  PanelLikelihood(Panel panel, Progress progress) {
    this.panel = panel;
    this.progress = progress;
    Map<Panel.Move, List<Way>> ways = new HashMap<>();
    terms =
        panel.steps().entrySet().stream()
            .filter(step -> panel.isLeft(step.getKey().from()))
            .map(
                step ->
                    new Term(
                        step.getKey(),
                        step.getValue(),
                        ways.computeIfAbsent(
                            new Panel.Move(step.getKey().from(), step.getKey().to()),
                            any -> ways(step.getKey()))))
            .sorted(Comparator.comparingDouble(term -> term.step.gap()))
            .toList();
    longest = terms.stream().mapToDouble(term -> term.step.gap()).max().orElse(0);
    exposures = new double[panel.states()];
    for (Term term : terms) {
      exposures[term.step.from()] += term.count * term.step.gap();
    }
  }

  private List<Way> ways(Panel.Step step) {
    if (panel.isDated(step)) {
      return IntStream.range(0, panel.arcs().size())
          .filter(arc -> panel.arcs().get(arc).to() == step.to())
          .mapToObj(arc -> new Way(panel.arcs().get(arc).from(), arc))
          .toList();
    }
    return IntStream.range(0, panel.states())
        .filter(state -> step.to() < 0 ? panel.isLeft(state) : state == step.to())
        .mapToObj(state -> new Way(state, -1))
        .toList();
  }

  /** The longest time between two visits. */
  double longest() {
    return longest;
  }

  /** The time after the visits that found an arc's source, or a share of all if there were none. */
  double exposure(int arc) {
    double own = exposures[panel.arcs().get(arc).from()];
    return own > 0 ? own : Arrays.stream(exposures).average().orElseThrow();
  }

  /** The logarithms of the rates, had every change been dated exactly and taken one arc. */
  double[] crude() {
    Map<Panel.Move, Double> seen = new HashMap<>();
    terms.forEach(
        term ->
            seen.merge(
                new Panel.Move(term.step.from(), term.step.to()),
                (double) term.count,
                Double::sum));
    return IntStream.range(0, panel.arcs().size())
        .mapToDouble(arc -> Math.log(seen.getOrDefault(panel.arcs().get(arc), 0.5) / exposure(arc)))
        .toArray();
  }

  @Override
  public double[] variances(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(arc -> 1 / (1 + Math.exp(point[arc]) * exposure(arc)))
        .toArray();
  }

  @Override
  public double log(double[] point, double[] gradient) {
    progress.report("Fitting", Double.NaN);
    double[] rates = Arrays.stream(point).map(Math::exp).toArray();
    Optional<TransitionChances> found = TransitionChances.of(panel, rates, longest);
    if (found.isEmpty()) {
      return Double.NEGATIVE_INFINITY;
    }
    TransitionChances chances = found.get();
    Arrays.fill(gradient, 0);
    double sum = 0;
    double time = Double.NaN;
    for (Term term : terms) {
      if (term.step.gap() != time) {
        time = term.step.gap();
        chances.at(time);
      }
      sum += add(term, rates, chances, gradient);
    }
    chances.addSlopes(gradient);
    Arrays.setAll(gradient, arc -> gradient[arc] * rates[arc]);
    return sum;
  }

  private static double add(Term term, double[] rates, TransitionChances chances, double[] slopes) {
    int from = term.step.from();
    double factor = 0;
    for (Way way : term.ways) {
      factor += chances.chance(from, way.state) * (way.arc < 0 ? 1 : rates[way.arc]);
    }
    for (Way way : term.ways) {
      chances.pull(from, way.state, term.count / factor * (way.arc < 0 ? 1 : rates[way.arc]));
      if (way.arc >= 0) {
        slopes[way.arc] += term.count / factor * chances.chance(from, way.state);
      }
    }
    return term.count * Math.log(factor);
  }
}
