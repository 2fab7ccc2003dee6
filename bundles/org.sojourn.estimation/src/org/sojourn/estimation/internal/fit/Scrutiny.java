package org.sojourn.estimation.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.math.NumericalException;
import org.sojourn.math.law.Law;
import org.sojourn.math.linear.DenseMatrix;
import org.sojourn.math.linear.Vectors;

/**
 * Decides whether a maximum that involves a plug-in's family can be trusted. Such a likelihood may
 * rise for ever along a ridge, as the Lomax law's does towards the exponential, or up to the edge
 * of the family's range. At a true maximum the covariance V is positive definite and moderate, and
 * Newton's step from the gradient g gains nothing: gᵀ V g ≈ 0.
 */
final class Scrutiny {
  private static final double MOST_GAIN = 1e-4;

  /** With this variance of its logarithm, a parameter's interval spans thirty powers of ten. */
  private static final double MOST_VARIANCE = 400;

  /** A plug-in's law at a maximum. */
  private record Member(NumericalFamily family, double[] parameters) {
    Law law() {
      return family.law(parameters);
    }

    double mean() {
      Law law = law();
      return family.guarded(law::mean);
    }
  }

  private Scrutiny() {}

  /** The covariance, unless the point is no clear maximum. */
  static Optional<DenseMatrix> covariance(LikelihoodMaximum maximum) {
    return maximum
        .covariance()
        .filter(covariance -> !mayHaveRidge(maximum) || isInterior(maximum, covariance));
  }

  private static boolean mayHaveRidge(LikelihoodMaximum maximum) {
    return !members(maximum).isEmpty()
        || maximum.likelihood().branches().stream()
            .anyMatch(branch -> branch.restricted().isPresent());
  }

  /** Whether it may win the choice of a family: it is a clear maximum, and its means are finite. */
  static boolean isEligible(LikelihoodMaximum maximum) {
    List<Member> members = members(maximum);
    return members.isEmpty()
        || Double.isFinite(maximum.height())
            && members.stream().noneMatch(member -> member.mean() == Double.POSITIVE_INFINITY)
            && covariance(maximum).isPresent();
  }

  /**
   * Throws unless each plug-in's law is fit to be written into a study.
   *
   * @param thorough whether to audit the laws too, which a bootstrap sample can do without
   */
  static void check(LikelihoodMaximum maximum, boolean thorough) {
    for (Member member : members(maximum)) {
      if (!Double.isFinite(maximum.height())) {
        throw new NumericalException(
            member.family.title()
                + " has no density above 0 for some of its times at the starting guess, "
                + member.family.formula(member.parameters));
      }
      if (member.mean() == Double.POSITIVE_INFINITY) {
        throw new NumericalException(
            member.family.title()
                + " fits best as "
                + member.family.formula(member.parameters)
                + ", whose mean is infinite");
      }
      if (thorough) {
        FitAudit.checkShape(member.family, member.parameters, member.law());
        FitAudit.checkMean(member.family, member.parameters, member.law());
      }
    }
  }

  private static boolean isInterior(LikelihoodMaximum maximum, DenseMatrix covariance) {
    Likelihood likelihood = maximum.likelihood();
    double[] slope = new double[likelihood.size()];
    likelihood.log(maximum.point(), slope);
    double[] variances =
        IntStream.range(0, slope.length).mapToDouble(i -> covariance.get(i, i)).toArray();
    for (int j = 0; j < likelihood.branches().size(); j++) {
      Branch branch = likelihood.branches().get(j);
      double[] own = likelihood.coordinates(variances, j);
      for (int i = 0; i < own.length; i++) {
        if (branch.family().orElseThrow().isPositive(branch.names().get(i))
            && !(own[i] < MOST_VARIANCE)) {
          return false;
        }
      }
    }
    return Vectors.dot(slope, covariance.times(slope)) < MOST_GAIN;
  }

  private static List<Member> members(LikelihoodMaximum maximum) {
    List<Branch> branches = maximum.likelihood().branches();
    List<Member> members = new ArrayList<>();
    for (int j = 0; j < branches.size(); j++) {
      if (branches.get(j).family().orElse(null) instanceof NumericalFamily family) {
        members.add(
            new Member(
                family, family.parameters(maximum.likelihood().coordinates(maximum.point(), j))));
      }
    }
    return members;
  }
}
