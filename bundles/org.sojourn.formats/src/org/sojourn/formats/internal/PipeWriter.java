package org.sojourn.formats.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.formula.Operator;
import org.sojourn.core.io.NetExport;
import org.sojourn.core.io.StudyWriter;
import org.sojourn.math.Digits;
import org.sojourn.model.Element;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Parameter;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Point;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** Writes a net in the dialect of PIPE 4, which version 5 reads too. */
public final class PipeWriter implements StudyWriter {
  private static final String COLOUR = "Default";

  @Override
  public String title() {
    return "a PIPE net (.xml)";
  }

  @Override
  public String extension() {
    return "xml";
  }

  @Override
  public void write(Study study, Selection selection, OutputStream out, Findings warnings)
      throws IOException {
    NetExport export = new NetExport(study, selection, "a PIPE file");
    new Writing(export).root().write(out);
    export.report(warnings);
  }

  /** PIPE reads neither an exponent nor a unary minus, and has arithmetic only. */
  private static final class Printer extends FormulaPrinter {
    private final Map<String, String> ids;

    Printer(Map<String, String> ids) {
      this.ids = ids;
    }

    @Override
    protected String literal(double value) {
      return new BigDecimal(Digits.exact(value)).toPlainString();
    }

    @Override
    protected String name(String name) {
      return "#(" + ids.get(name) + ")";
    }

    @Override
    protected String negation(String operand) {
      return "0 - " + operand;
    }

    @Override
    protected String asNumber(String condition) {
      throw lacks("conditions");
    }

    @Override
    protected String operation(String left, Operator operator, String right) {
      if (operator == Operator.POWER) {
        throw lacks("powers");
      }
      return super.operation(left, operator, right);
    }

    @Override
    protected String call(Formula.Call call) {
      String function = call.function().toLowerCase(Locale.ROOT);
      if (!List.of("ceil", "floor").contains(function)) {
        throw lacks(function);
      }
      return function + "(" + arguments(call).get(0) + ")";
    }

    private static FormulaException lacks(String what) {
      return new FormulaException(
          "PIPE has no " + what + " in formulas", "Write it as .pnpro or .pnml instead.");
    }
  }

  private static final class Writing {
    private final NetExport export;
    private final PetriNet net;
    private final Map<Node, String> ids = new HashMap<>();
    private final Printer printer;
    private final Set<Parameter> rates = new LinkedHashSet<>();
    private final int leastPriority;

    Writing(NetExport export) {
      this.export = export;
      net = export.net();
      boolean plain =
          Names.all(Studies.nodes(net)).stream()
                  .filter(name -> name.matches("[^,()\\s]([^,()]*[^,()\\s])?"))
                  .distinct()
                  .count()
              == Studies.nodes(net).size();
      NetExport.identifiers(Studies.nodes(net), Set.of())
          .forEach((node, word) -> ids.put((Node) node, plain ? node.getName() : word));
      printer =
          new Printer(
              net.getPlaces().stream()
                  .collect(Collectors.toMap(Names::of, ids::get, (first, again) -> first)));
      leastPriority =
          net.getTransitions().stream()
              .filter(transition -> !isTimed(transition))
              .mapToInt(Transition::getPriority)
              .min()
              .orElse(1);
    }

    XmlOut root() {
      XmlOut root = new XmlOut("pnml");
      XmlOut whole =
          root.add("net")
              .with("id", Studies.isBlank(net.getName()) ? "net" : net.getName())
              .with("type", "P/T net");
      whole
          .add("token")
          .with("id", COLOUR)
          .with("enabled", "true")
          .with("red", "0")
          .with("green", "0")
          .with("blue", "0");
      net.getTransitions().forEach(transition -> parameter(transition).ifPresent(rates::add));
      rates.forEach(
          rate ->
              whole
                  .add("definition")
                  .with("name", rate.getName())
                  .with("id", rate.getName())
                  .with("type", "real")
                  .with("defType", "real")
                  .with("expression", printer.literal(export.evaluation().value(rate)))
                  .with("positionX", "10")
                  .with("positionY", String.valueOf(10 + 30 * List.copyOf(rates).indexOf(rate))));
      net.getPlaces()
          .forEach(
              place ->
                  node(whole, "place", place)
                      .label(
                          "initialMarking",
                          "value",
                          COLOUR + "," + formula(place, "number of tokens", place.getTokens(), "0"))
                      .label(
                          "capacity",
                          "value",
                          formula(place, "capacity", place.getCapacity(), "0")));
      net.getTransitions()
          .forEach(transition -> transition(node(whole, "transition", transition), transition));
      net.getArcs().forEach(arc -> arc(whole.add("arc"), arc));
      noteLosses();
      return root;
    }

