package org.sojourn.formats.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.table.Heading;

/**
 * What a column of a transition table is for. Each has patterns for its usual headings, in lower
 * case without spaces, marks and units. An earlier pattern wins over a later one.
 */
enum Role {
  FROM(
      "from",
      "(from|source|current|present|origin|start|starting|initial|previous|old)(state|node|status)|statefrom|state(i|1|before)|fromi",
      "source|origin|src|current|von|vonzustand|z|zestanu|od|de|desde",
      "state|i"),
  TO(
      "to",
      "(to|target|next|destination|end|ending|final|new|following|successor)(state|node|status)|stateto|state(j|2|after)|toj",
      "target|destination|dest|dst|next|successor|nach|nachzustand|do|dostanu|vers|hacia",
      "j"),
  PROBABILITY(
      "probability|p|prob|pij",
      "(transition|trans|branching|branch|jump|routing|annual)?(probability|probabilities|prob|pr|chance)(oftransition)?(p|pij)?",
      "(übergangs)?wahrscheinlichkeit|prawdopodobieństwo|probabilit[éà]|probabilidade?"),
  TIME(
      "time",
      "law",
      "(conditional)?(mean|average|avg|expected)?(conditional)?(holding|sojourn|dwell|residence|waiting|transition)?"
          + "(times?|duration|delay|stay|sojourn)(instate|spent|tonextstate|totransition)?(distribution|law|mean)?(t|ti|tij|mij)?",
      "distribution|dist|distr|mean|t|tij|mttf|mtbf|mttr|(mean)?(seconds|minutes|hours|days|weeks|months|years)",
      "(mittlere)?(verweil)?(zeit|dauer)|verteilung|(średni)?czas|rozkład|durée(moyenne)?|tiempo(medio)?"),
  RATE(
      "rate",
      "(transition|failure|repair|hazard)?(rates?|intensity|intensities)(λ|lambda|q)?(ij)?",
      "(λ|lambda|q)(ij)?|übergangsrate|intensywność|taux|tasa"),
  ACTION("actions?|decision|choice"),
  COST("costs?|(fixed|lump)cost"),
  COST_RATE("costrate|runningcost|costper(unit)?time"),
  REWARD("rewards?|fixedreward"),
  REWARD_RATE("rewardrate|rewardper(unit)?time"),
  DESCRIPTION("description", "comments?|notes?|remarks?");

  private final List<Pattern> names;

  Role(String... names) {
    this.names = Arrays.stream(names).map(Pattern::compile).toList();
  }

  /** Whether it is read only in a table of a process with choices. */
  boolean isAmount() {
    return compareTo(COST) >= 0 && compareTo(REWARD_RATE) <= 0;
  }

  boolean isNumeric() {
    return isAmount() || this == PROBABILITY || this == TIME || this == RATE;
  }

  /** Whether the heading is one of its usual ones. */
  boolean heads(String heading) {
    String key = key(heading);
    return names.stream().anyMatch(name -> name.matcher(key).matches());
  }

  /** The position of each role that the row has a heading for. */
  static Map<Role, Integer> in(Sheet.Row header) {
    List<String> keys = header.cells().stream().map(Role::key).toList();
    Map<Role, Integer> found = new EnumMap<>(Role.class);
    for (Role role : values()) {
      role.among(keys).ifPresent(index -> found.put(role, index));
    }
    return found;
  }

  private Optional<Integer> among(List<String> keys) {
    return names.stream()
        .flatMap(
            name ->
                IntStream.range(0, keys.size())
                    .filter(i -> name.matcher(keys.get(i)).matches())
                    .boxed())
        .findFirst();
  }

  private static String key(String cell) {
    if (cell.isEmpty() || Character.isDigit(cell.charAt(0))) {
      return "";
    }
    Heading heading = Heading.of(cell);
    String key =
        heading
            .name()
            .replaceFirst(" (in )?(percent|pct)$", "")
            .replace(" ", "")
            .toLowerCase(Locale.ROOT);
    // A cost per hour is no cost that is paid once.
    return heading.unit().isPresent() && key.matches("costs?|rewards?")
        ? key.replaceFirst("s$", "") + "rate"
        : key;
  }
}
