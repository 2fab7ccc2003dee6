package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.table.CellErrors;

/**
 * Reads a row for each holding time with the state that followed, or the long form's row for each
 * arc that a holding time could have taken.
 */
final class Transitions {
  private final Reading reading;
  private final LogColumns columns;
  private final Endings endings;
  private final Tallies tallies;
  private final Spans spans;
  private final boolean tallied;
  private final List<List<Step>> units = new ArrayList<>();

  /** The age at entry, how many holding times a row stands for, and the age that they outlasted. */
  private record Tally(double entry, int count, double after) {
    static final Tally ONE = new Tally(0, 1, Double.NaN);
  }

  /** The start is NaN if the log has none. */
  private record Step(double start, double duration, int state, int next, int line, Tally tally) {
    Step endingIn(int other) {
      return new Step(start, duration, state, other, line, tally);
    }

    boolean isLoop() {
      return next == state;
    }
  }

  Transitions(Reading reading) {
    this.reading = reading;
    columns = reading.table().columns();
    endings = new Endings(reading.table());
    tallies = new Tallies(reading);
    spans = new Spans(reading);
    tallied = Stream.of(Role.COUNT, Role.ENTRY, Role.AFTER).anyMatch(columns::has);
  }

  void read() {
    boolean isLong = columns.shape() == LogShape.LONG;
    reading
        .<List<Step>>collect(ArrayList::new, (row, steps) -> steps.add(step(row)))
        .forEach(steps -> units.add(isLong ? merged(inOrder(steps)) : inOrder(steps)));
    boolean loopsCensor = !isLong && !columns.isPanel() && loopsCensor();
    if (!isLong) {
      endings.notes().forEach(reading::note);
      tallies.explain();
      spans.explain();
    }
    Oddity breaks = new Oddity();
    for (List<Step> steps : units) {
      reading.beginUnit();
      int expected = HoldingTimes.UNKNOWN;
      for (Step step : steps) {
        if (expected != HoldingTimes.UNKNOWN
            && expected != step.state
            && columns.has(Role.UNIT)
            && !tallied) {
          breaks.at(step.line);
        }
        expected = loopsCensor && step.isLoop() ? HoldingTimes.UNKNOWN : step.next;
        if (tallied) {
          reading.addApart(
              step.state,
              new Spans.Span(step.tally.after, step.duration, expected != HoldingTimes.UNKNOWN),
              expected,
              step.tally.entry,
              step.tally.count,
              step.line);
        } else {
          reading.add(step.state, step.duration, expected, step.line);
        }
      }
    }
    breaks.warn(
        reading.warnings(),
        "the row does not start in the state that the unit's row before led to; its holding time counts, but the order of holding times is in doubt",
        "Sort the rows of each unit by time.");
  }

  private Step step(Rows.Cursor row) {
    double start = columns.has(Role.START) ? reading.times().point(row, Role.START) : Double.NaN;

    Optional<Boolean> flagged = endings.ended(row);
    String next = row.cell(columns.of(Role.NEXT)[0]);
    // A failed look-up does not say that the holding time is censored.
    boolean unnamed = LogTable.isMissing(next) && !next.equals(CellErrors.NOT_AVAILABLE);
    Spans.Span span = spans.read(row, flagged.or(() -> Optional.of(false).filter(any -> unnamed)));
    Tally tally =
        tallied ? new Tally(tallies.entry(row, span), tallies.count(row), span.after()) : Tally.ONE;
    return new Step(
        start,
        span.duration(),
        reading.state(row),
        span.ended() ? reading.stateOrMark(row, Role.NEXT) : HoldingTimes.UNKNOWN,
        row.line(),
        tally);
  }

  /**
   * Two equal rows are two holding times, unless their unit and their start show that they are one.
   */
  private List<Step> inOrder(List<Step> steps) {
    if (!columns.has(Role.START)) {
      return steps;
    }
    boolean apart =
        tallied
            || !columns.has(Role.UNIT)
                && (columns.isOfOneState() || columns.column(Role.START).holdsOnly("0"));
    Set<Step> seen = new HashSet<>();
    List<Step> kept = new ArrayList<>();
    for (Step step : steps) {
      if (apart
          || seen.add(new Step(step.start, step.duration, step.state, step.next, 0, step.tally))) {
        kept.add(step);
      } else if (columns.shape() != LogShape.LONG || step.next != HoldingTimes.UNKNOWN) {
        reading.repeat(step.line);
      }
    }
    kept.sort(Comparator.comparingDouble(Step::start).thenComparingDouble(Step::duration));
    return kept;
  }

  /** One holding time for the rows of all its arcs, and for the pieces that it may be cut into. */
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
          || last.next != HoldingTimes.UNKNOWN && row.next != HoldingTimes.UNKNOWN) {
        throw StudyException.at(
            row.line,
            "line " + last.line + " is of the same stay, but has another end",
            "Give the rows of a holding time one length, and a status of 1 to at most one.");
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
          && last.next == HoldingTimes.UNKNOWN
          && Math.abs(since - last.duration) <= 1e-9 * since) {
        whole.set(
            whole.size() - 1,
            new Step(
                last.start, since + piece.duration, last.state, piece.next, last.line, last.tally));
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
    boolean anyEmpty = all.stream().anyMatch(step -> step.next == HoldingTimes.UNKNOWN);
    boolean flagged = columns.has(Role.STATUS) || columns.has(Role.CENSORED);
    boolean censor =
        loops > 0
            && reading
                .settings()
                .use(LogOptions.LOOPS)
                .map("censored"::equals)
                .orElse(!anyEmpty && !flagged && loops == last);
    if (anyEmpty && !flagged) {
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
