package org.sojourn.core.io;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.core.Extensions;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.MathFunction;
import org.sojourn.core.formula.Scope;
import org.sojourn.core.spi.NetUnfolder;
import org.sojourn.math.Digits;
import org.sojourn.model.Element;
import org.sojourn.model.NamedElement;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Parameter;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Point;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;
import org.sojourn.model.TimeUnit;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;
import org.sojourn.model.Variable;

/**
 * One net in one scenario, on its way into another tool's format. It gathers what is lost, for one
 * warning.
 */
public final class NetExport {
  private static final int GRID = 120;
  private static final Extensions<NetUnfolder> UNFOLDERS =
      new Extensions<>("formats", "unfolder", NetUnfolder.class);

  private final Map<Node, Integer> spots = new HashMap<>();
  private final Study study;
  private final PetriNet net;
  private final Evaluation evaluation;
  private final String format;
  private final Set<String> losses = new LinkedHashSet<>();

  /**
   * The format is named as in "a PIPE file". Throws if the selection is not one net in one
   * scenario. A coloured net is unfolded.
   */
  public NetExport(Study study, Selection selection, String format) {
    this(study, selection, format, true);
  }

  /** The same for a format that has colours. */
  public static NetExport withColours(Study study, Selection selection, String format) {
    return new NetExport(study, selection, format, false);
  }

  private NetExport(Study study, Selection selection, String format, boolean unfolded) {
    this.study = study;
    this.format = format;
    if (!(selection.onlyModel(study) instanceof PetriNet picked)) {
      throw new StudyException(
          selection.onlyModel(study),
          format + " holds a net, not a " + Names.kind(selection.onlyModel(study).eClass()),
          Studies.isGraph(selection.onlyModel(study))
              ? "Save it as .sojourn or .csv."
              : "Save it as .sojourn.");
    }

    evaluation = selection.onlyEvaluation(study, format);
    for (NetArc arc : picked.getArcs()) {
      if (arc.getSource() == null
          || arc.getTarget() == null
          || arc.getSource().eClass() == arc.getTarget().eClass()) {
        throw new StudyException(
            arc, "it does not join a place and a transition", "Reconnect or delete it.");
      }
    }
    net = unfolded ? unfold(picked) : picked;
    lose(net != picked, "colours, so the net is unfolded");
    lose(
        study.getParameters().stream()
            .anyMatch(parameter -> !Studies.isBlank(parameter.getDistribution())),
        "the distributions of parameters");
    lose(study.getScenarios().size() > 1, "other scenarios");
    lose(!study.getMeasures().isEmpty(), "measures");
    lose(!study.getDecisions().isEmpty(), "decisions");
    lose(!study.getRuns().isEmpty(), "saved runs");
    lose(study.getModels().size() > 1, "other models");
    lose(!picked.getRewards().isEmpty(), "rewards");
    lose(!picked.getNotes().isEmpty(), "notes and frames");
    lose(picked.getOutcome() != null, "the outcome");
    lose(study.getTimeUnit() != TimeUnit.UNSPECIFIED, "the unit of time");
  }

