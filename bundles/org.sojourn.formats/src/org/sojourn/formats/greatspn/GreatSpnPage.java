package org.sojourn.formats.greatspn;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.xml.Xml;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** One net of a GreatSPN project, as GreatSPN's solvers understand it. */
final class GreatSpnPage {
  private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";
  private static final Map<String, TransitionKind> KINDS =
      Map.of(
          "EXP", TransitionKind.EXPONENTIAL,
          "IMM", TransitionKind.IMMEDIATE,
          "GEN", TransitionKind.GENERAL);

  private final Xml page;
  private final NetSketch sketch;
  private final Map<String, String> names = new HashMap<>();
  private final Set<String> wholes = new HashSet<>();
  private final Set<String> reals = new HashSet<>();
  private final Map<Node, Xml> coloured = new HashMap<>();
  private final GreatSpnColours colours = new GreatSpnColours();
  private final GreatSpnTerms terms;

  /**
   * Each page has its own parameters, so one whose name is on several is named after its page.
   *
   * @param declarations how often the project declares each name of a parameter
   */
  GreatSpnPage(Xml page, NetSketch sketch, Map<String, Long> declarations) {
    this.page = page;
    this.sketch = sketch;
    for (Xml part : nodes(page, "place")) {
      // The colours of a place are asked for as a function's arguments are.
      boolean clashes = part.has("@domain") && name(part).matches("if|floor|ceil|exp|ordinal");
      names.put(part.required("name"), name(part) + (clashes ? "_" : ""));
      wholes.add(part.required("name"));
    }
    for (Xml part : parameters(page)) {
      String id = part.required("name");
      String prefix = declarations.get(name(part)) > 1 ? sketch.net().getName() + "/" : "";
      if (names.put(id, prefix + name(part)) != null) {
        throw part.fault("the name " + Names.quote(id) + " is used twice", "Change one of them.");
      }
      (isWhole(part) ? wholes : reals).add(id);
    }
    terms = new GreatSpnTerms(names, wholes, declarations.keySet(), colours, sketch);
  }

  static List<Xml> parameters(Xml page) {
    return nodes(page, "constant", "template").stream()
        .filter(part -> !part.has("@domain"))
        .toList();
  }

  static String name(Xml part) {
    return NetSketch.ownName(part).orElseGet(() -> part.required("name"));
  }

  private static List<Xml> nodes(Xml page, String... kinds) {
    return inside(page, "nodes", kinds);
  }

  /** Some programs leave out the elements that group the nodes and the edges. */
  private static List<Xml> inside(Xml page, String group, String... kinds) {
    return Stream.concat(Stream.of(page), page.children(group).stream())
        .flatMap(outer -> outer.children(kinds).stream())
        .toList();
  }

  void read() {
    if (nodes(page, "place").isEmpty()) {
      throw page.fault("the page has no places", "");
    }
    colours.declareClasses(nodes(page, "color-class"), sketch, terms);
    nodes(page, "color-var").forEach(colours::declareVariable);
    for (Xml part : nodes(page, "constant", "template")) {
      if (part.has("@domain")) {
        colouredConstant(part);
      }
    }
    parameters(page).forEach(this::parameter);
    nodes(page, "place").forEach(this::place);
    nodes(page, "transition").forEach(this::transition);
    inside(page, "edges", "arc").forEach(this::arc);
  }

  private static boolean isWhole(Xml parameter) {
    String type =
        parameter.attribute("consttype").or(() -> parameter.attribute("type")).orElse("REAL");
    if (!type.matches("INTEGER|REAL")) {
      throw parameter.fault(
          "Sojourn has no parameters of the type " + Names.quote(type), "Make it INTEGER or REAL.");
    }
    return type.equals("INTEGER");
  }

  /** It is no parameter, but is filled in where it is used. */
  private void colouredConstant(Xml part) {
    if (!isWhole(part) || part.attribute("value").isEmpty()) {
      throw part.fault(
          "the coloured constant " + Names.quote(name(part)) + " has no value in whole tokens",
          "Make it an INTEGER constant with a value.");
    }
    colours.declareConstant(part);
  }

  private void parameter(Xml part) {
    String id = part.required("name");
    Optional<String> value = part.attribute("value").or(() -> part.attribute("last-binding"));
    sketch.addParameter(
        part,
        names.get(id),
        value.map(text -> wholes.contains(id) ? terms.whole(part, text) : terms.real(part, text)));
    if (part.name().equals("constant") && value.filter(text -> !text.matches(NUMBER)).isPresent()) {
      warnOfFormula(part, "value");
    }
  }

  private void warnOfFormula(Xml part, String role) {
    sketch.warn(
        part,
        "the "
            + role
            + " of "
            + Names.quote(name(part))
            + " is worked out as in GreatSPN's editor, but its solvers take 1 for a formula there",
        "Write a number to get the same results from both.");
  }

