package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;

/**
 * Numbers names. Those that differ only in letter case or spacing are one, which is said once for
 * each.
 */
final class Spellings {
  private final Map<String, Integer> bySpelling = new HashMap<>();
  private final Map<String, Integer> byKey = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Findings warnings;

  Spellings(Findings warnings) {
    this.warnings = warnings;
  }

  int number(String name, int line) {
    Integer known = bySpelling.get(name);
    if (known != null) {
      return known;
    }
    int number = byKey.computeIfAbsent(Names.essence(name), key -> names.size());
    if (number == names.size()) {
      names.add(name);
    } else {
      warnings.accept(
          Finding.warningAt(
              line,
              Names.quote(name) + " was taken for " + Names.quote(names.get(number)),
              "If they differ, name them apart by more than letter case."));
    }
    bySpelling.put(name, number);
    return number;
  }

  /** The names by their numbers, as they were first spelt. */
  List<String> names() {
    return names;
  }

  /** The numbers in the order of their names, which no order of rows can change. */
  int[] sorted() {
    return IntStream.range(0, names.size())
        .boxed()
        .sorted(Comparator.comparing(names::get))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
