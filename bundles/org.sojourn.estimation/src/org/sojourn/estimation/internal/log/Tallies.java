package org.sojourn.estimation.internal.log;

import java.math.BigDecimal;
import org.sojourn.core.Finding;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;

/** Reads how many holding times a row stands for, and at what age they came under observation. */
final class Tallies {
  private static final int MOST_STAYS = 5_000_000;

  private final Reading reading;
  private final LogColumns columns;
  private long total;

  Tallies(Reading reading) {
    this.reading = reading;
    columns = reading.table().columns();
  }

  int count(Rows.Cursor row) {
    if (!columns.has(Role.COUNT)) {
      return 1;
    }
    String text = reading.table().name(row, Role.COUNT);
    if (text.matches("\\d(\\.\\d+)?[eE]\\+?\\d{1,2}")) {
      // R writes 100000 as 1e+05.
      text = new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    // 1.000 and 1,000 are as likely a thousand as one.
    if (!text.matches("\\d{1,12}([.,]00?)?")) {
      throw StudyException.at(
          row.line(),
          Names.quote(text)
              + " in "
              + columns.column(Role.COUNT).label()
              + " is not a whole number of holding times",
          "Write counts in digits alone. If the column is no count of holding times, leave it out with --ignore.");
    }
    long count = Long.parseLong(text.replaceFirst("[.,].*", ""));
    total += count;
    if (total > MOST_STAYS) {
      throw StudyException.at(
          row.line(),
          "the counts add up to more than the limit of " + MOST_STAYS + " holding times",
          "Use a part of the data. If the column is no count of holding times, leave it out with --ignore.");
    }
    return (int) count;
  }

  /**
   * The age at entry, in the unit of the holding times; 0 if the holding time was seen from its
   * start.
   */
  double entry(Rows.Cursor row, Spans.Span span) {
    if (!columns.has(Role.ENTRY)) {
      return 0;
    }
    double entry = reading.times().age(row, Role.ENTRY);
    if (entry < 0
        || entry > span.earliest()
        || entry > 0 && entry == span.duration() && span.ended()) {
      throw StudyException.at(
          row.line(),
          "the age at entry, in "
              + Names.quote(columns.title(Role.ENTRY))
              + ", is not between 0 and the duration",
          "Give the whole age as the duration, not the time since entry. If the column is no age at entry, leave it out with --ignore.");
    }
    return entry;
  }

  /** A duration beside an age at entry can mean two things, so an unasked choice is told. */
  void explain() {
    if (columns.has(Role.ENTRY) && !columns.isGiven(Role.ENTRY) && columns.has(Role.DURATION)) {
      reading
          .warnings()
          .accept(
              Finding.warningAt(
                  columns.header().line(),
                  Names.quote(columns.title(Role.DURATION))
                      + " was read as the whole age, of which the part before "
                      + Names.quote(columns.title(Role.ENTRY))
                      + " was not observed",
                  "Confirm that with --entry. If it is the time since entry, add the two in the file."));
    }
  }
}
