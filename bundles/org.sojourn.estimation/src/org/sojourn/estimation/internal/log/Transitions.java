package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;

/**
 * Reads a row for each stay with the state that followed, or the long form's row for each arc that
 * a stay could have taken.
 */
final class Transitions {
  private final Reading reading;
  private final LogColumns columns;
  private final List<List<Step>> units = new ArrayList<>();

  /** The start is NaN if the log has none. */
  private record Step(double start, double duration, int state, int next, int line) {
    Step endingIn(int other) {
      return new Step(start, duration, state, other, line);
    }

    boolean isLoop() {
      return next == state;
    }
  }

  Transitions(Reading reading) {
    this.reading = reading;
    columns = reading.table().columns();
  }

  void read() {
    boolean isLong = columns.shape() == LogShape.LONG;
    reading
        .<List<Step>>collect(ArrayList::new, (row, steps) -> steps.add(step(row, isLong)))
        .forEach(steps -> units.add(isLong ? merged(inOrder(steps)) : inOrder(steps)));
    boolean loopsCensor = !isLong && loopsCensor();
    Oddity breaks = new Oddity();
    for (List<Step> steps : units) {
      reading.beginUnit();
      int expected = Stays.UNKNOWN;
      for (Step step : steps) {
        if (expected != Stays.UNKNOWN && expected != step.state && columns.has(Role.UNIT)) {
          breaks.at(step.line);
        }
        expected = loopsCensor && step.isLoop() ? Stays.UNKNOWN : step.next;
        reading.add(step.state, step.duration, expected);
      }
    }
    breaks.warn(
        reading.warnings(),
        "the row does not start in the state that the unit's row before led to; its stay counts, but the order of stays is in doubt",
        "Sort the rows of each unit by time.");
  }

  private Step step(Rows.Cursor row, boolean isLong) {
    double start = columns.has(Role.START) ? reading.times().point(row, Role.START) : Double.NaN;
    double duration = reading.times().duration(row);
    boolean ended = isLong ? isTaken(row) : !reading.table().isMissing(row, Role.NEXT);
    return new Step(
        start,
        duration,
        reading.state(row, Role.STATE),
        ended ? reading.state(row, Role.NEXT) : Stays.UNKNOWN,
        row.line());
  }

  private boolean isTaken(Rows.Cursor row) {
    String status = reading.table().name(row, Role.STATUS);
    if (!status.matches("(?i)[01]([.,]0+)?|true|false")) {
      throw StudyException.at(
          row.line(),
          "the status " + Names.quote(status) + " is neither 0 nor 1",
          "Write 1 for the arc that was taken.");
    }
    return status.startsWith("1") || status.equalsIgnoreCase("true");
  }

  /** Without times, two equal rows are two stays. */
  private List<Step> inOrder(List<Step> steps) {
    if (!columns.has(Role.START)) {
      return steps;
    }
    Set<Step> seen = new HashSet<>();
    List<Step> kept = new ArrayList<>();
    for (Step step : steps) {
      if (seen.add(new Step(step.start, step.duration, step.state, step.next, 0))) {
        kept.add(step);
      } else if (columns.shape() != LogShape.LONG || step.next != Stays.UNKNOWN) {
        reading.repeat(step.line);
      }
    }
    kept.sort(Comparator.comparingDouble(Step::start).thenComparingDouble(Step::duration));
    return kept;
  }

  /** One stay for the rows of all its arcs, and for the pieces that it may be cut into. */
  private List<Step> merged(List<Step> rows) {
    List<Step> whole = new ArrayList<>();
    for (Step row : rows) {
      Step last = whole.isEmpty() ? null : whole.get(whole.size() - 1);
      if (last == null
          || last.state != row.state
          || Double.compare(last.start, row.start) != 0
          || Double.isNaN(row.start) && last.duration != row.duration) {
        whole.add(row);
      } else if (last.duration != row.duration
          || last.next != Stays.UNKNOWN && row.next != Stays.UNKNOWN) {
        throw StudyException.at(
            row.line,
            "line " + last.line + " is of the same stay, but has another end",
            "Give the rows of a stay one length, and a status of 1 to at most one.");
      } else {
        whole.set(whole.size() - 1, last.endingIn(Math.max(last.next, row.next)));
      }
    }
    return joined(whole);
  }

  private List<Step> joined(List<Step> pieces) {
    List<Step> whole = new ArrayList<>();
    for (Step piece : pieces) {
      Step last = whole.isEmpty() ? piece : whole.get(whole.size() - 1);
      double since = reading.times().between(last.start, piece.start);
      if (last != piece
          && last.state == piece.state
          && last.next == Stays.UNKNOWN
          && Math.abs(since - last.duration) <= 1e-9 * since) {
        whole.set(
            whole.size() - 1,
            new Step(last.start, since + piece.duration, last.state, piece.next, last.line));
      } else {
        whole.add(piece);
      }
    }
    return whole;
  }

  private boolean loopsCensor() {
    List<Step> all = units.stream().flatMap(List::stream).toList();
    long loops = all.stream().filter(Step::isLoop).count();
    long last =
        units.stream()
            .filter(steps -> !steps.isEmpty() && steps.get(steps.size() - 1).isLoop())
            .count();
    boolean anyEmpty = all.stream().anyMatch(step -> step.next == Stays.UNKNOWN);
    boolean censor =
        reading
            .arguments()
            .find(LogOptions.LOOPS)
            .map("censored"::equals)
            .orElse(!anyEmpty && loops == last);
    if (anyEmpty) {
      reading.note("A row with no next state is censored.");
    }
    if (loops > 0) {
      reading.note(
          "A row whose next state is its own was read as "
              + (censor
                  ? "censored; --loops steps"
                  : "a step back to the same state; --loops censored")
              + " reads it the other way.");
    }
    return censor;
  }
}
