package org.sojourn.formats.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.colour.Domain;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.io.Document;
import org.sojourn.model.ColourSet;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/**
 * One net of a PIPE file, in any of its three dialects. If it uses several colours, they are one
 * set for all places.
 */
final class PipeNet {
  /** PIPE gives the corner of a node that is 30 wide. */
  static final double TO_CENTRE = 12;

  private final Xml net;
  private final NetSketch sketch;
  private final Set<String> colours;
  private final Set<String> usedColours = new LinkedHashSet<>();

  PipeNet(Xml net, NetSketch sketch) {
    this.net = net;
    this.sketch = sketch;
    colours =
        net.all("token").stream()
            .flatMap(token -> token.attribute("id").stream())
            .collect(Collectors.toSet());
    net.all("initialMarking", "inscription")
        .forEach(
            label ->
                label
                    .text("value")
                    .flatMap(this::byColour)
                    .ifPresent(counts -> usedColours.addAll(counts.keySet())));
  }

  void read(Document document, Findings warnings) {
    net.all("definition")
        .forEach(
            definition ->
                NetSketch.addParameter(
                    document,
                    definition,
                    definition.attribute("name").orElseGet(() -> definition.required("id")),
                    definition.attribute("expression")));
    Optional<ColourSet> set =
        Optional.of(usedColours)
            .filter(used -> used.size() > 1)
            .map(
                used ->
                    sketch.addColourSet(
                        net,
                        "Tokens",
                        used.stream()
                            .map(NetSketch::colourName)
                            .collect(Collectors.joining(", "))));
    for (Xml part : net.all("place")) {
      Place place =
          sketch.addPlace(
              part, part.required("id"), part.text("name", "value").orElse(part.required("id")));
      part.text("capacity", "value")
          .filter(capacity -> !capacity.equals("0"))
          .ifPresent(place::setCapacity);
      part.text("initialMarking", "value")
          .map(text -> count(part, text))
          .filter(count -> !count.equals(nothing()))
          .ifPresent(place::setTokens);
      set.ifPresent(place::setColours);
      place(part, place);
    }
    Set<String> parameters = Set.copyOf(Names.all(document.study().getParameters()));
    net.all("transition").forEach(part -> transition(part, parameters));
    net.all("arc").forEach(this::arc);
    if (!net.all("labels", "stategroup").isEmpty()) {
      warnings.accept(
          Finding.warningAt(
              net.line(), "the notes and state groups of the PIPE file are left out", ""));
    }
  }

  private void transition(Xml part, Set<String> parameters) {
    Transition transition =
        sketch.addTransition(
            part, part.required("id"), part.text("name", "value").orElse(part.required("id")));
    String rate =
        part.text("parameter", "value")
            .or(() -> part.text("rate", "value"))
            .filter(parameters::contains)
            .map(FormulaText::spell)
            .orElseGet(() -> formula(part, part.text("rate", "value").orElse("1")));
    if (part.text("timed", "value").filter("true"::equals).isPresent()) {
      transition.setKind(TransitionKind.EXPONENTIAL);
      transition.setRate(rate);
      part.text("infiniteServer", "value")
          .filter("true"::equals)
          .ifPresent(any -> transition.setServers("infinite"));
    } else {
      transition.setKind(TransitionKind.IMMEDIATE);
      transition.setWeight(rate);
      transition.setPriority(NetSketch.priority(part, part.text("priority", "value").orElse("1")));
    }
    place(part, transition);
  }

  private void arc(Xml part) {
    List<Xml> path = part.all("arcpath");
    NetArc arc =
        sketch.addArc(
            part,
            sketch.node(part, part.required("source")),
            sketch.node(part, part.required("target")),
            path.size() > 2 ? path.subList(1, path.size() - 1) : List.of());
    arc.setInhibitor(PnmlReader.isInhibitor(part));
    // Version 5, whose net has no attributes, ignores the weight of an inhibitor arc.
    part.text("inscription", "value")
        .filter(any -> !arc.isInhibitor() || !net.attributes().isEmpty())
        .map(text -> count(part, text))
        .filter(
            count ->
                (usedColours.size() > 1 || !count.equals("1"))
                    && !(arc.isInhibitor() && count.equals(nothing())))
        .ifPresent(arc::setMultiplicity);
  }

  private void place(Xml part, Node node) {
    part.child("graphics", "position")
        .flatMap(position -> sketch.point(position, TO_CENTRE))
        .ifPresent(node::setPosition);
  }

  /** The formulas that are not 0, if the text is colours and formulas in turn. */
  private Optional<Map<String, String>> byColour(String text) {
    String[] pieces = text.split("\\s*,\\s*(?![^(]*\\))");
    if (pieces.length % 2 != 0 || !colours.isEmpty() && !colours.contains(pieces[0])) {
      return Optional.empty();
    }
    Map<String, String> counts = new LinkedHashMap<>();
    IntStream.range(0, pieces.length / 2)
        .filter(i -> !pieces[2 * i + 1].equals("0"))
        .forEach(i -> counts.put(pieces[2 * i], pieces[2 * i + 1]));
    return Optional.of(counts);
  }

  private String nothing() {
    return usedColours.size() > 1 ? "0*all" : "0";
  }

  /** A plain formula is of the default colour. */
  private String count(Xml part, String text) {
    Map<String, String> counts =
        byColour(text).orElseGet(() -> text.equals("0") ? Map.of() : Map.of("Default", text));
    return counts.entrySet().stream()
        .map(
            each -> {
              String count = formula(part, each.getValue());
              return usedColours.size() < 2
                  ? count
                  : (count.equals("1")
                          ? ""
                          : count.matches("\\d+") ? count + "*" : "(" + count + ")*")
                      + spell(each.getKey());
            })
        .reduce((a, b) -> a + " + " + b)
        .orElse(nothing());
  }

  private static String spell(String colour) {
    return Domain.spell(NetSketch.colourName(colour));
  }

  /** Where only one colour is used, a place has none of any other. */
  private String tokens(Node place, String colour) {
    if (colour != null && !usedColours.isEmpty() && !usedColours.contains(colour)) {
      return "0";
    }
    return FormulaText.spell(place.getName())
        + (colour == null || usedColours.size() < 2 ? "" : "(" + spell(colour) + ")");
  }

  private String formula(Xml part, String text) {
    return NetSketch.replace(
        text,
        "(#|cap)\\(\\s*([^,)]*?)\\s*(?:,\\s*([^)]*?)\\s*)?\\)",
        use -> {
          Node node = sketch.node(part, use.group(2));
          return use.group(1).equals("#")
              ? tokens(node, use.group(3))
              : node instanceof Place place && place.getCapacity() != null
                  ? place.getCapacity()
                  : "0";
        });
  }
}