  private void place(Xml part) {
    if (part.attribute("type").filter(type -> !type.equals("DISCRETE")).isPresent()) {
      throw part.fault(
          "Sojourn has no continuous places, nor any of the type "
              + Names.quote(part.required("type")),
          "Make it a discrete place.");
    }
    String id = part.required("name");
    Place place = sketch.addPlace(part, id, names.get(id));
    if (!names.get(id).equals(name(part))) {
      sketch.warn(place, "its name is that of a function, and has '_' added", "");
    }
    String marking = part.attribute("marking").orElse("0");
    if (part.has("@domain")) {
      place.setColours(colours.declarePlace(part));
      coloured.put(place, part);
    } else if (!marking.matches("\\w+")) {
      warnOfFormula(part, "marking");
    }
    place.setTokens(marking.equals("0") ? null : tokens(part, marking, place));
    sketch.point(part, 1).ifPresent(place::setPosition);
  }

  private String tokens(Xml part, String text, Node place) {
    return coloured.containsKey(place)
        ? terms.multiset(part, text, coloured.get(place))
        : terms.whole(part, text);
  }

  /** A priority is no formula in Sojourn, so a constant gives its present value. */
  private int priority(Xml part) {
    String text = part.attribute("priority").orElse("1");
    Optional<String> value =
        text.matches("\\d+")
            ? Optional.empty()
            : nodes(page, "constant").stream()
                .filter(constant -> constant.required("name").equals(text))
                .findFirst()
                .flatMap(constant -> constant.attribute("value"));
    value.ifPresent(
        fixed ->
            sketch.warn(
                part,
                "the priority of "
                    + Names.quote(name(part))
                    + " stays "
                    + fixed
                    + ", whatever "
                    + Names.quote(text)
                    + " is set to",
                ""));
    return NetSketch.priority(part, value.orElse(text));
  }

  private void transition(Xml part) {
    Transition transition = sketch.addTransition(part, part.required("name"), name(part));
    TransitionKind kind = KINDS.get(part.required("type"));
    if (kind == null) {
      throw part.fault(
          "Sojourn has no transitions of the type " + Names.quote(part.required("type")),
          "Make it exponential, immediate or general.");
    }
    transition.setKind(kind);
    part.attribute("guard")
        .filter(guard -> !guard.equals("True"))
        .ifPresent(guard -> transition.setGuard(terms.real(part, guard)));
    if (kind == TransitionKind.EXPONENTIAL) {
      race(part, transition);
    } else {
      part.attribute("weight").ifPresent(weight -> transition.setWeight(terms.real(part, weight)));
      transition.setPriority(priority(part));
    }
    if (kind == TransitionKind.GENERAL) {
      transition.setDelay(terms.law(part, part.attribute("delay").orElse("1.0")));
    }
    double half =
        kind == TransitionKind.IMMEDIATE
            ? GreatSpnReader.HALF_IMMEDIATE
            : GreatSpnReader.HALF_TIMED;
    sketch.point(part, half, 1).ifPresent(transition::setPosition);
  }

  /**
   * Servers count only for a number or a lone real parameter. Any other formula is the whole rate.
   */
  private void race(Xml part, Transition transition) {
    String rate = part.attribute("delay").orElse("1");
    Optional<String> servers = part.attribute("nservers");
    transition.setRate(terms.real(part, rate));
    if (!rate.matches(NUMBER) && !reals.contains(rate)) {
      if (servers.filter(given -> !given.equals("1")).isPresent()) {
        sketch.warn(
            part,
            "the servers of "
                + Names.quote(name(part))
                + " do not count, as GreatSPN takes a formula for the whole rate",
            "Put the number of busy servers into the formula if they should.");
      }
    } else if (servers.orElse("infinite").equalsIgnoreCase("infinite")) {
      transition.setServers("infinite");
    } else {
      transition.setServers(terms.whole(part, servers.get()));
      if (!servers.get().matches("\\d+")) {
        warnOfFormula(part, "number of servers");
      }
    }
  }

  /** Files before version 110 give the kind as the type, and those before 120 spell out mult. */
  private void arc(Xml part) {
    if (!part.has("@tail") || !part.has("@head")) {
      throw part.fault("an arc has a loose end", "Connect or delete it in GreatSPN.");
    }
    NetArc arc =
        sketch.addArc(
            part,
            sketch.node(part, part.required("tail")),
            sketch.node(part, part.required("head")),
            part.children("point"));
    String plain = arc.getSource() instanceof Place ? "INPUT" : "OUTPUT";
    String kind = part.attribute("kind").or(() -> part.attribute("type")).orElse(plain);
    if (!kind.equals(plain) && !kind.equals("INHIBITOR")) {
      throw part.fault(
          "the arc from "
              + Names.quote(part.required("tail"))
              + " cannot be of the kind "
              + Names.quote(kind),
          "Make it " + plain + ", or an INHIBITOR from a place.");
    }
    arc.setInhibitor(kind.equals("INHIBITOR"));
    part.attribute("mult")
        .or(() -> part.attribute("multiplicity"))
        .ifPresent(
            text ->
                arc.setMultiplicity(
                    tokens(part, text, plain.equals("INPUT") ? arc.getSource() : arc.getTarget())));
  }
}
