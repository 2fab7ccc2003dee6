package org.sojourn.estimation.internal.log;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads events or samples, in any order. Repeats merge, and a change is dated at the first row that
 * shows it.
 */
final class Events {
  private final Reading reading;
  private final Oddity clashes = new Oddity();
  private final Inspections inspections = new Inspections();

  /** The rows of one unit, at 16 bytes each. */
  private static final class Track {
    private double[] times = new double[8];
    private int[] states = new int[8];
    private int[] lines = new int[8];
    private int size;

    void add(double time, int state, int line) {
      if (size == times.length) {
        times = Arrays.copyOf(times, size + size / 2);
        states = Arrays.copyOf(states, times.length);
        lines = Arrays.copyOf(lines, times.length);
      }
      times[size] = time;
      states[size] = state;
      lines[size++] = line;
    }

    /** The rows by time, and at one time in the order of the file. */
    int[] order() {
      if (IntStream.range(1, size).allMatch(row -> times[row - 1] <= times[row])) {
        return IntStream.range(0, size).toArray();
      }
      double[] sorted = Arrays.copyOf(times, size);
      Arrays.sort(sorted);
      return IntStream.range(0, size)
          .mapToLong(row -> (long) Arrays.binarySearch(sorted, times[row]) << 32 | row)
          .sorted()
          .mapToInt(key -> (int) key)
          .toArray();
    }
  }

  Events(Reading reading) {
    this.reading = reading;
  }

  void read() {
    boolean panel = reading.table().columns().isPanel();
    reading
        .collect(
            Track::new,
            (row, track) ->
                track.add(
                    reading.times().point(row, Role.TIME),
                    reading.stateOrMark(row, Role.STATE),
                    row.line()))
        .forEach(panel ? this::steps : this::holdingTimes);
    clashes.warn(
        reading.warnings(),
        "another row has the same unit and time but another state, and they count in the order of the file",
        "Correct one of the times, or name the column of the units with --unit.");
    if (!panel) {
      inspections.warn(
          reading.table().columns().header().cells(), reading.states(), reading.warnings());
      reading.note("Each unit's last holding time is censored.");
    }
  }

  /**
   * Panel data has a step from each visit to the next. A visit that is marked as censored counts
   * only as a unit's last.
   */
  private void steps(Track track) {
    reading.beginUnit();
    int[] order = track.order();
    int last = -1;
    for (int i = 0; i < order.length; i++) {
      int row = order[i];
      if (last >= 0
          && track.times[row] == track.times[last]
          && track.states[row] == track.states[last]) {
        reading.repeat(track.lines[row]);
      } else if (track.states[row] != HoldingTimes.UNKNOWN || i == order.length - 1) {
        if (last >= 0) {
          reading.add(
              track.states[last],
              reading.times().between(track.times[last], track.times[row]),
              track.states[row],
              track.lines[last]);
        }
        last = row;
      }
    }
  }

  private void holdingTimes(Track track) {
    if (track.size == 0) {
      return;
    }
    reading.beginUnit();
    int[] order = track.order();
    int entered = order[0];
    int last = entered;
    Set<Integer> atThisTime = new HashSet<>();
    for (int i = 1; i < order.length; i++) {
      int row = order[i];
      if (track.times[row] != track.times[last]) {
        atThisTime.clear();
      } else {
        atThisTime.add(track.states[last]);
        if (atThisTime.contains(track.states[row])) {
          reading.repeat(track.lines[row]);
          continue;
        }
        clashes.at(track.lines[row]);
      }
      boolean broken = reading.breaksAt(track.times[last], track.times[row]);
      if (!broken && track.states[last] != HoldingTimes.UNKNOWN) {
        inspections.step(
            track.states[last],
            track.times[row] - track.times[last],
            track.states[row] != track.states[last] && track.states[row] != HoldingTimes.UNKNOWN,
            i == order.length - 1);
      }
      if (broken || track.states[row] != track.states[entered]) {
        reading.add(
            track.states[entered],
            reading.times().between(track.times[entered], track.times[broken ? last : row]),
            broken ? HoldingTimes.UNKNOWN : track.states[row],
            track.lines[entered]);
        entered = row;
      }
      last = row;
    }
    reading.add(
        track.states[entered],
        reading.times().between(track.times[entered], track.times[last]),
        HoldingTimes.UNKNOWN,
        track.lines[entered]);
  }
}
