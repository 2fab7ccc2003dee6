package org.sojourn.report.chart;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.sojourn.diagram.shape.Box;

/**
 * How a reader looks at a chart.
 *
 * @param hidden the names of the series that are not drawn
 * @param logAcross whether the axis across is logarithmic; the chart decides if this is absent
 * @param window the part that is zoomed in on, in the numbers of the two axes
 * @param picked the subject whose mark stands out
 */
public record View(
    Set<String> hidden,
    Optional<Boolean> logAcross,
    Optional<Boolean> logUp,
    Optional<Box> window,
    Optional<String> picked) {
  /** The whole chart, as it chooses to be. */
  public static final View PLAIN =
      new View(Set.of(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  public View {
    hidden = Set.copyOf(hidden);
  }

  /** The same, with a series hidden or shown again. */
  public View toggling(String series) {
    Set<String> changed = new HashSet<>(hidden);
    if (!changed.remove(series)) {
      changed.add(series);
    }
    return new View(changed, logAcross, logUp, window, picked);
  }

  /** The whole of it, with another kind of axis across. */
  public View across(boolean logarithmic) {
    return new View(hidden, Optional.of(logarithmic), logUp, Optional.empty(), picked);
  }

  /** The whole of it, with another kind of upright axis. */
  public View up(boolean logarithmic) {
    return new View(hidden, logAcross, Optional.of(logarithmic), Optional.empty(), picked);
  }

  /** The same, zoomed in on a part or on none. */
  public View through(Optional<Box> part) {
    return new View(hidden, logAcross, logUp, part, picked);
  }

  /** The same, with a subject picked or with none. */
  public View picking(Optional<String> subject) {
    return new View(hidden, logAcross, logUp, window, subject);
  }
}
