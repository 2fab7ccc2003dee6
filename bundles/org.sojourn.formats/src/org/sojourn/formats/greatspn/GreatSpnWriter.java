package org.sojourn.formats.greatspn;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.evaluation.Timing;
import org.sojourn.core.io.NetExport;
import org.sojourn.core.io.StudyWriter;
import org.sojourn.formats.net.BusyServers;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.net.ResetArcs;
import org.sojourn.formats.xml.XmlOut;
import org.sojourn.math.law.Deterministic;
import org.sojourn.model.Element;
import org.sojourn.model.NamedElement;
import org.sojourn.model.NetArc;
import org.sojourn.model.Parameter;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Point;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/**
 * Writes a net as a GreatSPN project, with its parameters as constants, or as templates if they
 * have no value.
 */
public final class GreatSpnWriter implements StudyWriter {
  @Override
  public String title() {
    return "a GreatSPN project (.pnpro)";
  }

  @Override
  public String extension() {
    return "pnpro";
  }

  @Override
  public void write(Study study, Selection selection, OutputStream out, Findings warnings)
      throws IOException {
    NetExport export = new NetExport(study, selection, "a GreatSPN project");
    new Writing(export).root().write(out, export.scenarioNote());
    export.report(warnings);
  }

  private static final class Writing {
    private final NetExport export;
    private final PetriNet net;
    private final ResetArcs resets;
    private final GreatSpnScope scope;
    private final int leastPriority;

    Writing(NetExport export) {
      this.export = export;
      net = export.net();
      resets = new ResetArcs(net);
      scope = new GreatSpnScope(export);
      leastPriority =
          net.getTransitions().stream()
              .filter(transition -> transition.getKind() != TransitionKind.EXPONENTIAL)
              .mapToInt(Transition::getPriority)
              .min()
              .orElse(1);
    }

    XmlOut root() {
      String name = NetExport.identifiers(List.of(net), Set.of()).get(net);
      XmlOut root = new XmlOut("project").with("name", name).with("version", "121");
      XmlOut page = root.add("gspn").with("name", name);
      XmlOut nodes = page.add("nodes");
      export.parameters().forEach(parameter -> parameter(nodes, parameter));
      net.getPlaces()
          .forEach(
              place ->
                  at(named(nodes, "place", place), export.position(place), 1, 1)
                      .with("marking", scope.count(place, "number of tokens", place.getTokens())));
      net.getTransitions()
          .forEach(transition -> transition(named(nodes, "transition", transition), transition));
      XmlOut edges = page.add("edges");
      for (NetArc arc : resets.arcs()) {
        XmlOut edge =
            edges
                .add("arc")
                .with("head", scope.id(arc.getTarget()))
                .with("tail", scope.id(arc.getSource()))
                .with(
                    "kind",
                    arc.isInhibitor()
                        ? "INHIBITOR"
                        : arc.getSource() instanceof Place ? "INPUT" : "OUTPUT")
                .with("mult", scope.count(arc, "multiplicity", resets.multiplicity(arc)));
        arc.getBends().forEach(bend -> at(edge.add("point"), bend, 0, 0));
      }
      noteLosses();
      return root;
    }

    private void noteLosses() {
      export.loseDescriptions();
      export.loseZeroWeights();
      export.lose(
          scope.filledIn(),
          "formulas for parameters, tokens and multiplicities, whose values are filled in");
      export.lose(
          net.getArcs().stream()
              .filter(arc -> export.dependsOnMarking(arc, arc.getMultiplicity()))
              .toList(),
          "multiplicities that depend on the marking for any solver but MC4CSLTA, as the others take 1");
      export.lose(
          resets.all(),
          "reset arcs, which are now inputs that take all tokens, as only the solver MC4CSLTA reads them");
      List<Transition> general =
          net.getTransitions().stream()
              .filter(transition -> transition.getKind() == TransitionKind.GENERAL)
              .toList();
      export.lose(
          general.stream().map(Transition::getPriority).distinct().count() > 1
              || general.stream().anyMatch(transition -> !Studies.isBlank(transition.getWeight())),
          "the priorities and weights of general transitions, which only Sojourn reads back");
      export.lose(
          transition -> transition.getKind() == TransitionKind.GENERAL && transition.isResumes(),
          "clocks that resume, which now start anew");
      export.lose(
          Stream.<NamedElement>concat(Studies.nodes(net).stream(), export.parameters().stream())
              .filter(element -> !scope.id(element).equals(element.getName()))
              .toList(),
          "names that are reserved or no plain words, which only Sojourn reads back");
      export.lose(
          net.getPlaces().stream().filter(place -> !Studies.isBlank(place.getCapacity())).toList(),
          "capacities, which are now guards to the same effect");
      export.lose(
          transition ->
              transition.getKind() == TransitionKind.UNTIMED
                  || transition.getKind() == TransitionKind.PROBABILISTIC,
          "untimed and probabilistic transitions, which are now immediate");
    }

    private XmlOut named(XmlOut nodes, String kind, NamedElement element) {
      return nodes
          .add(kind)
          .with("name", scope.id(element))
          .with(
              NetSketch.OWN_NAME,
              scope.id(element).equals(element.getName()) ? null : element.getName());
    }

