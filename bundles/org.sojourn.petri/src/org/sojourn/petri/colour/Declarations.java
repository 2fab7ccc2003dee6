package org.sojourn.petri.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.math.Digits;
import org.sojourn.model.ColourSet;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;

/** The colour sets and the variables of a net. */
public final class Declarations {
  /** The most colours of a set, and the most places of an unfolded net. */
  static final int MOST_COLOURS = 20_000;

  private static final int DEEPEST = 10;

  /** Colours with a common prefix, as in {@code tug{1..3}}. */
  private static final Pattern NUMBERED = Pattern.compile("([^{]*)\\{([^{}]+?)\\.\\.([^{}]+)}");

  private final Evaluation evaluation;
  private final PetriNet net;
  private final Map<ColourSet, Domain> domains = new LinkedHashMap<>();
  private final Map<String, Domain> variables = new LinkedHashMap<>();
  private final Set<String> numeric = new HashSet<>();

  /** Reads them, or throws a {@link StudyException}. */
  public Declarations(Evaluation evaluation, PetriNet net) {
    this.evaluation = evaluation;
    this.net = net;
    for (ColourSet set : net.getColourSets()) {
      Domain domain = domain(set, 0);
      for (String variable : list(set.getVariables(), ",")) {
        if (variables.put(variable, domain) != null || domain.colours().contains(variable)) {
          throw new StudyException(
              set, "the name of its variable " + Names.quote(variable) + " is taken", "Rename it.");
        }
      }
    }
  }

  private Declarations(Declarations other) {
    evaluation = other.evaluation;
    net = other.net;
  }

  /** For a formula outside the net, where a variable's name is a parameter's or a place's. */
  Declarations withoutVariables() {
    return new Declarations(this);
  }

  /** The sets, each after its parts. */
  public Collection<Domain> domains() {
    return domains.values();
  }

  /** The set of each variable. */
  public Map<String, Domain> variables() {
    return variables;
  }

  /** The set of a place, unless its tokens are plain. */
  public Optional<Domain> of(Place place) {
    if (place.getColours() != null && !domains.containsKey(place.getColours())) {
      throw new StudyException(
          place, "its colours are those of another net", "Pick a set of its own net.");
    }
    return Optional.ofNullable(domains.get(place.getColours()));
  }

  /** The set of the colour that a formula stands for, if its variables tell that. */
  public Optional<Domain> typeOf(Formula formula) {
    if (formula instanceof Formula.Call call && call.function().isEmpty()) {
      List<Domain> parts = call.parts().stream().flatMap(part -> typeOf(part).stream()).toList();
      return Optional.of(
              new Domain(
                  parts.stream().map(Domain::name).collect(Collectors.joining(" * ")),
                  List.of(),
                  parts))
          .filter(any -> parts.size() == call.parts().size());
    }
    if (step(formula) != 0) {
      return typeOf(((Formula.Call) formula).arguments(1, 1).get(0));
    }
    return formula instanceof Formula.Name name
        ? Optional.ofNullable(variables.get(name.name()))
        : Optional.empty();
  }

  /** 1 for a call of {@code next}, -1 for one of {@code prev}, and else 0. */
  public static int step(Formula formula) {
    String function = formula instanceof Formula.Call call ? call.function() : "";
    return function.equals("next") ? 1 : function.equals("prev") ? -1 : 0;
  }

  boolean isNumeric(Domain domain) {
    return numeric.contains(domain.name());
  }

  private Domain domain(ColourSet set, int depth) {
    if (!domains.containsKey(set)) {
      if (depth > DEEPEST) {
        throw new StudyException(
            set,
            "it is a part of itself, or nested deeper than the limit of " + DEEPEST + " products",
            "");
      }
      String text = Objects.requireNonNullElse(set.getColours(), "");
      Domain domain =
          text.contains("*") && !text.contains(",") && !text.contains("..")
              ? new Domain(
                  Names.of(set),
                  List.of(),
                  list(text, "\\*").stream()
                      .map(name -> domain(part(set, name), depth + 1))
                      .toList())
              : new Domain(Names.of(set), colours(set, text), List.of());
      if (domain.size() == 0 || domain.parts().size() == 1) {
        throw new StudyException(
            set,
            "it has no colours",
            "List them, as in tanker, ferry; or write 1..5, or Ships * Berths.");
      }
      checkSize(set, domain.size());
      domains.put(set, domain);
      if (domain.isNumeric()) {
        numeric.add(domain.name());
      }
    }
    return domains.get(set);
  }

  private ColourSet part(ColourSet product, String name) {
    return net.getColourSets().stream()
        .filter(set -> Names.of(set).equals(name) || FormulaText.spell(Names.of(set)).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new StudyException(
                    product,
                    "there is no colour set " + Names.quote(name),
                    Names.suggest(name, Names.all(net.getColourSets()))));
  }

  private List<String> colours(ColourSet set, String text) {
    List<String> ends = list(text, "\\.\\.");
    if (ends.size() == 2 && !text.contains(",") && !NUMBERED.matcher(text.strip()).matches()) {
      return range(set, "", ends.get(0), ends.get(1));
    }
    List<String> colours = new ArrayList<>();
    for (String piece : list(text, ",")) {
      Matcher numbered = NUMBERED.matcher(piece);
      colours.addAll(
          numbered.matches()
              ? range(set, numbered.group(1), numbered.group(2), numbered.group(3))
              : List.of(piece));
      checkSize(set, colours.size());
    }
    if (new HashSet<>(colours).size() < colours.size()) {
      throw new StudyException(set, "it has a colour twice", "Delete one.");
    }
    return colours;
  }

  private List<String> range(ColourSet set, String prefix, String from, String to) {
    double first = evaluation.number(set, "first colour", from);
    double last = evaluation.number(set, "last colour", to);
    if (first != (int) first || last != (int) last || first < 0) {
      throw new StudyException(set, "the ends of its range are not whole numbers from 0 on", "");
    }
    checkSize(set, last - first + 1);
    return IntStream.rangeClosed((int) first, (int) last)
        .mapToObj(number -> prefix + number)
        .toList();
  }

  /** The value of a formula over parameters. */
  double value(Formula formula) {
    return formula.evaluate(evaluation.scope(net));
  }

  private static void checkSize(ColourSet set, double size) {
    if (size > MOST_COLOURS) {
      throw new StudyException(
          set,
          "it has " + Digits.plain(size) + " colours, more than the limit of " + MOST_COLOURS,
          "Use fewer.");
    }
  }

  private static List<String> list(String text, String separator) {
    return Stream.ofNullable(text)
        .flatMap(all -> Arrays.stream(all.split(separator)))
        .map(String::strip)
        .filter(piece -> !piece.isEmpty())
        .toList();
  }
}
