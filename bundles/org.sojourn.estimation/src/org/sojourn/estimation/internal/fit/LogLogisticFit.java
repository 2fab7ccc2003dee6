package org.sojourn.estimation.internal.fit;

import org.sojourn.math.law.Law;
import org.sojourn.math.law.LogLogistic;

/** The log-logistic family. Its coordinates are the logarithms of the scale and the shape. */
public final class LogLogisticFit extends ClosedFormFamily {
  /** The deviation of the logarithm of a time of the shape 1, π / √3. */
  private static final double UNIT_SPREAD = 1.813799364234218;

  public LogLogisticFit() {
    super("loglogistic", "shape", "scale");
  }

  @Override
  public boolean isCandidate() {
    return false;
  }

  @Override
  public double[] start(double mean, double spread) {
    return new double[] {Math.log(mean) - spread * spread / 2, Math.log(UNIT_SPREAD / spread)};
  }

  @Override
  public double[] parameters(double[] at) {
    return new double[] {Math.exp(at[1]), Math.exp(at[0])};
  }

  @Override
  public Law law(double[] parameters) {
    return new LogLogistic(parameters[0], parameters[1]);
  }

  @Override
  public double[] information(double[] at) {
    return new double[] {Math.exp(2 * at[1]) / 3, 1.43};
  }

  @Override
  public double logDensity(double[] at, Durations ended, double[] slope) {
    double shape = Math.exp(at[1]);
    double sum = ended.count * (at[1] - ended.meanLog);
    slope[0] = 0;
    slope[1] = ended.count;
    for (int i = 0; i < ended.logs.length; i++) {
      double score = shape * (ended.logs[i] - at[0]);
      double pull = ended.counts[i] * Math.tanh(score / 2);
      sum += ended.counts[i] * (logSurvival(score) + logSurvival(-score));
      slope[0] += shape * pull;
      slope[1] -= score * pull;
    }
    return sum;
  }

  @Override
  public Survival survival(double[] at) {
    double shape = Math.exp(at[1]);
    return (time, log, slope) -> {
      double score = shape * (log - at[0]);
      double cdf = 1 / (1 + Math.exp(-score));
      slope[0] = shape * cdf;
      slope[1] = -score * cdf;
      return logSurvival(score);
    };
  }

  private static double logSurvival(double score) {
    return -Math.max(0, score) - Math.log1p(Math.exp(-Math.abs(score)));
  }
}