  private PetriNet unfold(PetriNet coloured) {
    return UNFOLDERS.all().stream()
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException("the bundle org.sojourn.petri is not installed"))
        .unfold(evaluation, coloured);
  }

  /** The net. */
  public PetriNet net() {
    return net;
  }

  /** The scenario. */
  public Evaluation evaluation() {
    return evaluation;
  }

  /** The parameters of the study. */
  public List<Parameter> parameters() {
    return study.getParameters();
  }

  /** Whether the name is that of a parameter with no formula. */
  public boolean isOpen(String name) {
    return Studies.named(parameters(), name)
        .filter(parameter -> Studies.isBlank(evaluation.formula(parameter)))
        .isPresent();
  }

  /** If the study has scenarios, one line for a comment in the file that says which it holds. */
  public Optional<String> scenarioNote() {
    return evaluation
        .scenario()
        .map(
            scenario ->
                "Scenario: " + Names.of(scenario).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
  }

  /** Notes something that the format cannot hold, if the study has it. */
  public void lose(boolean present, String what) {
    if (present) {
      losses.add(what);
    }
  }

  /** Notes the same of some elements, which are named. */
  public void lose(Collection<? extends Element> elements, String what) {
    lose(!elements.isEmpty(), what + " (" + Names.list(Names.all(elements)) + ")");
  }

  /** Notes the same of the transitions that pass a test. */
  public void lose(Predicate<Transition> test, String what) {
    lose(net.getTransitions().stream().filter(test).toList(), what);
  }

  /** Notes that the format has no descriptions. */
  public void loseDescriptions() {
    lose(
        Studies.nodes(net).stream().anyMatch(node -> !Studies.isBlank(node.getDescription())),
        "descriptions");
  }

  /** Notes that in the other tool a weight of 0 does not disable an immediate transition. */
  public void loseZeroWeights() {
    lose(
        transition ->
            transition.getKind() == TransitionKind.IMMEDIATE
                && !Studies.isBlank(transition.getWeight())
                && (dependsOnMarking(transition, transition.getWeight())
                    || print(
                        transition,
                        "weight",
                        transition.getWeight(),
                        this::isOpen,
                        weight -> weight instanceof Formula.Literal known && known.value() == 0)),
        "the rule that a weight of 0 disables its transition");
  }

  /** Whether a formula of a transition or an arc counts the tokens of any place. */
  public boolean dependsOnMarking(Element owner, String text) {
    return !Studies.isBlank(text)
        && evaluation
            .read(owner, "formula", text, (formula, scope) -> formula.names())
            .anyMatch(name -> Studies.named(net.getPlaces(), name).isPresent());
  }

  /** Where a node is; for a format that needs a place for each, on a grid if it has none. */
  public Point position(Node node) {
    if (node.getPosition() != null) {
      return node.getPosition();
    }
    if (spots.isEmpty()) {
      Studies.nodes(net).forEach(each -> spots.put(each, spots.size()));
    }
    int columns = (int) Math.ceil(Math.sqrt(spots.size()));
    Point point = StudyFactory.eINSTANCE.createPoint();
    point.setX(GRID * (1 + spots.get(node) % columns));
    point.setY(GRID * (1 + spots.get(node) / columns));
    return point;
  }

  /** Says which scenario was written, and warns of all that is lost. */
  public void report(Findings warnings) {
    evaluation
        .scenario()
        .ifPresent(
            scenario ->
                warnings.accept(
                    Finding.warningAt(
                        0, "the written net has the values of " + Names.describe(scenario), "")));
    if (!losses.isEmpty()) {
      warnings.accept(
          Finding.warningAt(
              0,
              format + " cannot hold " + String.join("; ", losses),
              "Save the study as .sojourn to keep everything."));
    }
  }

  /**
   * What a printer makes of a formula, given it with numbers for all that depends on no place and
   * on no name that is kept.
   */
  public <T> T print(
      Element owner,
      String role,
      String text,
      Predicate<String> kept,
      Function<Formula, T> printer) {
    boolean ofMarking = !(owner instanceof Place || owner instanceof Variable);
    return evaluation.read(
        owner,
        role,
        text,
        (formula, scope) ->
            printer.apply(
                reduce(
                    formula,
                    scope,
                    name ->
                        kept.test(name)
                            || ofMarking && Studies.named(net.getPlaces(), name).isPresent())));
  }

  private static Formula reduce(Formula formula, Scope scope, Predicate<String> kept) {
    boolean asks =
        formula instanceof Formula.Call call && MathFunction.named(call.function()).isEmpty();
    if (asks || formula.names().noneMatch(kept)) {
      double value = formula.evaluate(scope);
      return new Formula.Literal(value, Digits.exact(value));
    }
    return formula.with(part -> reduce(part, scope, kept));
  }

  /**
   * For each element a distinct name of ASCII letters, digits and underscores that is not reserved:
   * its own, if that is one.
   */
  public static Map<NamedElement, String> identifiers(
      List<? extends NamedElement> elements, Set<String> reserved) {
    Map<NamedElement, String> identifiers = new HashMap<>();
    Set<String> taken = new HashSet<>(reserved);
    elements.stream()
        .filter(
            element -> Names.of(element).matches("[A-Za-z]\\w*") && taken.add(element.getName()))
        .forEach(element -> identifiers.put(element, element.getName()));
    for (NamedElement element : elements) {
      String word =
          Normalizer.normalize(Names.of(element), Normalizer.Form.NFD)
              .replaceAll("\\p{M}", "")
              .replaceAll("\\W+", "_");
      String stem =
          word.matches("[A-Za-z].*") ? word : Names.kind(element.eClass()).charAt(0) + word;
      identifiers.computeIfAbsent(
          element,
          any ->
              IntStream.iterate(1, count -> count + 1)
                  .mapToObj(count -> count == 1 ? stem : stem + "_" + count)
                  .filter(taken::add)
                  .findFirst()
                  .orElseThrow());
    }
    return identifiers;
  }
}
