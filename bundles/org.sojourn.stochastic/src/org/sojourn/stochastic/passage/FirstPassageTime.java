package org.sojourn.stochastic.passage;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.Transient;
import org.sojourn.model.Model;
import org.sojourn.stochastic.spi.PassageMoments;
import org.sojourn.stochastic.spi.StatePredicate;
import org.sojourn.stochastic.spi.StateSpaceModel;
import org.sojourn.stochastic.spi.StochasticModelKind;
import org.sojourn.stochastic.spi.Values;

/** The first passage of a model to a target, perhaps before something to avoid. */
public final class FirstPassageTime {
  /** A hazard is given only while the reliability is so many times its own error. */
  private static final int CLEAR = 100;

  /** The passage at one time. The hazard is missing where too little is left to tell it. */
  public record Point(
      double time, Bounded reached, Bounded reliability, Optional<Bounded> hazard) {}

  private final Model model;
  private final StateSpaceModel stateSpace;
  private final BitSet target;
  private final PassageMoments passage;
  private final Evaluation evaluation;

  public FirstPassageTime(
      Evaluation evaluation, Model model, StatePredicate goal, Optional<StatePredicate> avoided) {
    this.model = model;
    this.evaluation = evaluation;
    stateSpace =
        StochasticModelKind.processOf(model)
            .orElseThrow()
            .stateSpace(evaluation, Stream.concat(Stream.of(goal), avoided.stream()).toList());
    target = stateSpace.nodes(goal);
    passage =
        stateSpace.passage(
            target, avoided.map(stateSpace::nodes).orElseGet(BitSet::new), evaluation.progress());
    stateSpace.checkTimely(stateSpace.renewalProcess().stoppedAt(ends(avoided)));
  }

  private BitSet ends(Optional<StatePredicate> avoided) {
    BitSet ends = avoided.map(stateSpace::nodes).orElseGet(BitSet::new);
    ends.or(target);
    return ends;
  }

  public PassageMoments passage() {
    return passage;
  }

  /** A clause that names the times on the way that have no law, if there are any. */
  public Optional<String> withoutLaw() {
    return stateSpace.withoutLaw(passage.stopped());
  }

  /** The probability of arrival, which is exact if it is certain. */
  public Bounded probability() {
    return passage.isCertain() ? new Bounded(1, 0) : solved(passage.probability());
  }

  public Bounded meanTime() {
    return passage.isCertain() ? meanGivenArrival() : new Bounded(Double.POSITIVE_INFINITY, 0);
  }

  public Bounded meanGivenArrival() {
    return solved(passage.meanGivenArrival());
  }

  private Bounded solved(double number) {
    return new Bounded(number, number * Math.max(Values.ROUNDING, passage.relativeError()));
  }

  /** The standard deviation; NaN if it needs a law that is missing. */
  public Bounded deviation() {
    return passage.isCertain()
        ? passage.deviationGivenArrival()
        : new Bounded(Double.POSITIVE_INFINITY, 0);
  }

  public Transient.Solution<Point> curves(double[] times, double tolerance) {
    BitSet others = (BitSet) target.clone();
    others.flip(0, stateSpace.renewalProcess().chain().size());
    return stateSpace.follow(
        model,
        passage.stopped(),
        times,
        tolerance,
        moment -> {
          Bounded left = moment.probability(others);
          return new Point(
              moment.time(),
              moment.probability(target),
              left,
              hazard(moment.density(target), left, moment.time()));
        },
        evaluation);
  }

  /** At time 0 a density may have a pole, which its error then gives away. */
  private static Optional<Bounded> hazard(Bounded density, Bounded left, double time) {
    if (left.value() <= CLEAR * left.error()
        || time == 0 && density.error() > density.value() / CLEAR / CLEAR) {
      return Optional.empty();
    }
    double rate = density.value() / left.value();
    return Optional.of(
        new Bounded(rate, (density.error() + rate * left.error()) / (left.value() - left.error())));
  }
}
