package org.sojourn.estimation.internal.log;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of the months in English, and in the languages of western and northern Europe. */
final class MonthNames {
  private static final List<String> ENGLISH =
      Arrays.stream(Month.values()).map(Month::name).toList();

  /** Loading these takes a while, so it waits for the first word that is not English. */
  private static final class Foreign {
    private static final List<String> LANGUAGES =
        List.of("de", "fr", "es", "it", "pt", "nl", "da", "nb", "sv", "pl", "el");
    private static final Map<String, Set<Month>> MONTHS = load();

    private static Map<String, Set<Month>> load() {
      Map<String, Set<Month>> months = new HashMap<>();
      // Excel's German spelling.
      months.put("MRZ", Set.of(Month.MARCH));
      for (String language : LANGUAGES) {
        for (Month month : Month.values()) {
          for (TextStyle style :
              List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
            String name =
                month
                    .getDisplayName(style, Locale.forLanguageTag(language))
                    .toUpperCase(Locale.ROOT)
                    .replace(".", "");
            Stream.of(name, name.substring(0, Math.min(3, name.length())))
                .forEach(key -> months.computeIfAbsent(key, any -> new HashSet<>()).add(month));
          }
        }
      }
      return months;
    }
  }

  private MonthNames() {}

  /** The month that a word in capitals can only be, in English; any other word as it is. */
  static String english(String word) {
    String bare = word.replace(".", "");
    if (number(bare) > 0) {
      return bare + (word.endsWith(".") ? "." : "");
    }
    Set<Month> months =
        bare.matches("UTC|GMT") ? Set.of() : Foreign.MONTHS.getOrDefault(bare, Set.of());
    return months.size() == 1
        ? months.iterator().next().name().substring(0, 3) + (word.endsWith(".") ? "." : "")
        : word;
  }

  /** From 1, for the start of an English name in capitals; or 0. */
  static int number(String word) {
    return 1
        + IntStream.range(0, ENGLISH.size())
            .filter(month -> ENGLISH.get(month).startsWith(word))
            .findFirst()
            .orElse(-1);
  }
}
