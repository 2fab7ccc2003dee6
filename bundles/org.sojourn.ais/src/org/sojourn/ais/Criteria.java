package org.sojourn.ais;

import org.sojourn.maritime.Encounter;

/**
 * When two ships count as a pair, and how their meeting is judged.
 *
 * @param within the range, in nautical miles
 * @param minSpeed the speed that both must make, in knots
 * @param sector how many degrees from reciprocal still count as head-on
 */
record Criteria(double within, double minSpeed, double sector) {
  /** The range within which a meeting lasts. */
  double ring() {
    return Math.max(within, Encounter.RISK_RANGE);
  }
}
