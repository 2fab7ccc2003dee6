package org.sojourn.formats.pnml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.formats.net.ArcType;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.net.PnmlLabels;
import org.sojourn.formats.xml.Xml;
import org.sojourn.math.Progress;
import org.sojourn.model.Element;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** One net of an ISO PNML file, with the labels that Storm, TINA, ProM and pm4py add. */
final class PnmlNet {
  private final Xml net;
  private final NetSketch sketch;
  private final Study study;

  /** The net itself, and its pages at any depth. */
  private final List<Xml> pages;

  private final Optional<SymmetricReader> colours;
  private final Set<String> places = new HashSet<>();
  private final Map<String, String> references = new HashMap<>();
  private final PnmlArcs arcs;
  private final MinedTiming mined;

  /** Comparisons that need every place and parameter. */
  private final List<Runnable> checks = new ArrayList<>();

  PnmlNet(Xml net, NetSketch sketch, Study study) {
    this.net = net;
    this.sketch = sketch;
    this.study = study;
    pages = withPages(net).toList();
    arcs = new PnmlArcs(sketch);
    mined = new MinedTiming(net, sketch, study);
    colours =
        net.contains("hlinitialMarking", "hlinscription", "declaration", "condition/structure")
            ? Optional.of(new SymmetricReader(pages, OwnData.isOn(net), sketch))
            : Optional.empty();
  }

  void read() {
    OwnData.all(net, "parameter")
        .forEach(
            part -> sketch.addParameter(part, part.required("name"), part.attribute("formula")));
    all("place", "transition").forEach(this::node);
    for (Xml part : all("referencePlace", "referenceTransition")) {
      String id = part.required("id");
      if (references.put(id, part.required("ref")) != null || sketch.find(id).isPresent()) {
        throw part.fault("the id " + Names.quote(id) + " is used twice", "Change one of them.");
      }
    }
    all("arc").forEach(this::arc);
    arcs.finish();
    mined.finish();
    places.addAll(Names.all(sketch.net().getPlaces()));
    checks.forEach(Runnable::run);
  }

  private static Stream<Xml> withPages(Xml outer) {
    return Stream.concat(
        Stream.of(outer), outer.children("page").stream().flatMap(PnmlNet::withPages));
  }

  private List<Xml> all(String... names) {
    return pages.stream().flatMap(page -> page.children(names).stream()).toList();
  }

  private void node(Xml part) {
    String id = part.required("id");
    String name = PnmlLabels.text(part, "name").orElse(id);
    Node node =
        part.name().equals("place")
            ? place(part, sketch.addPlace(part, id, name))
            : transition(part, sketch.addTransition(part, id, name));
    // Each page has coordinates of its own, so several cannot share one diagram.
    part.child("graphics", "position")
        .filter(any -> pages.size() <= 2)
        .flatMap(position -> sketch.point(position, 0))
        .ifPresent(node::setPosition);
  }

  private Place place(Xml part, Place place) {
    if (!part.has("hlinitialMarking")) {
      count(part, "initialMarking").ifPresent(place::setTokens);
    }
    count(part, "capacity").ifPresent(place::setCapacity);
    if ("0".equals(place.getCapacity())) {
      place.setCapacity(null);
      sketch.warn(sketch.net(), "a capacity of 0 is read as no limit, as in PIPE", "");
    }
    colours.ifPresent(reader -> reader.read(part, place));
    readOwnData(part, place, "hlinitialMarking", place::getTokens, place::getCapacity);
    mined.noteMarks(part);
    return place;
  }

  private Transition transition(Xml part, Transition transition) {
    if (part.has("timed") || part.has("rate")) {
      timing(part, transition);
    }
    colours.ifPresent(reader -> reader.read(part, transition));
    readOwnData(
        part,
        transition,
        "condition",
        transition::getGuard,
        transition::getRate,
        transition::getWeight,
        () ->
            Optional.of(transition.getKind())
                .filter(kind -> kind != TransitionKind.UNTIMED)
                .map(TransitionKind::getLiteral)
                .orElse(null));
    mined.add(part, transition);
    return transition;
  }

