package org.sojourn.formats.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.io.Document;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** One net of a PIPE file, in any of its three dialects, whose tokens all have one colour. */
final class PipeNet {
  /** PIPE gives the corner of a node that is 30 wide. */
  static final double TO_CENTRE = 12;

  private final Xml net;
  private final NetSketch sketch;
  private final Set<String> colours;
  private final Set<String> usedColours = new HashSet<>();

  PipeNet(Xml net, NetSketch sketch) {
    this.net = net;
    this.sketch = sketch;
    colours =
        net.all("token").stream()
            .flatMap(token -> token.attribute("id").stream())
            .collect(Collectors.toSet());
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
    for (Xml part : net.all("place")) {
      Place place =
          sketch.addPlace(
              part, part.required("id"), part.text("name", "value").orElse(part.required("id")));
      part.text("capacity", "value")
          .filter(capacity -> !capacity.equals("0"))
          .ifPresent(place::setCapacity);
      part.text("initialMarking", "value")
          .map(text -> count(part, text))
          .filter(count -> !count.equals("0"))
          .ifPresent(place::setTokens);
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
        .filter(count -> !count.equals("1") && !(arc.isInhibitor() && count.equals("0")))
        .ifPresent(arc::setMultiplicity);
  }

  private void place(Xml part, Node node) {
    part.child("graphics", "position")
        .flatMap(position -> sketch.point(position, TO_CENTRE))
        .ifPresent(node::setPosition);
  }

  /** A plain formula, or colours and formulas in turn, of which only one colour may be above 0. */
  private String count(Xml part, String text) {
    String[] pieces = text.split("\\s*,\\s*(?![^(]*\\))");
    if (pieces.length % 2 != 0 || !colours.isEmpty() && !colours.contains(pieces[0])) {
      return formula(part, text);
    }
    String count = "0";
    for (int i = 0; i < pieces.length; i += 2) {
      if (!pieces[i + 1].equals("0")) {
        usedColours.add(pieces[i]);
        count = formula(part, pieces[i + 1]);
      }
    }
    if (usedColours.size() > 1) {
      NetSketch.refuseColours(List.of(part));
    }
    return count;
  }

  private String formula(Xml part, String text) {
    return NetSketch.replace(
        text,
        "(#|cap)\\(\\s*([^,)]*?)\\s*(,[^)]*)?\\)",
        use -> {
          Node node = sketch.node(part, use.group(2));
          return use.group(1).equals("#")
              ? FormulaText.spell(node.getName())
              : node instanceof Place place && place.getCapacity() != null
                  ? place.getCapacity()
                  : "0";
        });
  }
}
