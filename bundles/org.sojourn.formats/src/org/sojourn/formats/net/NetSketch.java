package org.sojourn.formats.net;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Document;
import org.sojourn.core.io.Source;
import org.sojourn.formats.xml.Xml;
import org.sojourn.model.ColourSet;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Parameter;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Point;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;
import org.sojourn.model.Transition;
import org.sojourn.petri.colour.Unfolding;

/** A net as it is put together from another tool's file, whose parts refer to each other by id. */
public final class NetSketch {
  /** The attribute in which Sojourn keeps a name that the other tool does not allow. */
  public static final String OWN_NAME = "sojourn-name";

  private final Study study;
  private final PetriNet net = StudyFactory.eINSTANCE.createPetriNet();
  private final Map<String, Node> byId = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final List<Node> renamed = new ArrayList<>();
  private final Map<EObject, Integer> lines;
  private final Findings warnings;
  private final double scale;

  /** Adds the net to the document. The scale turns the tool's lengths into pixels. */
  public NetSketch(Document document, String name, double scale, Findings warnings) {
    this.scale = scale;
    this.warnings = warnings;
    study = document.study();
    lines = document.lines();
    net.setName(name);
    study.getModels().add(net);
  }

  public static Document document(Source source) {
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setName(source.name());
    return new Document(study, new HashMap<>());
  }

  public void addParameter(Xml from, String name, Optional<String> formula) {
    Parameter parameter = StudyFactory.eINSTANCE.createParameter();
    parameter.setName(name);
    formula.ifPresent(parameter::setFormula);
    study.getParameters().add(parameter);
    lines.put(parameter, from.line());
  }

  public PetriNet net() {
    return net;
  }

  public void warn(EObject element, String cause, String mend) {
    warnings.warning(element, cause, mend);
  }

  public void warn(Xml part, String cause, String mend) {
    warnings.accept(Finding.warningAt(part.line(), cause, mend));
  }

  /** The name that Sojourn has kept beside one that it had to change. */
  public static Optional<String> ownName(Xml part) {
    return part.attribute(OWN_NAME);
  }

  /** A name without what separates the colours of a set. */
  public static String colourName(String name) {
    return name.replaceAll("[,*]|\\.\\.", "_");
  }

  public ColourSet addColourSet(Xml from, String name, String colours) {
    ColourSet set = StudyFactory.eINSTANCE.createColourSet();
    Set<String> taken = Set.copyOf(Names.all(net.getColourSets()));
    set.setName(
        Stream.iterate(name, other -> other + "_")
            .filter(other -> !taken.contains(other))
            .findFirst()
            .orElseThrow());
    set.setColours(colours);
    net.getColourSets().add(set);
    lines.put(set, from.line());
    return set;
  }

  public Place addPlace(Xml from, String id, String name) {
    Place place = StudyFactory.eINSTANCE.createPlace();
    net.getPlaces().add(place);
    register(place, from, id, name);
    return place;
  }

  public Transition addTransition(Xml from, String id, String name) {
    if (net.getTransitions().size() == Unfolding.MOST_TRANSITIONS) {
      throw from.fault(
          "the net has more than the limit of " + Unfolding.MOST_TRANSITIONS + " transitions", "");
    }
    Transition transition = StudyFactory.eINSTANCE.createTransition();
    net.getTransitions().add(transition);
    register(transition, from, id, name);
    return transition;
  }

  private void register(Node node, Xml from, String id, String name) {
    if (byId.put(id, node) != null) {
      throw from.fault("the id " + Names.quote(id) + " is used twice", "Change one of them.");
    }
    node.setName(names.add(name) ? name : name + " (" + id + ")");
    if (!node.getName().equals(name)) {
      renamed.add(node);
    }
    lines.put(node, from.line());
  }

  public Optional<Node> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  public Node node(Xml from, String id) {
    return find(id)
        .orElseThrow(
            () ->
                StudyException.at(
                    from.line(),
                    "there is no place or transition " + Names.quote(id),
                    Names.suggest(id, byId.keySet())));
  }

  /** Adds an arc. Tools list its bends from either end, so the shorter way is taken. */
  public NetArc addArc(Xml from, Node source, Node target, List<Xml> bends) {
    NetArc arc = StudyFactory.eINSTANCE.createNetArc();
    arc.setSource(source);
    arc.setTarget(target);
    net.getArcs().add(arc);
    lines.put(arc, from.line());
    List<Point> points =
        new ArrayList<>(bends.stream().flatMap(bend -> point(bend, 0).stream()).toList());
    if (source.getPosition() != null && target.getPosition() != null && !points.isEmpty()) {
      Point first = points.get(0);
      Point last = points.get(points.size() - 1);
      if (distance(source, first) + distance(target, last)
          > distance(source, last) + distance(target, first)) {
        Collections.reverse(points);
      }
      arc.getBends().addAll(points);
    }
    return arc;
  }

  /** The point in the attributes x and y, moved right and down by so much of the tool's lengths. */
  public Optional<Point> point(Xml from, double shift) {
    return point(from, shift, shift);
  }

  public Optional<Point> point(Xml from, double right, double down) {
    if (!Stream.of("x", "y")
        .allMatch(
            key ->
                from.attribute(key)
                    .filter(text -> text.matches("-?\\d{1,9}(\\.\\d*)?"))
                    .isPresent())) {
      return Optional.empty();
    }
    Point point = StudyFactory.eINSTANCE.createPoint();
    point.setX(Math.rint(scale * (Double.parseDouble(from.required("x")) + right)));
    point.setY(Math.rint(scale * (Double.parseDouble(from.required("y")) + down)));
    return Optional.of(point);
  }

  /** Follows the last node and arc. */
  public void finish() {
    if (!renamed.isEmpty()) {
      int others = renamed.size() - 1;
      warnings.warning(
          renamed.get(0),
          "its name was taken, and has its id added"
              + (others == 0
                  ? ""
                  : ", as " + others + (others == 1 ? " more name has" : " more names have")),
          "");
    }
    dropFalseLayout();
  }

  /** A layout in which most nodes share their spot is none. */
  private void dropFalseLayout() {
    List<Node> nodes = Studies.nodes(net);
    if (2
            * nodes.stream()
                .map(Node::getPosition)
                .filter(Objects::nonNull)
                .map(point -> List.of(point.getX(), point.getY()))
                .distinct()
                .count()
        <= nodes.size()) {
      nodes.forEach(node -> node.setPosition(null));
      net.getArcs().forEach(arc -> arc.getBends().clear());
    }
  }

  /** The text with each match replaced by what the function makes of it, taken literally. */
  public static String replace(
      String text, String pattern, Function<MatchResult, String> replacement) {
    return Pattern.compile(pattern)
        .matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(replacement.apply(match)));
  }

  public static int priority(Xml from, String text) {
    if (!text.matches("\\d{1,9}")) {
      throw StudyException.at(
          from.line(),
          "the priority " + Names.quote(text) + " is not a whole number",
          "Write it in digits.");
    }
    return Integer.parseInt(text);
  }

  private static double distance(Node node, Point point) {
    return Math.hypot(
        node.getPosition().getX() - point.getX(), node.getPosition().getY() - point.getY());
  }
}
