package org.sojourn.estimation.internal.log;

import org.sojourn.core.Finding;
import org.sojourn.core.Findings;

/** Counts rows that are odd in one way, so that a long log gets one warning for them all. */
final class Oddity {
  private int first = Integer.MAX_VALUE;
  private int count;

  void at(int line) {
    first = Math.min(first, line);
    count++;
  }

  int count() {
    return count;
  }

  void warn(Findings warnings, String cause, String mend) {
    if (count > 0) {
      warnings.accept(
          Finding.warningAt(
              first,
              cause + (count == 1 ? "" : "; the same holds for " + (count - 1) + " more"),
              mend));
    }
  }
}
