package org.sojourn.formats.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.colour.Domain;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.model.ColourSet;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;

/**
 * Reads the sorts of a PNML symmetric net as colour sets, and its terms as formulas. The sort of
 * dots is plain tokens.
 */
final class SymmetricReader {
  /** The operators of guards, by their elements. */
  static final Map<String, String> OPERATORS =
      Map.of(
          "and",
          "&",
          "or",
          "|",
          "equality",
          "==",
          "inequality",
          "!=",
          "lessthan",
          "<",
          "lessthanorequal",
          "<=",
          "greaterthan",
          ">",
          "greaterthanorequal",
          ">=");

  private static final int DEEPEST = 20;
  private static final int MOST_IN_RANGE = 100_000;

  private final NetSketch sketch;
  private final Map<String, Xml> sorts = new LinkedHashMap<>();
  private final Map<String, ColourSet> sets = new HashMap<>();

  /** How a formula writes each colour and each variable, by its id. */
  private final Map<String, String> words = new HashMap<>();

  private final Set<String> taken = new HashSet<>(Set.of("all", "dot"));

  SymmetricReader(Xml net, NetSketch sketch) {
    this.sketch = sketch;
    net.all("namedsort").forEach(sort -> sorts.put(sort.required("id"), sort));
    sorts.values().stream().filter(sort -> !isDot(sort, 0)).forEach(sort -> set(sort, 0));
    boolean own = net.children().stream().anyMatch(OwnData::isOwn);
    for (Xml variable : net.all("variabledecl")) {
      String name = word(variable);
      while (!taken.add(name) && !own) {
        name += "_";
      }
      ColourSet set = set(only(variable), 0);
      set.setVariables(set.getVariables() == null ? name : set.getVariables() + ", " + name);
      words.put(variable.required("id"), FormulaText.spell(name));
    }
  }

  void read(Xml part, Node node) {
    if (node instanceof Place place) {
      structure(part, "type")
          .filter(sort -> !isDot(sort, 0))
          .ifPresent(sort -> place.setColours(set(sort, 0)));
      structure(part, "hlinitialMarking").ifPresent(term -> place.setTokens(tokens(term, place)));
    } else {
      structure(part, "condition")
          .ifPresent(term -> ((Transition) node).setGuard(term(term, false)));
    }
  }

  void read(Xml part, NetArc arc) {
    if ((arc.getSource() instanceof Place ? arc.getSource() : arc.getTarget())
        instanceof Place place) {
      structure(part, "hlinscription").ifPresent(term -> arc.setMultiplicity(tokens(term, place)));
    }
  }

  private String tokens(Xml term, Place place) {
    return term(term, place.getColours() == null);
  }

  private static Optional<Xml> structure(Xml part, String label) {
    return part.child(label)
        .map(
            found ->
                only(
                    found
                        .child("structure")
                        .orElseThrow(
                            () ->
                                StudyException.at(
                                    found.line(),
                                    "the " + label + " has only a text, and no structure",
                                    "Save the net with the structure of its terms."))));
  }

  private static Xml only(Xml parent) {
    if (parent.children().isEmpty()) {
      throw StudyException.at(parent.line(), "the " + parent.name() + " is empty", "");
    }
    return parent.children().get(0);
  }

  /** What a sort only stands for; or else nothing. */
  private Optional<Xml> meaning(Xml sort, int depth) {
    if (depth > DEEPEST) {
      throw StudyException.at(
          sort.line(),
          "the sort is a part of itself, or nested deeper than the limit of " + DEEPEST + " levels",
          "");
    }
    if (sort.name().equals("usersort")) {
      String id = sort.required("declaration");
      return Optional.of(
          Optional.ofNullable(sorts.get(id))
              .orElseThrow(
                  () -> StudyException.at(sort.line(), "there is no sort " + Names.quote(id), "")));
    }
    Xml body = sort.name().equals("namedsort") ? only(sort) : sort;
    return body.name().equals("productsort") && body.children().size() == 1
        ? Optional.of(only(body))
        : Optional.of(body).filter(any -> body.name().equals("usersort"));
  }

  private boolean isDot(Xml sort, int depth) {
    return meaning(sort, depth)
        .map(other -> isDot(other, depth + 1))
        .orElseGet(
            () -> (sort.name().equals("namedsort") ? only(sort) : sort).name().equals("dot"));
  }

  private ColourSet set(Xml sort, int depth) {
    Optional<Xml> other = meaning(sort, depth);
    if (other.isPresent()) {
      return set(other.get(), depth + 1);
    }
    boolean named = sort.name().equals("namedsort");
    String key = named ? "#" + sort.required("id") : colours(sort, depth);
    if (!sets.containsKey(key)) {
      sets.put(
          key,
          sketch.addColourSet(
              sort, named ? word(sort) : "Colours", colours(named ? only(sort) : sort, depth)));
    }
    return sets.get(key);
  }

