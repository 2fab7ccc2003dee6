package org.sojourn.estimation.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.estimation.internal.fit.Branch;
import org.sojourn.estimation.internal.fit.Family;
import org.sojourn.estimation.internal.fit.FamilyFailure;
import org.sojourn.estimation.internal.fit.Fitter;
import org.sojourn.estimation.internal.fit.Sample;
import org.sojourn.estimation.internal.fit.StateFit;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.simulation.Interval;

/** An estimate by maximum likelihood. */
record LikelihoodEstimate(
    Fitter fitter, StateFit fit, StateFit.Summary summary, List<Map<Family, Double>> rivals)
    implements StateEstimate {
  static LikelihoodEstimate of(
      Fitter fitter, Sample sample, Optional<Family> family, double confidence) {
    StateFit fit = fitter.fit(sample, target -> family);
    return new LikelihoodEstimate(
        fitter,
        fit,
        fit.summary(confidence),
        IntStream.range(0, fit.targets().length).mapToObj(fit::rivals).toList());
  }

  @Override
  public List<EstimatedArc> exits() {
    return exits(fit);
  }

  @Override
  public List<EstimatedArc> exitsFor(Sample other) {
    try {
      return exits(fitter.refit(other, fit));
    } catch (FamilyFailure failure) {
      throw new NumericalException(failure.getMessage());
    }
  }

  @Override
  public Interval meanHoldingTime() {
    return summary.meanHoldingTime();
  }

  @Override
  public Interval probability(int arc) {
    return summary.probabilities().get(arc);
  }

  private static List<EstimatedArc> exits(StateFit fit) {
    Optional<double[]> shares = fit.shares();
    return IntStream.range(0, fit.targets().length)
        .mapToObj(
            arc -> {
              Branch branch = fit.branch(arc);
              double[] values = fit.parameters(arc);
              return new EstimatedArc(
                  fit.targets()[arc],
                  shares.map(all -> Digits.trimmed(all[arc], 14)).orElse(null),
                  branch.formula(values));
            })
        .toList();
  }
}
