package org.sojourn.estimation.internal.log;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;

/**
 * Notices events that are really visits, at which a state was found rather than entered. Dating a
 * change at the visit matters if the time since the visit before is much of the holding time.
 */
final class Inspections {
  /**
   * The share of a state's time, just before the visits that end it, from which a warning is due.
   */
  private static final double MUCH = 0.1;

  private static final int FEWEST_STEPS = 4;

  private double[] spent = new double[8];
  private double[] uncertain = new double[8];
  private long steps;
  private long repeats;
  private long regular;
  private double lastGap;

  /**
   * From one row of a unit to its next. A unit's last row may repeat its state to end the record.
   */
  void step(int state, double gap, boolean changed, boolean last) {
    if (state >= spent.length) {
      spent = Arrays.copyOf(spent, 2 * state);
      uncertain = Arrays.copyOf(uncertain, 2 * state);
    }
    spent[state] += gap;
    uncertain[state] += changed ? gap : 0;
    steps++;
    repeats += changed || last ? 0 : 1;
    regular += Math.abs(gap - lastGap) < 0.11 * gap ? 1 : 0;
    lastGap = gap;
  }

  /** The headings are the log's, and the states are by their numbers. */
  void warn(List<String> headings, List<String> states, Findings warnings) {
    boolean named =
        headings.stream()
            .anyMatch(heading -> heading.matches("(?is).*(inspect|survey|visit|examin|check).*"));
    boolean visits =
        named
            || steps >= FEWEST_STEPS
                && (repeats >= Math.max(1, 0.08 * steps) || regular >= 0.7 * steps);
    List<String> brief =
        IntStream.range(0, Math.min(states.size(), spent.length))
            .filter(state -> uncertain[state] > MUCH * spent[state])
            .mapToObj(state -> Names.quote(states.get(state)))
            .toList();
    if (visits && !brief.isEmpty()) {
      warnings.warning(
          null,
          "the rows look like panel data, in which the state is seen only at inspections, and holding times in "
              + Names.list(brief)
              + " last only a few of those. Each change was dated at the row that first shows it, and holding times between two rows are missed, so the mean times may be much too long",
          "Unless the rows date the changes exactly, give --method panel.");
    }
  }
}
