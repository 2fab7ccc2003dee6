package org.sojourn.waterway.analysis;

import org.apache.commons.numbers.gamma.ErfDifference;
import org.sojourn.waterway.model.ShipStream;
import org.sojourn.waterway.model.Traffic;

/**
 * The collision candidates per year of two streams: the pairs of ships that would collide if nobody
 * acted. Ships are rectangles on straight courses, and pass as independent Poisson streams.
 *
 * <p>Pedersen (1995), in the form of Friis-Hansen, "Basic modelling principles for prediction of
 * collision and grounding frequencies", Technical University of Denmark, 2008.
 */
final class Pedersen {
  private Pedersen() {}

  /**
   * On one leg: the pairs that pass each other, times the probability that their hulls overlap
   * sideways.
   */
  static double along(ShipStream one, ShipStream other, boolean opposed, double miles) {
    double closing = opposed ? one.speed() + other.speed() : Math.abs(one.speed() - other.speed());
    double apart = opposed ? one.offset() + other.offset() : one.offset() - other.offset();
    return densities(one, other)
        * closing
        * miles
        * ShipStream.MILE
        * within(
            (one.breadth() + other.breadth()) / 2,
            Math.abs(apart),
            Math.hypot(one.spread(), other.spread()));
  }

  /** At a crossing. The relative speed cancels against the one in the collision diameter. */
  static double crossing(ShipStream one, ShipStream other) {
    double angle =
        Math.toRadians(
            Math.max(Traffic.LEAST_ANGLE, Math.min(180 - Traffic.LEAST_ANGLE, one.angleTo(other))));
    double cos = Math.cos(angle);
    double byLength = one.length() * other.speed() + other.length() * one.speed();
    double byBreadth =
        one.breadth() * Math.abs(one.speed() - other.speed() * cos)
            + other.breadth() * Math.abs(other.speed() - one.speed() * cos);
    return densities(one, other) * (byLength + byBreadth / Math.sin(angle));
  }

  /** The product of the ships per metre. */
  private static double densities(ShipStream one, ShipStream other) {
    return one.shipsPerYear() / one.speed() * (other.shipsPerYear() / other.speed());
  }

  /**
   * P(|Y| &lt; reach) for a normal Y. Far out, it is a difference of two tails, which keeps its
   * digits.
   */
  private static double within(double reach, double mean, double deviation) {
    if (deviation == 0) {
      return mean < reach ? 1 : 0;
    }
    double scale = deviation * Math.sqrt(2);
    return ErfDifference.value((mean - reach) / scale, (mean + reach) / scale) / 2;
  }
}
