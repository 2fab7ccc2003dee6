package org.sojourn.formats.pipe;

import java.io.IOException;
import java.io.OutputStream;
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
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.io.NetExport;
import org.sojourn.core.io.StudyWriter;
import org.sojourn.formats.net.BusyServers;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.net.PnmlLabels;
import org.sojourn.formats.net.ResetArcs;
import org.sojourn.formats.xml.XmlOut;
import org.sojourn.model.Element;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Parameter;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Point;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/**
 * Writes a net in the dialect of PIPE 4, which version 5 reads too. It uses only what means the
 * same in both, and so no infinite servers.
 */
public final class PipeWriter implements StudyWriter {
  private static final String COLOUR = "Default";

  /** Each further limit to the busy servers makes their formula three times as long. */
  private static final int MOST_LIMITS = 6;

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
    new Writing(export).root().write(out, export.scenarioNote());
    export.report(warnings);
  }

  /** A formula that is malformed is reported when it is printed. */
  private static Stream<String> names(String formula) {
    try {
      return Formula.parse(formula).names();
    } catch (FormulaException malformed) {
      return Stream.empty();
    }
  }

  private static final class Writing {
    private final NetExport export;
    private final PetriNet net;
    private final ResetArcs resets;
    private final Map<Node, String> ids = new HashMap<>();
    private final PipeFormulas printer;
    private final Set<Parameter> rates = new LinkedHashSet<>();
    private final Set<Node> renamed = new LinkedHashSet<>();
    private final int leastPriority;

    Writing(NetExport export) {
      this.export = export;
      net = export.net();
      resets = new ResetArcs(net);
      boolean plain =
          Names.all(Studies.nodes(net)).stream()
                  .filter(name -> name.matches("[^,()\\s]([^,()]*[^,()\\s])?"))
                  .distinct()
                  .count()
              == Studies.nodes(net).size();
      NetExport.identifiers(Studies.nodes(net), Set.of())
          .forEach((node, word) -> ids.put((Node) node, plain ? node.getName() : word));
      renameCountedPlaces();
      Map<String, String> places = new HashMap<>();
      net.getPlaces().forEach(place -> places.putIfAbsent(Names.of(place), ids.get(place)));
      printer = new PipeFormulas(places::get);
      leastPriority =
          net.getTransitions().stream()
              .filter(transition -> !isTimed(transition))
              .mapToInt(Transition::getPriority)
              .min()
              .orElse(1);
    }

    /**
     * In a formula, version 4 knows a place by its name without case and spaces, and version 5 by
     * an id of letters and digits. So a place that is counted gets one such word for both.
     */
    private void renameCountedPlaces() {
      Set<String> counted =
          Stream.concat(
                  net.getArcs().stream().map(resets::multiplicity),
                  net.getTransitions().stream()
                      .flatMap(
                          transition ->
                              Stream.concat(
                                  Stream.of(transition.getRate(), transition.getWeight()),
                                  BusyServers.limits(export, transition).stream())))
              .filter(text -> !Studies.isBlank(text))
              .flatMap(PipeWriter::names)
              .collect(Collectors.toSet());
      Map<String, Long> uses =
          ids.keySet().stream()
              .flatMap(node -> Stream.of(key(Names.of(node)), key(ids.get(node))).distinct())
              .collect(Collectors.groupingBy(key -> key, HashMap::new, Collectors.counting()));
      for (Node place : net.getPlaces()) {
        String name = Names.of(place);
        if (!(name.matches("[A-Za-z][A-Za-z0-9]*")
                && name.equals(ids.get(place))
                && uses.get(key(name)) == 1)
            && counted.contains(name)) {
          String stem = NetExport.identifiers(List.of(place), Set.of()).get(place).replace("_", "");
          String word = stem;
          for (int count = 2;
              uses.getOrDefault(key(word), 0L) > (key(word).equals(key(name)) ? 1 : 0);
              count++) {
            word = stem + count;
          }
          uses.put(key(word), 2L);
          ids.put(place, word);
          renamed.add(place);
        }
      }
    }

    private static String key(String name) {
      return name.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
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
      // PIPE 4.3 would take a token over an arc of weight 0.
      resets.arcs().stream()
          .filter(arc -> !BusyServers.movesNothing(export, arc))
          .forEach(arc -> arc(whole.add("arc"), arc));
      noteLosses();
      return root;
    }

    private XmlOut node(XmlOut whole, String kind, Node node) {
      XmlOut part = whole.add(kind).with("id", ids.get(node));
      at(part.add("graphics", "position"), export.position(node), PipeNet.TO_CENTRE);
      return renamed.contains(node)
          ? part.with(NetSketch.OWN_NAME, Names.of(node)).label("name", "value", ids.get(node))
          : part.label("name", "value", Names.of(node));
    }

    private double meanDelay(Transition transition) {
      double mean = export.evaluation().timing(transition, "delay", transition.getDelay()).mean();
      if (Double.isInfinite(mean)) {
        throw new StudyException(
            transition,
            "PIPE has only exponential delays, and its own has no finite mean to give one",
            "Write it as .pnml instead.");
      }
      return mean;
    }

    private void transition(XmlOut part, Transition transition) {
      String rate =
          switch (transition.getKind()) {
            case EXPONENTIAL -> rate(transition);
            case IMMEDIATE -> formula(transition, "weight", transition.getWeight(), "1");
            case PROBABILISTIC ->
                formula(transition, "probability", transition.getProbability(), null);
            case GENERAL -> printer.literal(1 / Math.max(1e-12, meanDelay(transition)));
            case UNTIMED -> "1";
          };
      part.label("orientation", "value", "0")
          .label("rate", "value", rate)
          .label("timed", "value", String.valueOf(isTimed(transition)))
          .label("infiniteServer", "value", "false")
          .label(
              "priority",
              "value",
              String.valueOf(
                  isTimed(transition)
                      ? 1
                      : transition.getPriority() + Math.max(0, 1 - leastPriority)));
      parameter(transition)
          .ifPresent(
              parameter ->
                  part.label("parameter", "value", parameter.getName())
                      .add("toolspecific")
                      .with("tool", "PIPE")
                      .with("version", "5")
                      .with("rateDefinition", parameter.getName()));
    }

    /** The rate of all busy servers together. */
    private String rate(Transition transition) {
      String rate = formula(transition, "rate", transition.getRate(), null);
      List<String> limits = BusyServers.limits(export, transition);
      if (limits.size() > MOST_LIMITS) {
        throw new StudyException(
            transition,
            "it has several servers and too many inputs for PIPE's arithmetic to count the busy ones",
            "Write it as .pnpro or .pnml instead.");
      }
      return limits.stream()
          .map(limit -> formula(transition, "number of servers", limit, null))
          .reduce((least, next) -> PipeFormulas.lesser(next, least))
          .map(busy -> (rate.matches("[\\d.]+") ? rate : "(" + rate + ")") + "*" + busy)
          .orElse(rate);
    }

    private void arc(XmlOut part, NetArc arc) {
      part.with(
              "id",
              ids.get(arc.getSource())
                  + (arc.isInhibitor() ? " inhibits " : " to ")
                  + ids.get(arc.getTarget()))
          .with("source", ids.get(arc.getSource()))
          .with("target", ids.get(arc.getTarget()))
          .label("inscription", "value", COLOUR + "," + weight(arc));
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

    private String weight(NetArc arc) {
      String tokens = resets.multiplicity(arc);
      if (arc.isReset() && !tokens.equals(FormulaText.spell(Names.of(arc.getSource())))) {
        throw new StudyException(
            arc,
            "PIPE has no reset arcs, and cannot say one beside an input from the same place",
            "Write it as .pnpro or .pnml instead.");
      }
      return formula(arc, "multiplicity", tokens, "1");
    }

    private static XmlOut at(XmlOut element, Point point, double shift) {
      return element
          .with("x", XmlOut.decimal(point.getX() / PnmlLabels.SCALE - shift))
          .with("y", XmlOut.decimal(point.getY() / PnmlLabels.SCALE - shift));
    }

    /** The parameter that is the whole of a transition's rate. */
    private Optional<Parameter> parameter(Transition transition) {
      return export.parameters().stream()
          .filter(
              parameter ->
                  transition.getKind() == TransitionKind.EXPONENTIAL
                      && FormulaText.spell(Names.of(parameter)).equals(transition.getRate())
                      && BusyServers.limits(export, transition).isEmpty()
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

    private void noteLosses() {
      export.loseDescriptions();
      export.loseZeroWeights();
      export.lose(
          resets.all(),
          "reset arcs, which are now inputs that take all tokens, so that PIPE needs a token there and the net may behave differently");
      export.lose(
          export.parameters().stream().filter(parameter -> !rates.contains(parameter)).toList(),
          "parameters other than whole rates, whose values are filled in");
      export.lose(
          transition -> !Studies.isBlank(transition.getGuard()),
          "guards, without which the net behaves differently");
      export.lose(
          renamed, "names in formulas that are no plain words, which only Sojourn reads back");
      export.lose(
          net.getArcs().stream()
              .filter(
                  arc ->
                      arc.getTarget() instanceof Transition
                          && export.dependsOnMarking(arc, arc.getMultiplicity()))
              .toList(),
          "inputs whose multiplicity may come out as 0, as PIPE then still needs a token");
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
          "the weights of inhibitor arcs, which PIPE takes for 1, so that the net behaves differently");
    }
  }
}
