package org.sojourn.estimation.internal.log;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.StudyException;

/**
 * The offsets that the abbreviations in one log stand for. Some have several meanings, as CST has
 * in America and in China. Since only differences of time count, such a name is safe among those of
 * its own region, and is refused among any others.
 */
final class ZoneNames {
  /**
   * For each region its names, with their minutes east of Greenwich. A mark follows a doubtful one.
   */
  private static final List<String> REGIONS =
      List.of(
          "WET 0,WEST 60,BST? 60,CET 60,CEST 120,MEZ 60,MESZ 120,MET 60,MEST 120,EET 120,EEST 180,MSK 180,TRT 180",
          "NST -210,NDT -150,AST? -240,ADT -180,EST -300,EDT -240,CST? -360,CDT? -300,MST -420,MDT -360,PST? -480,PDT -420,AKST -540,AKDT -480,HST -600",
          "AWST 480,ACST 570,ACDT 630,AEST 600,AEDT 660,NZST 720,NZDT 780",
          "JST 540,KST 540,HKT 480,SGT 480,MYT 480,PHT 480,WIB 420,ICT 420,PKT 300",
          "SAST 120,WAT 60,CAT 120,EAT 180,BRT -180,ART -180",
          "IST? 330",
          "GST? 240");

  private record Name(String word, ZoneOffset offset, int region, boolean doubtful) {}

  private static final Map<String, Name> NAMES = names();

  /** GMT is Britain's name in winter, and any other offset is of no region. */
  private static final Name GREENWICH = new Name("GMT", ZoneOffset.UTC, 0, false);

  private static final Name NUMERIC = new Name("an offset", ZoneOffset.UTC, -1, false);

  private final Set<Name> seen = new LinkedHashSet<>();

  private static Map<String, Name> names() {
    Map<String, Name> names = new HashMap<>();
    for (int region = 0; region < REGIONS.size(); region++) {
      for (String entry : REGIONS.get(region).split(",")) {
        String[] parts = entry.split("\\?? ");
        names.put(
            parts[0],
            new Name(
                parts[0],
                ZoneOffset.ofTotalSeconds(60 * Integer.parseInt(parts[1])),
                region,
                entry.contains("?")));
      }
    }
    return names;
  }

  static boolean isKnown(String word) {
    return NAMES.containsKey(word);
  }

  static boolean isDoubtful(String word) {
    return isKnown(word) && NAMES.get(word).doubtful;
  }

  /** The zone of an abbreviation, an offset, or a name such as Europe/Warsaw. */
  ZoneId zone(String word, int line) {
    if (seen.add(word.equals(GREENWICH.word) ? GREENWICH : NAMES.getOrDefault(word, NUMERIC))) {
      for (Name name : seen) {
        Optional<Name> foreign =
            seen.stream().filter(other -> name.doubtful && other.region != name.region).findFirst();
        if (foreign.isPresent()) {
          throw StudyException.at(
              line,
              name.word
                  + " names several time zones, and the log also has times with "
                  + foreign.get().word,
              "Say where "
                  + name.word
                  + " is with --zone, as in --zone Asia/Shanghai or --zone America/Chicago.");
        }
      }
    }
    return isKnown(word) ? NAMES.get(word).offset : ZoneId.of(word);
  }
}
