package org.sojourn.estimation.internal.log;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;

/**
 * Tells the two passes through the hour that comes twice when summer time ends. A time belongs to
 * the pass that keeps its unit's rows in the order that they had before.
 */
final class RepeatedHour {
  private record Trail(Instant last, boolean backwards) {}

  private final Map<String, Trail> trails = new HashMap<>();

  /**
   * The instant of a unit's next time, for a time near a change of the clocks.
   *
   * @param mayRepeat whether a time may be the last one again, as one interval starts where another
   *     ends
   */
  Instant instant(ZonedDateTime time, String unit, boolean mayRepeat) {
    Instant first = time.toInstant();
    Instant second = time.withLaterOffsetAtOverlap().toInstant();
    Trail trail = trails.get(unit);
    Instant chosen = first;
    if (trail != null) {
      boolean backwards = trail.backwards || trail.last.isAfter(second);
      int past = trail.last.compareTo(backwards ? second : first);
      chosen = past > 0 || past == 0 && backwards == mayRepeat ? second : first;
    }
    trails.put(unit, new Trail(chosen, trail != null && chosen.isBefore(trail.last)));
    return chosen;
  }
}
