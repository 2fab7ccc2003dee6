package org.sojourn.formats.greatspn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sojourn.core.Names;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.xml.Xml;
import org.sojourn.model.ColourSet;

/** What one page declares about colours: classes, their products, variables and constants. */
final class GreatSpnColours {
  private static final int MOST_CLASSES = 1000;

  private final Map<String, ColourClass> classes = new LinkedHashMap<>();
  private final Map<String, List<ColourClass>> domains = new HashMap<>();
  private final Map<String, ColourSet> sets = new HashMap<>();
  private final Map<String, ColourClass> variables = new HashMap<>();
  private final Map<String, Xml> constants = new HashMap<>();
  private final Map<String, Multiset> values = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Set<String> places = new HashSet<>();

  /** The name in the study of a colour or a variable, as {@code all} is a keyword there. */
  static String free(String name) {
    return name.matches("all_*") ? name + "_" : name;
  }

  /** Adds a colour set to the net for each class. */
  void declareClasses(List<Xml> parts, NetSketch sketch, GreatSpnTerms terms) {
    for (Xml part : parts) {
      String name = part.required("name");
      String text = part.required("definition");
      if (sets.containsKey(name)) {
        throw part.fault("the name " + Names.quote(name) + " is used twice", "Change one of them.");
      }
      if (sets.size() == MOST_CLASSES) {
        throw part.fault(
            "the page has more than the limit of " + MOST_CLASSES + " colour classes", "");
      }
      try {
        if (text.contains("{")) {
          classes.put(name, ColourClass.parse(name, new GreatSpnTokens(text), terms::bound));
          domains.put(name, List.of(classes.get(name)));
        }
      } catch (FormulaException fault) {
        throw part.fault(
            "in the colour class " + Names.quote(text) + ", " + fault.getMessage(), fault.mend());
      }
      sets.put(
          name,
          sketch.addColourSet(
              part,
              name,
              text.contains("{")
                  ? classes.get(name).text(end -> terms.translate(end, true))
                  : text));
    }
    parts.stream()
        .filter(part -> !classes.containsKey(part.required("name")))
        .forEach(this::product);
  }

  private void product(Xml part) {
    List<ColourClass> factors = new ArrayList<>();
    for (String factor : part.required("definition").split("\\*", -1)) {
      factors.add(basic(part, factor.strip()));
    }
    domains.put(part.required("name"), factors);
    sets.get(part.required("name"))
        .setColours(factors.stream().map(ColourClass::name).collect(Collectors.joining(" * ")));
  }

  void declareVariable(Xml part) {
    String name = part.required("name");
    ColourClass type = basic(part, part.required("domain"));
    if (variables.put(name, type) != null) {
      throw part.fault("the name " + Names.quote(name) + " is used twice", "Change one of them.");
    }
    ColourSet set = sets.get(type.name());
    set.setVariables((set.getVariables() == null ? "" : set.getVariables() + ", ") + free(name));
  }

  void declareConstant(Xml part) {
    domain(part);
    if (constants.put(part.required("name"), part) != null) {
      throw part.fault(
          "the name " + Names.quote(part.required("name")) + " is used twice",
          "Change one of them.");
    }
  }

  /** The colour set of a place that has a domain. */
  ColourSet declarePlace(Xml part) {
    domain(part);
    places.add(part.required("name"));
    return sets.get(part.required("domain"));
  }

  private ColourClass basic(Xml part, String name) {
    return named(name)
        .orElseThrow(
            () ->
                part.fault(
                    "there is no basic colour class " + Names.quote(name),
                    Names.suggest(name, classes.keySet())));
  }

  /** The classes of the tuples in a place or a constant. */
  List<ColourClass> domain(Xml part) {
    String name = part.required("domain");
    if (!domains.containsKey(name)) {
      throw part.fault(
          "there is no colour class " + Names.quote(name), Names.suggest(name, domains.keySet()));
    }
    return domains.get(name);
  }

  Optional<ColourClass> named(String name) {
    return Optional.ofNullable(classes.get(name));
  }

  Optional<ColourClass> ofVariable(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  /** The class that has a colour. */
  Optional<ColourClass> ofColour(String name) {
    return classes.values().stream()
        .filter(type -> type.ordinal(free(name)).isPresent())
        .findFirst();
  }

  /** The class that has a subclass. */
  Optional<ColourClass> ofSubclass(String name) {
    return classes.values().stream().filter(type -> type.subclass(name).isPresent()).findFirst();
  }

  boolean isPlace(String name) {
    return places.contains(name);
  }

  boolean isConstant(String name) {
    return constants.containsKey(name);
  }

  /** The value of a coloured constant, which the reader works out the first time. */
  Multiset constant(String name, Function<Xml, Multiset> reader) {
    if (!values.containsKey(name)) {
      if (!open.add(name)) {
        throw new FormulaException("the constant " + Names.quote(name) + " uses itself", "");
      }
      try {
        GreatSpnTokens.checkDepth(open.size());
        values.put(name, reader.apply(constants.get(name)));
      } finally {
        open.remove(name);
      }
    }
    return values.get(name);
  }
}
