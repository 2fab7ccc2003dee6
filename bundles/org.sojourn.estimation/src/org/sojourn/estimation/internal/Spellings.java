package org.sojourn.estimation.internal;

import java.util.HashMap;
import java.util.Map;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;

/** Takes names that differ only in letter case or spacing for one, and says so once for each. */
final class Spellings {
  private final Map<String, String> bySpelling = new HashMap<>();
  private final Map<String, String> byKey = new HashMap<>();
  private final Findings warnings;

  Spellings(Findings warnings) {
    this.warnings = warnings;
  }

  /** The name as it was first spelt. */
  String usual(String name, int line) {
    return bySpelling.computeIfAbsent(
        name,
        spelling -> {
          String first = byKey.computeIfAbsent(Names.essence(spelling), key -> spelling);
          if (!first.equals(spelling)) {
            warnings.accept(
                Finding.warningAt(
                    line,
                    Names.quote(spelling) + " was taken for " + Names.quote(first),
                    "If they differ, name them apart by more than letter case."));
          }
          return first;
        });
  }
}