    private XmlOut node(XmlOut whole, String kind, Node node) {
      XmlOut part = whole.add(kind).with("id", ids.get(node));
      at(part.add("graphics", "position"), export.position(node), PipeNet.TO_CENTRE);
      return part.label("name", "value", Names.of(node));
    }

    private void transition(XmlOut part, Transition transition) {
      String rate =
          switch (transition.getKind()) {
            case EXPONENTIAL -> formula(transition, "rate", transition.getRate(), null);
            case IMMEDIATE -> formula(transition, "weight", transition.getWeight(), "1");
            case PROBABILISTIC ->
                formula(transition, "probability", transition.getProbability(), null);
            case GENERAL ->
                printer.literal(
                    1
                        / Math.max(
                            1e-12,
                            export
                                .evaluation()
                                .timing(transition, "delay", transition.getDelay())
                                .mean()));
            case UNTIMED -> "1";
          };
      part.label("orientation", "value", "0")
          .label("rate", "value", rate)
          .label("timed", "value", String.valueOf(isTimed(transition)))
          .label("infiniteServer", "value", String.valueOf(hasServers(transition)))
          .label(
              "priority",
              "value",
              String.valueOf(
                  isTimed(transition)
                      ? 1
                      : transition.getPriority() + Math.max(0, 1 - leastPriority)));
      parameter(transition)
          .ifPresent(parameter -> part.label("parameter", "value", parameter.getName()));
    }

    private void arc(XmlOut part, NetArc arc) {
      part.with(
              "id",
              ids.get(arc.getSource())
                  + (arc.isInhibitor() ? " inhibits " : " to ")
                  + ids.get(arc.getTarget()))
          .with("source", ids.get(arc.getSource()))
          .with("target", ids.get(arc.getTarget()))
          .label(
              "inscription",
              "value",
              COLOUR + "," + formula(arc, "multiplicity", arc.getMultiplicity(), "1"));
      List<Point> path =
          Stream.of(
                  List.of(export.position(arc.getSource())),
                  arc.getBends(),
                  List.of(export.position(arc.getTarget())))
              .flatMap(List::stream)
              .toList();
      IntStream.range(0, path.size())
          .forEach(
              i ->
                  at(part.add("arcpath").with("id", "%03d".formatted(i)), path.get(i), 0)
                      .with("curvePoint", "false"));
      part.add("type").with("value", arc.isInhibitor() ? "inhibitor" : "normal");
    }

    private static XmlOut at(XmlOut element, Point point, double shift) {
      return element
          .with("x", XmlOut.decimal(point.getX() / PnmlReader.SCALE - shift))
          .with("y", XmlOut.decimal(point.getY() / PnmlReader.SCALE - shift));
    }

    /** The parameter that is the whole of a transition's rate. */
    private Optional<Parameter> parameter(Transition transition) {
      return export.parameters().stream()
          .filter(
              parameter ->
                  transition.getKind() == TransitionKind.EXPONENTIAL
                      && FormulaText.spell(Names.of(parameter)).equals(transition.getRate())
                      && Studies.named(net.getPlaces(), Names.of(parameter)).isEmpty())
          .findFirst();
    }

    private String formula(Element owner, String role, String text, String absent) {
      return Studies.isBlank(text) && absent != null
          ? absent
          : export.print(owner, role, text, name -> false, printer::number);
    }

    private static boolean isTimed(Transition transition) {
      return transition.getKind() == TransitionKind.EXPONENTIAL
          || transition.getKind() == TransitionKind.GENERAL;
    }

    private boolean hasServers(Transition transition) {
      return transition.getKind() == TransitionKind.EXPONENTIAL
          && ("infinite".equals(transition.getServers())
              || !formula(transition, "number of servers", transition.getServers(), "1")
                  .equals("1"));
    }

    private void noteLosses() {
      export.loseDescriptions();
      export.lose(
          export.parameters().stream().filter(parameter -> !rates.contains(parameter)).toList(),
          "parameters other than whole rates, whose values are filled in");
      export.lose(
          transition -> !Studies.isBlank(transition.getGuard()),
          "guards, without which the net behaves differently");
      export.lose(
          transition -> hasServers(transition) && !"infinite".equals(transition.getServers()),
          "a finite number of servers, which is now infinite");
      export.lose(
          transition -> transition.getKind() == TransitionKind.GENERAL,
          "general delays, which are now exponential with the same mean");
      export.lose(
          transition -> !isTimed(transition) && transition.getKind() != TransitionKind.IMMEDIATE,
          "untimed and probabilistic transitions, which are now immediate");
      export.lose(
          net.getArcs().stream()
              .filter(
                  arc ->
                      arc.isInhibitor()
                          && !formula(arc, "multiplicity", arc.getMultiplicity(), "1").equals("1"))
              .toList(),
          "the weights of inhibitor arcs for version 5 of PIPE, which ignores them");
    }
  }
}
