package org.sojourn.ais;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.sojourn.core.Findings;

/** The rows that cannot be used, counted by cause. */
final class Omissions {
  /** Why a row is left out. */
  enum Cause {
    TITLE("above the headings"),
    NOT_A_SHIP("from a base station or an aid to navigation"),
    AIRCRAFT("from a search and rescue aircraft"),
    NO_POSITION("with no position"),
    POLAR("beyond 85 degrees of latitude"),
    UNREADABLE("that cannot be read"),
    REPEAT("repeated"),
    SECOND_POSITION("with a second position for the same time"),
    JUMP("at an impossible jump"),
    ALONE("with no other report of the ship within --max-gap");

    private final String words;

    Cause(String words) {
      this.words = words;
    }
  }

  private final long[] counts = new long[Cause.values().length];
  private final String[] examples = new String[counts.length];

  void add(Cause cause) {
    counts[cause.ordinal()]++;
  }

  /** The same for a report that has lost its line, and is known by its ship and its time. */
  void add(Cause cause, Reports ship, int report) {
    if (counts[cause.ordinal()]++ == 0) {
      examples[cause.ordinal()] = ship.label() + " at " + Timestamps.text(ship.time(report));
    }
  }

  long count(Cause cause) {
    return counts[cause.ordinal()];
  }

  long total() {
    return Arrays.stream(counts).sum();
  }

  /** Gives one warning for them all, if there are any. */
  void warn(long rows, Findings warnings) {
    if (total() > 0) {
      warnings.warning(
          null,
          total()
              + " of "
              + rows
              + (total() == 1 ? " rows was" : " rows were")
              + " left out: "
              + Arrays.stream(Cause.values())
                  .filter(cause -> count(cause) > 0)
                  .map(this::describe)
                  .collect(Collectors.joining("; ")),
          "");
    }
  }

  private String describe(Cause cause) {
    String example = examples[cause.ordinal()];
    return count(cause)
        + " "
        + cause.words
        + (example == null ? "" : (count(cause) > 1 ? " (such as " : " (") + example + ")");
  }
}
