package org.sojourn.formats.pnml;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.io.NetExport;
import org.sojourn.core.io.StudyWriter;
import org.sojourn.formats.net.PnmlLabels;
import org.sojourn.formats.xml.XmlOut;
import org.sojourn.model.Element;
import org.sojourn.model.NamedElement;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Point;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.colour.Unfolding;

/**
 * Writes an ISO PNML place/transition or symmetric net. All else goes into data of Sojourn's own,
 * which other tools pass over.
 */
public final class PnmlWriter implements StudyWriter {
  private static final String GRAMMAR = "http://www.pnml.org/version-2009/grammar/";

  @Override
  public String title() {
    return "a PNML net (.pnml)";
  }

  @Override
  public String extension() {
    return "pnml";
  }

  @Override
  public void write(Study study, Selection selection, OutputStream out, Findings warnings)
      throws IOException {
    NetExport export = NetExport.withColours(study, selection, "a PNML file");
    boolean coloured = Unfolding.isColoured(export.net());
    PetriNet net = export.net();
    XmlOut root = new XmlOut("pnml").with("xmlns", GRAMMAR + "pnml");
    XmlOut whole =
        root.add("net")
            .with("id", "_net")
            .with("type", GRAMMAR + (coloured ? "symmetricnet" : "ptnet"))
            .label("name", "text", Names.of(net));
    if (coloured || !export.parameters().isEmpty()) {
      XmlOut data = OwnData.start(whole);
      export
          .parameters()
          .forEach(
              parameter ->
                  data.add("parameter")
                      .with("name", parameter.getName())
                      .with("formula", export.evaluation().formula(parameter)));
    }
    Optional<SymmetricWriter> colours =
        coloured ? Optional.of(new SymmetricWriter(export, whole)) : Optional.empty();
    XmlOut page = whole.add("page").with("id", "_page");
    Map<NamedElement, String> ids = NetExport.identifiers(Studies.nodes(net), Set.of());
    for (Node node : Studies.nodes(net)) {
      XmlOut part =
          page.add(node instanceof Place ? "place" : "transition")
              .with("id", ids.get(node))
              .label("name", "text", Names.of(node));
      if (node.getPosition() != null) {
        position(part.add("graphics"), node.getPosition());
      }
      colours.ifPresent(writer -> writer.write(node, part));
      if (!coloured && node instanceof Place place && !Studies.isBlank(place.getTokens())) {
        part.label(
            "initialMarking", "text", count(export, place, "number of tokens", place.getTokens()));
      }
      OwnData.write(
          node,
          part,
          field ->
              !coloured
                  && field == StudyPackage.Literals.PLACE__TOKENS
                  && isPlain(((Place) node).getTokens()));
    }
    for (int number = 0; number < net.getArcs().size(); number++) {
      NetArc arc = net.getArcs().get(number);
      arc(
          export,
          colours,
          arc,
          page.add("arc")
              .with("id", "_arc" + number)
              .with("source", ids.get(arc.getSource()))
              .with("target", ids.get(arc.getTarget())));
    }
    root.write(out, export.scenarioNote());
    export.report(warnings);
    warnOfExtensions(export, warnings);
  }

  private static void arc(
      NetExport export, Optional<SymmetricWriter> colours, NetArc arc, XmlOut part) {
    colours.ifPresent(writer -> writer.write(arc, part));
    if (colours.isEmpty() && !Studies.isBlank(arc.getMultiplicity())) {
      part.label("inscription", "text", count(export, arc, "multiplicity", arc.getMultiplicity()));
    }
    if (!arc.getBends().isEmpty()) {
      XmlOut graphics = part.add("graphics");
      arc.getBends().forEach(bend -> position(graphics, bend));
    }
    if (arc.isInhibitor()) {
      part.add("type").with("value", "inhibitor");
    }
    if (arc.isReset()) {
      part.label("arctype", "text", "reset");
    }
    OwnData.write(
        arc,
        part,
        field ->
            field == StudyPackage.Literals.NET_ARC__INHIBITOR
                || field == StudyPackage.Literals.NET_ARC__RESET
                || colours.isEmpty()
                    && field == StudyPackage.Literals.NET_ARC__MULTIPLICITY
                    && isPlain(arc.getMultiplicity()));
  }

  private static boolean isPlain(String formula) {
    return formula.matches("\\d+");
  }

  /**
   * A number for other tools: 1 for a formula that has none, as it depends on the marking or on an
   * open parameter.
   */
  private static String count(NetExport export, Element owner, String role, String text) {
    Formula reduced = export.print(owner, role, text, export::isOpen, formula -> formula);
    export.lose(
        !(reduced instanceof Formula.Literal),
        "a number for the "
            + role
            + " of "
            + Names.describe(owner)
            + ", so other tools will see 1");
    return reduced instanceof Formula.Literal literal
        ? new BigDecimal(literal.text()).toPlainString()
        : "1";
  }

  private static void position(XmlOut graphics, Point point) {
    graphics
        .add("position")
        .with("x", XmlOut.decimal(point.getX() / PnmlLabels.SCALE))
        .with("y", XmlOut.decimal(point.getY() / PnmlLabels.SCALE));
  }

  private static void warnOfExtensions(NetExport export, Findings warnings) {
    PetriNet net = export.net();
    Map<String, Boolean> parts =
        new TreeMap<>(
            Map.of(
                "parameters",
                !export.parameters().isEmpty(),
                "timing and probabilities",
                net.getTransitions().stream()
                    .anyMatch(transition -> transition.getKind() != TransitionKind.UNTIMED),
                "priorities",
                net.getTransitions().stream().map(Transition::getPriority).distinct().count() > 1,
                "guards",
                !Unfolding.isColoured(net)
                    && net.getTransitions().stream()
                        .anyMatch(transition -> !Studies.isBlank(transition.getGuard())),
                "capacities",
                net.getPlaces().stream().anyMatch(place -> !Studies.isBlank(place.getCapacity())),
                "inhibitor arcs",
                net.getArcs().stream().anyMatch(NetArc::isInhibitor),
                "reset arcs",
                net.getArcs().stream().anyMatch(NetArc::isReset)));
    parts.values().removeIf(present -> !present);
    if (!parts.isEmpty()) {
      warnings.accept(
          Finding.warningAt(
              0,
              "ISO PNML has no "
                  + String.join(", ", parts.keySet())
                  + "; Sojourn reads them back, but other tools may lose or misread them",
              ""));
    }
  }
}
