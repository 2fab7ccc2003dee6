package org.sojourn.estimation.internal.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.semimarkov.tuples.InitialDistribution;

/**
 * Turns what a log has in its state columns into states: by a mapping, and by the tuples of a
 * process.
 */
final class StateCodes {
  /** The navigational status of ITU-R M.1371, by its code. */
  private static final List<String> AIS =
      List.of(
          "Under way using engine",
          "At anchor",
          "Not under command",
          "Restricted manoeuvrability",
          "Constrained by draught",
          "Moored",
          "Aground",
          "Engaged in fishing",
          "Under way sailing",
          "Reserved for high-speed craft",
          "Reserved for wing in ground",
          "Towing astern",
          "Pushing ahead or towing alongside",
          "Reserved",
          "AIS-SART active",
          "Undefined");

  /**
   * Names that are states in some logs, and in others say that a holding time was not seen to end.
   */
  private static final String MAYBE_CENSORING =
      "(?i)suspended|suspension|end|none|nothing|unknown|n\\.?/?a\\.?|nan|null|nil|survived|ongoing|open|withdrawn|pending|current"
          + "|in progress|(still|not|no) .*|end of (?!life).*|.*censor.*|[-–—?.*+]+";

  private final Map<String, String> mapping;
  private final Optional<SemiMarkovProcess> into;
  private final boolean ofOneState;
  private final Findings warnings;
  private final Spellings states;
  private final Map<String, Integer> byCode = new HashMap<>();

  /** The states that may be marks of censoring, with their first lines. */
  private final Map<Integer, Integer> doubtful = new TreeMap<>();

  /**
   * @param ofOneState whether all holding times are in one state, and end in several ways
   */
  StateCodes(Inquiry inquiry, Optional<SemiMarkovProcess> into, boolean ofOneState) {
    this.ofOneState = ofOneState;
    this.into = into;
    mapping = inquiry.arguments().find(LogOptions.MAP).orElse(Map.of());
    warnings = inquiry.warnings();
    states = new Spellings(warnings);
  }

  /** Reads {@code ais,0=sea,8=sea}, where a later entry beats an earlier. */
  static Map<String, String> mapping(String text) {
    Map<String, String> mapping = new HashMap<>();
    for (String entry : text.split(",(?![^(]*\\))", -1)) {
      String[] sides = entry.split("=", 2);
      if (entry.strip().equalsIgnoreCase("ais")) {
        IntStream.range(0, AIS.size())
            .forEach(code -> mapping.put(String.valueOf(code), AIS.get(code)));
      } else if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new IllegalArgumentException("each entry is CODE=STATE, or the word ais");
      } else {
        mapping.put(key(sides[0].strip()), sides[1].strip());
      }
    }
    return mapping;
  }

  /** The name of an AIS status, if the text is the code of one. */
  static Optional<String> aisName(String code) {
    return Optional.ofNullable(mapping("ais").get(key(code)));
  }

  /** A program that holds codes as real numbers writes 5 as 5.0. */
  static String key(String code) {
    return Names.essence(code.replaceFirst("^0*(\\d+?)(\\.0+)?$", "$1").replace(", ", ","));
  }

  Spellings states() {
    return states;
  }

  /**
   * The number of the state, or {@link HoldingTimes#UNKNOWN} for a word that marks a censored
   * holding time.
   */
  int number(String code, int line) {
    Integer known = byCode.get(code);
    if (known == null) {
      String name = mapped(code, line);
      known =
          marksCensoring(code, name, line)
              ? HoldingTimes.UNKNOWN
              : states.number(inProcess(name, line), line);
      if (known != HoldingTimes.UNKNOWN
          && (name.matches(MAYBE_CENSORING) || ofOneState && Endings.meansGoing(name))
          && !isVouchedFor(code, name)) {
        doubtful.putIfAbsent(known, line);
      }
      byCode.put(code, known);
    }
    return known;
  }

  private boolean marksCensoring(String code, String name, int line) {
    if (!name.matches("(?i)" + Endings.CENSORING)) {
      return false;
    }
    if (mapping.containsKey(key(code))) {
      return !key(code).equals(key(name));
    }
    if (isVouchedFor(code, name)) {
      return false;
    }
    warnings.accept(
        Finding.warningAt(
            line,
            Names.quote(code)
                + " was read as the mark of a censored holding time, and not as a state",
            "If it is a state, give --map \"" + code + "=" + code + "\"."));
    return true;
  }

  private boolean isVouchedFor(String code, String name) {
    return mapping.containsKey(key(code))
        || into.filter(process -> Names.all(process.getStates()).contains(name)).isPresent();
  }

  /**
   * Refuses a name that may mark censoring if no time is ever spent in it, and warns of a mapping
   * that was not used.
   */
  void check(HoldingTimes holdingTimes) {
    for (int holdingTime = 0;
        holdingTime < holdingTimes.size() && !doubtful.isEmpty();
        holdingTime++) {
      if (holdingTimes.duration(holdingTime) > 0) {
        doubtful.remove(holdingTimes.state(holdingTime));
      }
    }
    if (!doubtful.isEmpty()) {
      Map.Entry<Integer, Integer> doubt = doubtful.entrySet().iterator().next();
      String name = states.names().get(doubt.getKey());
      throw StudyException.at(
          doubt.getValue(),
          Names.quote(name)
              + " may be a state that is never left, or mark a holding time as censored",
          "Give --map \""
              + name
              + "=censored\" for the mark, or --map \""
              + name
              + "="
              + name
              + "\" for the state.");
    }
    Set<String> seen = byCode.keySet().stream().map(StateCodes::key).collect(Collectors.toSet());
    List<String> idle =
        mapping.keySet().stream().filter(code -> !seen.contains(code)).sorted().toList();
    // Few logs have all the codes of AIS.
    boolean ais = mapping.containsValue(AIS.get(AIS.size() - 2));
    if (ais ? idle.size() == mapping.size() : !idle.isEmpty()) {
      warnings.warning(
          null,
          "--map has no effect on "
              + Names.list(idle.stream().map(Names::quote).toList())
              + ", which the log never has as a state",
          "");
    }
  }

  private String mapped(String code, int line) {
    boolean renames =
        mapping.entrySet().stream()
            .anyMatch(
                entry ->
                    !entry.getKey().equals(key(entry.getValue()))
                        && !entry.getValue().matches("(?i)" + Endings.CENSORING));
    if (renames && !mapping.containsKey(key(code))) {
      warnings.accept(
          Finding.warningAt(
              line,
              Names.quote(code) + " is not in the mapping, and keeps its name",
              "Add it to --map if it is another state's code."));
    }

    return mapping.getOrDefault(key(code), code.startsWith("(") ? code.replace(", ", ",") : code);
  }

  private String inProcess(String name, int line) {
    if (into.isEmpty()) {
      return name;
    }
    List<String> known = Names.all(into.get().getStates());
    if (name.startsWith("(") && !into.get().getDimensions().isEmpty()) {
      try {
        return Names.of(InitialDistribution.read(into.get(), name).keySet().iterator().next());
      } catch (IllegalArgumentException wrong) {
        throw StudyException.at(
            line,
            Names.quote(name)
                + " is no tuple of the study: "
                + wrong.getMessage().replaceFirst("\\.$", ""),
            "");
      }
    }
    return known.contains(name)
        ? name
        : known.stream()
            .filter(state -> Names.essence(state).equals(Names.essence(name)))
            .findFirst()
            .orElse(name);
  }
}
