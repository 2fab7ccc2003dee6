package org.sojourn.estimation.internal.log;

import java.util.Optional;
import java.util.regex.Pattern;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;

/** Reads how long a row's holding time was: exactly, or between two inspections. */
final class Spans {
  private static final Pattern OPEN = Pattern.compile("(?i)[-+]?(inf|infinity|∞)|[-–—*.]");

  /**
   * @param after the age that it is known to have outlasted; NaN if the duration is exact
   * @param duration the age at which it ended, by which it had ended, or at which it was censored
   */
  record Span(double after, double duration, boolean ended) {
    /** The youngest age at which it was seen, or may have ended. */
    double earliest() {
      return Double.isNaN(after) ? duration : after;
    }
  }

  private final Reading reading;
  private final LogColumns columns;

  Spans(Reading reading) {
    this.reading = reading;
    columns = reading.table().columns();
  }

  /** The flag is what other columns say of whether the holding time ended. */
  Span read(Rows.Cursor row, Optional<Boolean> flag) {
    if (!columns.has(Role.AFTER)) {
      return new Span(Double.NaN, reading.times().duration(row), flag.orElse(true));
    }
    boolean ended = !isOpen(row, Role.BEFORE);
    double after = ended && isOpen(row, Role.AFTER) ? 0 : reading.times().age(row, Role.AFTER);
    double before = ended ? reading.times().age(row, Role.BEFORE) : after;
    if (after < 0 || before < after) {
      throw StudyException.at(
          row.line(),
          "the age in "
              + Names.quote(columns.title(Role.AFTER))
              + " is not between 0 and that in "
              + Names.quote(columns.title(Role.BEFORE)),
          "Give the last age at which it had not ended as --after, and the first at which it had as --before.");
    }
    if (before == after && (ended || !flag.orElse(false))) {
      return new Span(Double.NaN, after, ended && flag.orElse(true));
    }
    if (flag.orElse(ended) != ended) {
      throw StudyException.at(
          row.line(),
          Names.quote(columns.title(Role.BEFORE))
              + " says that the holding time "
              + (ended ? "ended" : "did not end")
              + ", and another column says otherwise",
          "Leave that age empty where it did not end, and only there. Or leave the other column out with --ignore.");
    }
    return new Span(after, before, true);
  }

  private boolean isOpen(Rows.Cursor row, Role role) {
    return reading.table().isMissing(row, role)
        || OPEN.matcher(row.cell(columns.of(role)[0])).matches();
  }

  /** Says in the report how the two columns were read. */
  void explain() {
    if (columns.has(Role.AFTER)) {
      reading.note(
          "Each holding time ended after "
              + Names.quote(columns.title(Role.AFTER))
              + " and by "
              + Names.quote(columns.title(Role.BEFORE))
              + ". A row without the latter is censored.");
    }
  }
}
