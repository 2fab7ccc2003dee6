package org.sojourn.formats.pipe;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.formats.net.ArcType;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.net.PnmlLabels;
import org.sojourn.formats.xml.Xml;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** One net of a PIPE file, in any of its dialects. */
public final class PipeNet {
  /** PIPE gives the corner of a node that is 30 wide. */
  static final double TO_CENTRE = 12;

  private final Xml net;
  private final NetSketch sketch;
  private final PipeDialect dialect;
  private final PipeTokens tokens;

  /** What stands for each definition in a formula, by its id and by its name. */
  private final Map<String, String> definitions = new HashMap<>();

  public PipeNet(Xml net, NetSketch sketch) {
    this.net = net;
    this.sketch = sketch;
    dialect = PipeDialect.of(net);
    tokens = new PipeTokens(net, sketch, dialect);
  }

  public void read() {
    net.children("place").forEach(this::place);
    Set<String> places = new HashSet<>(Names.all(sketch.net().getPlaces()));
    net.children("definition").forEach(part -> definition(part, places));
    net.children("place").forEach(this::mark);
    net.children("transition").forEach(this::transition);
    net.children("arc").forEach(this::arc);
  }

  private void place(Xml part) {
    Place place =
        sketch.addPlace(part, part.required("id"), NetSketch.ownName(part).orElse(name(part)));
    tokens.add(place, name(part));
    part.text("capacity", "value")
        .map(PipeNet::withoutColour)
        .filter(capacity -> !capacity.equals("0"))
        .ifPresent(place::setCapacity);
    position(part, place);
  }

  private void mark(Xml part) {
    Place place = (Place) sketch.node(part, part.required("id"));
    Optional<String> count =
        part.text("initialMarking", "value").flatMap(text -> tokens.count(part, text));
    tied(part, "markingDefinition").or(() -> count).ifPresent(place::setTokens);
  }

  /** A definition becomes a parameter, unless it depends on the marking, which no parameter can. */
  private void definition(Xml part, Set<String> places) {
    String name = part.attribute("name").orElseGet(() -> part.required("id"));
    String id = part.attribute("id").orElse(name);
    Optional<String> expression = part.attribute("expression");
    Optional<String> formula = expression.map(text -> tokens.rate(part, text));
    if (definitions.containsKey(id)) {
      throw part.fault("the rate " + Names.quote(id) + " is defined twice", "Keep one.");
    }
    if (expression.filter(text -> text.contains("#")).isPresent()) {
      definitions.put(id, formula.orElseThrow());
    } else {
      // In a formula of the net, a place would hide a parameter of its name.
      String free = places.contains(name) ? name + " (rate)" : name;
      sketch.addParameter(part, free, formula);
      definitions.put(id, FormulaText.spell(free));
    }
    definitions.putIfAbsent(name, definitions.get(id));
  }

  /** The definition that a node is tied to, of which its own label is then only a copy. */
  private Optional<String> tied(Xml part, String key) {
    List<String> ids =
        Stream.concat(
                part.dataOf("PIPE").stream().flatMap(data -> data.attribute(key).stream()),
                part.text("parameter", "value").stream())
            .toList();
    for (String id : ids) {
      if (!definitions.containsKey(id)) {
        throw part.fault(
            "there is no definition " + Names.quote(id), Names.suggest(id, definitions.keySet()));
      }
    }
    if (ids.stream().map(definitions::get).distinct().count() > 1) {
      throw part.fault("it is tied to several definitions: " + Names.list(ids), "Keep one.");
    }
    return ids.stream().findFirst().map(definitions::get);
  }

  private void transition(Xml part) {
    Transition transition = sketch.addTransition(part, part.required("id"), name(part));
    // For an infinite server version 4 shows the enabling degree, as ED(T), in place of a rate.
    boolean infinite = PnmlLabels.flag(part, "infiniteServer");
    String given =
        part.text("rate", "value")
            .filter(text -> !infinite || !text.matches("ED\\(.*\\)"))
            .orElse("1");
    String rate =
        tied(part, "rateDefinition")
            .or(
                () ->
                    Optional.ofNullable(definitions.get(given))
                        .filter(any -> !given.matches("[\\d.]+")))
            .orElseGet(() -> tokens.rate(part, given));
    // Only immediate transitions have a priority.
    String priority = part.text("priority", "value").map(PipeNet::withoutColour).orElse("1");
    boolean timed = PnmlLabels.flag(part, "timed");
    if (timed) {
      transition.setKind(TransitionKind.EXPONENTIAL);
      transition.setRate(rate);
    } else {
      transition.setKind(TransitionKind.IMMEDIATE);
      transition.setWeight(rate);
      transition.setPriority(NetSketch.priority(part, priority));
    }
    if (infinite) {
      serveAll(part, transition, rate);
    }
    position(part, transition);
  }

