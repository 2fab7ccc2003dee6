package org.sojourn.estimation.internal.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The product-limit estimate of the survival of a state's holding times, which assumes no law. With
 * d(u) of them ending at u and n(u) at risk there,
 *
 * <pre>
 * S(t) = Π(u up to t) (1 − d(u) / n(u)).
 * </pre>
 *
 * Sorting makes the cost O(n log n).
 *
 * <p>Kaplan and Meier, "Nonparametric estimation from incomplete observations", Journal of the
 * American Statistical Association 53(282), 1958.
 */
public final class KaplanMeier implements ObservedSurvival {
  /**
   * The tail, where less than this share of the holding times is left, is too rough to judge a fit
   * by.
   */
  private static final double THIN = 0.05;

  private final Durations ended;
  private final double[] survival;
  private final double[] atRisk;

  /**
   * A holding time that is censored at a time was still at risk at that time, and one that enters
   * was not yet.
   */
  public KaplanMeier(Sample sample) {
    ended = new Durations(sample.lengths(next -> next >= 0));
    Durations censored = new Durations(sample.lengths(next -> next < 0));
    survival = new double[ended.times.length];
    atRisk = new double[survival.length];
    Durations entered = sample.entered();
    double left = ended.count + censored.count - entered.count;
    int come = 0;
    int gone = 0;
    for (int i = 0; i < survival.length; i++) {
      while (gone < censored.times.length && censored.times[gone] < ended.times[i]) {
        left -= censored.counts[gone++];
      }
      while (come < entered.times.length && entered.times[come] < ended.times[i]) {
        left += entered.counts[come++];
      }
      atRisk[i] = left;
      survival[i] = before(i) * (1 - ended.counts[i] / left);
      left -= ended.counts[i];
    }
  }

  @Override
  public double at(double time) {
    int found = Arrays.binarySearch(ended.times, time);
    return before(found >= 0 ? found + 1 : -found - 1);
  }

  /**
   * The largest distance of a curve from the middles of the steps, which does not count ties
   * against it.
   */
  @Override
  public double distance(DoubleUnaryOperator curve) {
    return IntStream.range(0, survival.length)
        .filter(i -> atRisk[i] >= THIN * atRisk[0])
        .mapToDouble(
            i ->
                Math.abs(
                        before(i)
                            + survival[i]
                            - curve.applyAsDouble(ended.times[i] * (1 - 1e-9))
                            - curve.applyAsDouble(ended.times[i] * (1 + 1e-9)))
                    / 2)
        .max()
        .orElse(0);
  }

  private double before(int step) {
    return step == 0 ? 1 : survival[step - 1];
  }
}