  /** As in Storm, a timed transition has one server, and the rate of any other is its weight. */
  private static void timing(Xml part, Transition transition) {
    boolean timed = PnmlLabels.flag(part, "timed");
    Optional<String> rate = PnmlLabels.text(part, "rate");
    if (PnmlLabels.text(part, "timed").isEmpty() || timed && rate.isEmpty()) {
      throw part.fault(
          "the transition has only one of the labels 'timed' and 'rate'", "Give it both.");
    }
    if (!timed && rate.filter(text -> text.matches("[0.]+")).isPresent()) {
      throw part.fault(
          "the immediate transition has the rate 0, so its chance among others is not known",
          "Give it a positive rate as its weight.");
    }
    if (PnmlLabels.flag(part, "infiniteServer")) {
      throw part.fault(
          "the label 'infiniteServer' is ignored by Storm, and means different rates in the versions of PIPE",
          "Remove it, and give the transition its servers in Sojourn.");
    }
    transition.setKind(timed ? TransitionKind.EXPONENTIAL : TransitionKind.IMMEDIATE);
    rate.ifPresent(timed ? transition::setRate : transition::setWeight);
    count(part, "priority")
        .ifPresent(text -> transition.setPriority(NetSketch.priority(part, text)));
  }

  private void arc(Xml part) {
    NetArc arc =
        sketch.addArc(
            part,
            sketch.node(part, referent(part.required("source"))),
            sketch.node(part, referent(part.required("target"))),
            part.child("graphics")
                .map(graphics -> graphics.children("position"))
                .orElse(List.of()));
    if (!part.has("hlinscription")) {
      count(part, "inscription").ifPresent(arc::setMultiplicity);
    }
    ArcType type = ArcType.of(part);
    arc.setInhibitor(type == ArcType.INHIBITOR);
    arc.setReset(type == ArcType.RESET);
    colours.ifPresent(reader -> reader.read(part, arc));
    readOwnData(part, arc, "hlinscription", arc::getMultiplicity);
    arcs.add(part, arc, type);
  }

  /** A cycle of references ends at one of them, which is then reported as no node. */
  private String referent(String id) {
    String found = id;
    for (int hop = 0; hop < references.size() && references.containsKey(found); hop++) {
      found = references.get(found);
    }
    return found;
  }

  /** The whole number in a label. Storm writes the name of PIPE's plain colour before it. */
  private static Optional<String> count(Xml part, String label) {
    Optional<String> count =
        PnmlLabels.text(part, label).map(text -> text.replaceFirst("^(Default,\\s*|\\+)", ""));
    if (count.isPresent() && !count.get().matches("\\d+(\\.0)?") && !OwnData.isOn(part)) {
      throw part.fault(
          "the " + label + " " + Names.quote(count.get()) + " is not a whole number",
          "Write it in digits alone.");
    }
    return count;
  }

  /**
   * Sojourn's data holds the formulas behind the labels. Another editor changes only the labels,
   * which the data must then not overrule.
   *
   * @param term the label that holds the first of the fields in a symmetric net
   */
  @SafeVarargs
  private void readOwnData(Xml part, Element element, String term, Supplier<String>... fields) {
    List<String> labelled = new ArrayList<>();
    for (Supplier<String> field : fields) {
      labelled.add(field.get());
    }
    OwnData.read(part, element);
    for (int i = 0; i < fields.length; i++) {
      String read = labelled.get(i);
      String own = fields[i].get();
      if (read != null && !read.equals(own)) {
        boolean structured = i == 0 && part.has(term);
        String label = structured ? part.text(term, "text").orElse(read) : read;
        checks.add(
            () -> {
              if (!label.equals(own) && (structured || !agrees(element, own, label))) {
                throw part.fault(
                    "a label of the "
                        + part.name()
                        + " says "
                        + Names.quote(label)
                        + ", but Sojourn's data in it says "
                        + Names.quote(own),
                    "Remove the one that is out of date.");
              }
            });
      }
    }
  }

  /**
   * Whether the label is the number that Sojourn writes for the formula, which is 1 if that depends
   * on the marking. A formula with no value is left for validation to mark.
   */
  private boolean agrees(Element element, String formula, String label) {
    if (!label.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")) {
      return false;
    }
    try {
      return Double.parseDouble(label)
          == Evaluation.of(study, Optional.empty(), Progress.NONE)
              .constant(element, "label", formula, element instanceof Place ? Set.of() : places)
              .orElse(1);
    } catch (StudyException open) {
      return true;
    }
  }
}
