package org.sojourn.estimation.internal.fit;

import java.util.Optional;
import org.sojourn.math.linear.DenseMatrix;

/** A local maximum of the likelihood of holding times, as an {@link Ascent} finds it. */
record LikelihoodMaximum(Likelihood likelihood, double[] point, double height) {
  /** The height is minus infinity if the data are impossible at the start. */
  static LikelihoodMaximum from(Likelihood likelihood, double[] start) {
    Ascent top = Ascent.from(likelihood, start);
    return new LikelihoodMaximum(likelihood, top.point(), top.height());
  }

  /** Akaike's criterion, where less is better. */
  double aic() {
    int readOff =
        likelihood.branches().stream()
            .flatMap(branch -> branch.restricted().stream())
            .mapToInt(family -> family.names().size() - family.size())
            .sum();
    return 2 * (likelihood.size() + readOff - height);
  }

  Optional<DenseMatrix> covariance() {
    return new Ascent(likelihood, point, height).covariance();
  }

  LikelihoodMaximum sharpened(DenseMatrix covariance) {
    Ascent top = new Ascent(likelihood, point, height).sharpened(covariance);
    return new LikelihoodMaximum(likelihood, top.point(), top.height());
  }
}