    private void parameter(XmlOut nodes, Parameter parameter) {
      String formula = export.evaluation().formula(parameter);
      XmlOut part =
          named(nodes, Studies.isBlank(formula) ? "template" : "constant", parameter)
              .with("x", "1")
              .with("y", String.valueOf(1 + export.parameters().indexOf(parameter)));
      part.with(
              Studies.isBlank(formula) ? "type" : "consttype",
              scope.isWhole(parameter) ? "INTEGER" : "REAL")
          .with(
              "value",
              Studies.isBlank(formula) ? null : scope.value(parameter, "formula", formula));
    }

    private void transition(XmlOut part, Transition transition) {
      TransitionKind kind = transition.getKind();
      boolean timed = kind == TransitionKind.EXPONENTIAL || kind == TransitionKind.GENERAL;
      at(
              part,
              export.position(transition),
              timed ? GreatSpnReader.HALF_TIMED : GreatSpnReader.HALF_IMMEDIATE,
              1)
          .with("guard", guard(transition));
      if (kind == TransitionKind.EXPONENTIAL) {
        race(part.with("type", "EXP"), transition);
      } else {
        part.with("type", timed ? "GEN" : "IMM")
            .with(
                "priority",
                String.valueOf(transition.getPriority() + Math.max(0, 1 - leastPriority)))
            .with("delay", timed ? delay(transition) : null)
            .with(
                "weight",
                kind == TransitionKind.PROBABILISTIC
                    ? number(transition, "probability", transition.getProbability())
                    : kind == TransitionKind.UNTIMED
                        ? null
                        : number(transition, "weight", transition.getWeight()));
      }
    }

    /** Where GreatSPN would not count the servers, the rate does. */
    private void race(XmlOut part, Transition transition) {
      String rate = transition.getRate();
      String servers =
          Studies.isBlank(transition.getServers()) ? "1" : transition.getServers().strip();
      boolean counted =
          scope.takesServers(transition)
              && servers.matches("infinite|\\d+")
              && resets.all().stream().noneMatch(arc -> arc.getTarget() == transition);
      List<String> limits = BusyServers.limits(export, transition);
      if (!counted && !limits.isEmpty()) {
        rate =
            "("
                + rate
                + ") * "
                + (limits.size() == 1 ? limits.get(0) : "min(" + String.join(", ", limits) + ")");
      }
      part.with("delay", scope.number(transition, "rate", rate))
          .with(
              "nservers",
              counted && !limits.isEmpty() ? servers.replace("infinite", "Infinite") : "1");
    }

    private String delay(Transition transition) {
      Timing timing = export.evaluation().timing(transition, "delay", transition.getDelay());
      Optional<String> density = timing.law().flatMap(Densities::of);
      if (density.isPresent()) {
        return density.get();
      }
      if (Double.isInfinite(timing.mean())) {
        throw new StudyException(
            transition,
            "its law cannot be written for GreatSPN, and has no finite mean to stand in for it",
            "Write it as .pnml instead.");
      }
      export.lose(
          true,
          "the law of "
              + Names.describe(transition)
              + ", which is now a fixed delay of the same mean");
      return Densities.of(new Deterministic(timing.mean())).orElseThrow();
    }

    /** The guard, and that each place with a capacity has room after the firing. */
    private String guard(Transition transition) {
      List<String> conditions =
          new ArrayList<>(
              Stream.ofNullable(transition.getGuard())
                  .filter(text -> !text.isBlank())
                  .map(text -> scope.truth(transition, "guard", text))
                  .toList());
      for (NetArc arc : net.getArcs()) {
        if (arc.getSource() == transition
            && arc.getTarget() instanceof Place place
            && !Studies.isBlank(place.getCapacity())) {
          String taken =
              net.getArcs().stream()
                  .filter(
                      back ->
                          back.getSource() == place
                              && back.getTarget() == transition
                              && !back.isInhibitor()
                              && !back.isReset())
                  .map(back -> " - " + tokens(back))
                  .collect(Collectors.joining());
          conditions.add(
              (resets.empties(transition, place)
                      ? tokens(arc)
                      : "#" + scope.id(place) + " + " + tokens(arc) + taken)
                  + " <= "
                  + number(place, "capacity", place.getCapacity()));
        }
      }
      return conditions.size() == 1
          ? conditions.get(0)
          : conditions.stream()
              .map(condition -> "(" + condition + ")")
              .collect(Collectors.joining(" && "));
    }

    private String tokens(NetArc arc) {
      return Studies.isBlank(arc.getMultiplicity())
          ? "1"
          : "(" + number(arc, "multiplicity", arc.getMultiplicity()) + ")";
    }

    private String number(Element owner, String role, String text) {
      return Studies.isBlank(text) ? null : scope.number(owner, role, text);
    }

    private static XmlOut at(XmlOut element, Point centre, double left, double up) {
      return element
          .with("x", XmlOut.decimal(centre.getX() / GreatSpnReader.SCALE - left))
          .with("y", XmlOut.decimal(centre.getY() / GreatSpnReader.SCALE - up));
    }
  }
}