  private String colours(Xml body, int depth) {
    return switch (body.name()) {
      case "dot" -> "dot";
      case "productsort" ->
          body.children().stream()
              .map(part -> set(part, depth + 1).getName())
              .collect(Collectors.joining(" * "));
      case "finiteintrange" -> range(body);
      case "cyclicenumeration", "finiteenumeration" -> {
        Set<String> names = new LinkedHashSet<>();
        for (Xml colour : body.all("feconstant")) {
          String name = word(colour);
          while (!names.add(name)) {
            name += "_";
          }
          words.put(colour.required("id"), Domain.spell(name));
        }
        taken.addAll(names);
        yield String.join(", ", names);
      }
      default -> throw unknown(body);
    };
  }

  private static String range(Xml range) {
    int start = whole(range, "start");
    int end = whole(range, "end");
    return start >= 0 || end - start > MOST_IN_RANGE
        ? start + ".." + end
        : IntStream.rangeClosed(start, end)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(", "));
  }

  private static int whole(Xml part, String key) {
    if (!part.required(key).matches("-?\\d{1,9}")) {
      throw StudyException.at(
          part.line(),
          "the " + key + " " + Names.quote(part.required(key)) + " is not a whole number",
          "");
    }
    return Integer.parseInt(part.required(key));
  }

  private static String word(Xml declaration) {
    return NetSketch.colourName(
        declaration.attribute("name").orElseGet(() -> declaration.required("id")));
  }

  /** Among plain tokens every colour is the number 1. */
  private String term(Xml term, boolean plain) {
    List<String> parts =
        term.children().stream()
            .filter(part -> part.name().equals("subterm"))
            .map(part -> term(only(part), plain))
            .toList();
    return parts.isEmpty() ? leaf(term, plain) : operation(term, parts);
  }

  private String leaf(Xml term, boolean plain) {
    return switch (term.name()) {
      case "numberconstant" -> String.valueOf(whole(term, "value"));
      case "booleanconstant" -> term.required("value").equals("true") ? "1" : "0";
      case "empty" -> plain ? "0" : "0*all";
      case "all" -> plain ? "1" : "all";
      case "dotconstant" -> plain ? "1" : "dot";
      case "finiteintrangeconstant" -> Domain.spell(String.valueOf(whole(term, "value")));
      case "variable", "useroperator" -> {
        String id = term.required(term.name().equals("variable") ? "refvariable" : "declaration");
        yield plain
            ? "1"
            : Optional.ofNullable(words.get(id))
                .orElseThrow(
                    () ->
                        StudyException.at(
                            term.line(),
                            "there is no variable or colour " + Names.quote(id),
                            "Sojourn has no partitions and no named operators."));
      }
      default -> throw unknown(term);
    };
  }

  private static String operation(Xml term, List<String> parts) {
    String last = parts.get(parts.size() - 1);
    return switch (term.name()) {
      case "numberof", "scalarproduct" ->
          parts.size() == 1
              ? last
              : times(parts.get(0), String.join(" + ", parts.subList(1, parts.size())));
      case "add" -> String.join(" + ", parts);
      case "subtract" ->
          parts.stream().map(SymmetricReader::operand).collect(Collectors.joining(" - "));
      case "tuple" -> parts.size() == 1 ? last : "(" + String.join(", ", parts) + ")";
      case "successor" -> "next(" + last + ")";
      case "predecessor" -> "prev(" + last + ")";
      case "not" -> "!(" + last + ")";
      case "imply" -> "!(" + parts.get(0) + ") | " + last;
      case "and" ->
          parts.stream()
              .map(part -> part.contains("|") ? "(" + part + ")" : part)
              .collect(Collectors.joining(" & "));
      case "or" -> String.join(" | ", parts);
      default ->
          parts.stream()
              .map(SymmetricReader::operand)
              .collect(
                  Collectors.joining(
                      " "
                          + Optional.ofNullable(OPERATORS.get(term.name()))
                              .orElseThrow(() -> unknown(term))
                          + " "));
    };
  }

  private static String times(String count, String colours) {
    return count.equals("1") ? colours : operand(count) + "*" + operand(colours);
  }

  private static String operand(String text) {
    return text.matches("[^-+&|=<>]*") ? text : "(" + text + ")";
  }

  private static StudyException unknown(Xml part) {
    return StudyException.at(
        part.line(),
        "Sojourn's symmetric nets have no " + Names.quote(part.name()),
        "Use enumerations, ranges and their products.");
  }
}
