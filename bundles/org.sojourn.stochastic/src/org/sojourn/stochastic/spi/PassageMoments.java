package org.sojourn.stochastic.spi;

import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.MarkovRenewalProcess;
import org.sojourn.math.time.PassageTime;

/**
 * The chance of a first passage and the moments of its time, as {@link PassageTime} describes them.
 */
public interface PassageMoments {
  /** The process, stopped as soon as it has arrived or no longer can. */
  MarkovRenewalProcess stopped();

  /** The probability of ever arriving. */
  double probability();

  /** Whether arrival is certain. */
  boolean isCertain();

  /** The estimated relative error of the answers so far. */
  double relativeError();

  /** The mean time, given arrival; NaN if there is none. */
  double meanGivenArrival();

  /** The standard deviation of the time, given arrival. */
  Bounded deviationGivenArrival();

  /** Those of a semi-Markov process. */
  static PassageMoments of(PassageTime passage) {
    return new PassageMoments() {
      @Override
      public MarkovRenewalProcess stopped() {
        return passage.stopped();
      }

      @Override
      public double probability() {
        return passage.probability();
      }

      @Override
      public boolean isCertain() {
        return passage.isCertain();
      }

      @Override
      public double relativeError() {
        return passage.relativeError();
      }

      @Override
      public double meanGivenArrival() {
        return passage.meanGivenArrival();
      }

      @Override
      public Bounded deviationGivenArrival() {
        return passage.deviationGivenArrival();
      }
    };
  }
}
