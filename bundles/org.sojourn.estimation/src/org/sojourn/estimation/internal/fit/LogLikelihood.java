package org.sojourn.estimation.internal.fit;

/** The logarithm of a likelihood, in coordinates in which it is nearly quadratic. */
public interface LogLikelihood {
  /** Its value, which also writes its gradient; not finite where the data are impossible. */
  double log(double[] point, double[] gradient);

  /** About the variance of each coordinate, which sets the scale of the first steps. */
  double[] variances(double[] point);
}