  private void serveAll(Xml part, Transition transition, String rate) {
    if (transition.getKind() == TransitionKind.IMMEDIATE) {
      throw part.fault(
          Names.describe(transition)
              + " is immediate and an infinite server, whose weight PIPE"
              + " makes depend on the enabling degree",
          "Make it a single server, with a weight such as 2*#(P) if that is meant.");
    }
    if (dialect != PipeDialect.VERSION_5 && !rate.matches("1(\\.0*)?")) {
      String cause =
          Names.describe(transition)
              + " is an infinite server with the rate "
              + Names.quote(rate)
              + ", which PIPE 4.3 ignores and PIPE 5 multiplies by the enabling degree";
      if (dialect == PipeDialect.VERSION_4) {
        throw part.fault(
            cause,
            "Make it a single server with a rate such as 0.5*#(P), or save the net with PIPE 5.");
      }
      sketch.warn(part, cause, "It is read as in PIPE 5.");
    }
    transition.setServers("infinite");
  }

  private void arc(Xml part) {
    List<Xml> path = part.children("arcpath");
    NetArc arc =
        sketch.addArc(
            part,
            sketch.node(part, part.required("source")),
            sketch.node(part, part.required("target")),
            path.size() > 2 ? path.subList(1, path.size() - 1) : List.of());
    ArcType type = ArcType.of(part);
    if (type == ArcType.TEST || type == ArcType.RESET) {
      throw part.fault(
          "PIPE has no arcs of the kind " + Names.quote(type.name().toLowerCase(Locale.ROOT)),
          "Model it with plain and inhibitor arcs, or save the net as ISO PNML.");
    }
    arc.setInhibitor(type == ArcType.INHIBITOR);
    Optional<String> weight = part.text("inscription", "value");
    if (arc.isInhibitor()) {
      weight.ifPresent(text -> inhibit(part, arc, text));
    } else if (weight.isPresent()) {
      String count = tokens.count(part, weight.get()).orElse(tokens.nothing());
      arc.setMultiplicity(count.equals("1") ? null : count);
      if (weight.get().contains("#") && arc.getTarget() instanceof Transition transition) {
        needToken(transition, arc.getSource());
      }
    } else if (dialect == PipeDialect.VERSION_5 && part.contains("inscription/value")) {
      throw part.fault(
          "the arc has an empty weight, so in PIPE it moves no tokens", "Give it a weight.");
    }
  }

  /** PIPE does not fire from an empty place, even if the weight of its arc comes out as 0. */
  private void needToken(Transition transition, Node place) {
    if (dialect != PipeDialect.SOJOURN) {
      transition.setGuard(
          (transition.getGuard() == null ? "" : transition.getGuard() + " & ")
              + FormulaText.spell(place.getName())
              + " > 0");
    }
  }

  /** In PIPE 4.3 and 5 any token blocks, whatever the weight. */
  private void inhibit(Xml part, NetArc arc, String weight) {
    Optional<String> count = tokens.count(part, weight).filter(text -> !text.equals("1"));
    if (count.isEmpty()) {
      return;
    }
    if (dialect == PipeDialect.PLAIN || dialect == PipeDialect.SOJOURN) {
      arc.setMultiplicity(count.get());
      sketch.warn(
          arc,
          "this inhibitor arc keeps its weight of "
              + count.get()
              + ", though PIPE 4.3 and 5 take 1",
          "Set its multiplicity to 1 for their results.");
    } else {
      sketch.warn(
          arc,
          "this inhibitor arc blocks at the first token of any colour, as in PIPE 4.3 and 5, though its weight is "
              + Names.quote(weight),
          "Give it a multiplicity in Sojourn if the weight is meant.");
    }
  }

  private void position(Xml part, Node node) {
    part.child("graphics", "position")
        .flatMap(position -> sketch.point(position, TO_CENTRE))
        .ifPresent(node::setPosition);
  }

  private static String name(Xml part) {
    return PnmlLabels.text(part, "name").orElseGet(() -> part.required("id"));
  }

  /** Storm names the plain colour before any number. */
  private static String withoutColour(String text) {
    return text.replaceFirst("^Default,\\s*", "");
  }
}
