package org.sojourn.formats.pipe;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.Names;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.formats.net.ArcType;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.xml.Xml;
import org.sojourn.model.ColourSet;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.petri.colour.Domain;

/**
 * The colours of a PIPE net, and the counts and formulas over them. If several colours are used,
 * they are one set for all places.
 */
final class PipeTokens {
  private static final String DEFAULT = "Default";

  private final NetSketch sketch;
  private final PipeDialect dialect;
  private final Set<String> declared = new LinkedHashSet<>();
  private final Set<String> used = new LinkedHashSet<>();

  /** The places by the names that version 4 knows them by. */
  private final Map<String, Place> byName = new LinkedHashMap<>();

  private final Optional<ColourSet> set;

  PipeTokens(Xml net, NetSketch sketch, PipeDialect dialect) {
    this.sketch = sketch;
    this.dialect = dialect;
    List<Xml> tokens = net.children("token");
    tokens.forEach(token -> declared.add(token.required("id")));
    for (Xml part : net.children("place", "arc")) {
      boolean place = part.name().equals("place");
      if (place || ArcType.of(part) == ArcType.NORMAL) {
        part.text(place ? "initialMarking" : "inscription", "value")
            .ifPresent(text -> used.addAll(byColour(part, text).keySet()));
      }
    }
    for (Xml token : tokens) {
      if (token.attribute("enabled").filter("false"::equalsIgnoreCase).isPresent()
          && used.contains(token.required("id"))) {
        throw token.fault(
            "the colour "
                + Names.quote(token.required("id"))
                + " is switched off, but the net uses it",
            "Enable it in PIPE, or take it off the places and arcs.");
      }
    }
    set =
        isColoured()
            ? Optional.of(
                sketch.addColourSet(
                    net,
                    "Tokens",
                    used.stream().map(PipeTokens::name).collect(Collectors.joining(", "))))
            : Optional.empty();
  }

  boolean isColoured() {
    return used.size() > 1;
  }

  /** Gives a place the colours, and lets formulas use its name in the file. */
  void add(Place place, String name) {
    set.ifPresent(place::setColours);
    byName.putIfAbsent(name, place);
  }

  /** A marking or a weight as a formula, unless it is no tokens. */
  Optional<String> count(Xml part, String text) {
    return byColour(part, text).entrySet().stream()
        .map(
            each -> {
              // In a weight of version 4, #(P) counts only the colour of that weight.
              String count =
                  formula(
                      part,
                      each.getValue(),
                      dialect == PipeDialect.VERSION_5 ? null : each.getKey());
              return !isColoured()
                  ? count
                  : (count.equals("1")
                          ? ""
                          : count.matches("\\d+") ? count + "*" : "(" + count + ")*")
                      + Domain.spell(name(each.getKey()));
            })
        .reduce((a, b) -> a + " + " + b);
  }

  /** The formula for no tokens. */
  String nothing() {
    return isColoured() ? "0*all" : "0";
  }

  /** A rate, in which {@code #(P)} counts all colours. */
  String rate(Xml part, String text) {
    return formula(part, text, null);
  }

  /** The formulas that are not 0. The text is one formula, or colours and formulas in turn. */
  private Map<String, String> byColour(Xml part, String text) {
    String[] pieces = text.split("\\s*,\\s*(?![^(]*\\))", -1);
    if (pieces.length == 1) {
      String plain =
          declared.isEmpty() || declared.contains(DEFAULT) ? DEFAULT : declared.iterator().next();
      pieces = new String[] {plain, text};
    }
    Map<String, String> counts = new LinkedHashMap<>();
    for (int i = 0; i < pieces.length; i += 2) {
      if (i + 1 == pieces.length
          || !isColour(pieces[i])
          || counts.put(pieces[i], pieces[i + 1]) != null) {
        throw part.fault(
            Names.quote(text) + " does not give one count each to colours that the file declares",
            "Write it like 2, or like " + declared.stream().findFirst().orElse(DEFAULT) + ",2.");
      }
    }
    counts.values().removeIf("0"::equals);
    return counts;
  }

  /** Where none is declared, 1,000 must still not pass for no tokens of the colour 1. */
  private boolean isColour(String name) {
    return declared.isEmpty() ? !name.matches("[\\d.]*") : declared.contains(name);
  }

  private static String name(String colour) {
    return colour.equals("all") ? "all_" : NetSketch.colourName(colour);
  }

  /** PIPE keeps a comma inside a formula as {@code @}. */
  private String formula(Xml part, String text, String implied) {
    return NetSketch.replace(
        text,
        "(#|cap)\\s*\\(\\s*([^,@)]*?)\\s*(?:[,@]\\s*([^)]*?)\\s*)?\\)",
        use -> {
          Place place = place(part, use.group(2));
          if (use.group(1).equals("cap")) {
            return place.getCapacity() == null ? "0" : place.getCapacity();
          }
          return tokens(part, place, use.group(3) == null ? implied : use.group(3));
        });
  }

  /** A place has no tokens of a colour that no marking and no arc uses. */
  private String tokens(Xml part, Place place, String colour) {
    if (colour != null && !isColour(colour)) {
      throw part.fault(
          "there is no colour " + Names.quote(colour), Names.suggest(colour, declared));
    }
    if (colour != null && !used.contains(colour)) {
      return "0";
    }
    return FormulaText.spell(place.getName())
        + (colour == null || !isColoured() ? "" : "(" + Domain.spell(name(colour)) + ")");
  }

  /** Version 5 knows a place by its id; version 4 by its name, whatever the case and spacing. */
  private Place place(Xml part, String key) {
    Optional<Node> named = Optional.ofNullable(byName.get(key));
    Node node =
        (dialect == PipeDialect.VERSION_5 ? sketch.find(key) : named.or(() -> sketch.find(key)))
            .or(
                () ->
                    byName.keySet().stream()
                        .filter(
                            name ->
                                name.replaceAll("\\s", "")
                                    .equalsIgnoreCase(key.replaceAll("\\s", "")))
                        .findFirst()
                        .map(byName::get))
            .orElse(null);
    if (node instanceof Place place) {
      return place;
    }
    throw part.fault(
        "a formula counts " + Names.quote(key) + ", which is no place",
        Names.suggest(key, byName.keySet()));
  }
}
