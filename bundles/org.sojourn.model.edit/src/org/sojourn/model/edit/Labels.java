package org.sojourn.model.edit;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.LawFamily;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.MathFunction;
import org.sojourn.math.Digits;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Note;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.Threshold;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** The words that editors show for elements. */
public final class Labels {
  private static final int LONGEST = 44;
  private static final String BETWEEN_FIELDS = "; ";

  private static final Pattern LONG_NUMBER =
      Pattern.compile("(?<![\\w.])(?=[0.]*+[\\d.]{9})\\d+\\.\\d+(?:e-?\\d+)?");

  private Labels() {}

  /** The text with a capital. */
  public static String capitalised(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** The type as a menu calls it, such as "Threshold decision". */
  public static String title(EClass type) {
    boolean decision = StudyPackage.Literals.DECISION.isSuperTypeOf(type);
    return capitalised(
        decision ? type.getName().replace("Decision", " decision") : Names.kind(type));
  }

  /** The element in a list or a tree. */
  public static String name(EObject element) {
    if (element instanceof Arc arc) {
      return Names.of(arc.getSource())
          + " → "
          + Names.of(arc.getTarget())
          + (arc instanceof ProcessArc step && !Studies.action(step).isEmpty()
              ? " (" + Studies.action(step) + ")"
              : "");
    }
    if (element instanceof Threshold threshold
        && Names.of(threshold).isEmpty()
        && !Studies.isBlank(threshold.getLimit())) {
      return (threshold.isInclusive() ? "from " : "above ") + shortened(threshold.getLimit());
    }
    if (element instanceof Note note && !Studies.isBlank(note.getDescription())) {
      return shortened(note.getDescription());
    }
    return Names.of(element).isEmpty()
        ? "(" + Names.kind(element.eClass()) + ")"
        : Names.of(element);
  }

  /** The address of the element's icon. */
  public static URL icon(EObject element) {
    return icon(
        element instanceof Transition transition
            ? transition.getKind().getLiteral()
            : element instanceof Arc arc && ArcKind.of(arc) != ArcKind.PLAIN
                ? ArcKind.of(arc).name().toLowerCase(Locale.ROOT)
                : Names.kind(element.eClass()));
  }

  /** The address of the icon for a kind of element or of transition, such as "state". */
  public static URL icon(String kind) {
    return Objects.requireNonNullElseGet(
        Labels.class.getResource("/icons/" + kind + ".svg"), () -> icon("item"));
  }

  /** The lines beside an arc: p_ij and the law, or a multiplicity other than 1. */
  public static List<String> lines(Arc arc) {
    Stream<String> lines =
        arc instanceof ProcessArc step
            ? Stream.of(chance(step), law(step.getTime()))
            : Stream.of(((NetArc) arc).getMultiplicity())
                .filter(
                    text ->
                        !"1".equals(text)
                            || Stream.of(arc.getSource(), arc.getTarget())
                                .anyMatch(
                                    end ->
                                        end instanceof Place place && place.getColours() != null));
    return lines
        .filter(text -> !Studies.isBlank(text))
        .map(Labels::rounded)
        .map(Labels::shortened)
        .toList();
  }

  /** The action, and the probability unless that is 1 and so goes without saying. */
  private static String chance(ProcessArc arc) {
    String action = Studies.action(arc);
    String probability = Objects.requireNonNullElse(arc.getProbability(), "").strip();
    return action.isEmpty()
        ? probability
        : probability.matches("1?") ? action : action + ": " + probability;
  }

  /** Estimates have more digits than a diagram has room for. */
  private static String rounded(String formula) {
    return LONG_NUMBER
        .matcher(formula)
        .replaceAll(number -> Digits.trimmed(Double.parseDouble(number.group()), 4));
  }

  /** The numbers that matter of a node, in one line; may be empty. */
  public static String detail(Node node) {
    List<String> parts = new ArrayList<>();
    if (node instanceof Transition transition) {
      Fields.formulas(transition.getKind()).stream()
          .filter(field -> tells(transition, field))
          .forEach(
              field -> {
                String text = lookThrough(node, Fields.get(node, field));
                parts.add(
                    Fields.isLaw(field)
                        ? law(text)
                        : field.getName().equals("servers")
                            ? text.replace("infinite", "∞") + " servers"
                            : (field.getName().equals("probability") ? "p" : field.getName())
                                + " = "
                                + text);
              });
      if (transition.getKind() == TransitionKind.GENERAL && transition.isResumes()) {
        parts.add("resumes");
      }
      if (outranksAnother(transition)) {
        parts.add("priority " + transition.getPriority());
      }
      if (!Studies.isBlank(transition.getGuard())) {
        parts.add("[" + transition.getGuard() + "]");
      }
    } else if (node instanceof Place place && !Studies.isBlank(place.getCapacity())) {
      parts.add("capacity " + place.getCapacity());
    } else if (node instanceof State state
        && !Studies.isBlank(state.getInitial())
        && !state.getInitial().equals("1")) {
      parts.add("initially " + state.getInitial());
    }
    return shortened(String.join(", ", parts));
  }

  /** The colour set of a coloured place, and the tokens that it holds if there are any. */
  public static String colours(Place place, String held) {
    return Names.of(place.getColours()) + (Studies.isBlank(held) ? "" : ": " + held);
  }

  /** The number of tokens, unless it is a formula. */
  public static OptionalInt tokenCount(Place place) {
    String text = Studies.isBlank(place.getTokens()) ? "0" : place.getTokens().strip();
    return text.matches(place.getColours() == null ? "\\d{1,9}" : "0")
        ? OptionalInt.of(Integer.parseInt(text))
        : OptionalInt.empty();
  }

  /** The kind, the name and every field that is set, a line each. */
  public static String tooltip(Element element) {
    return Stream.concat(
            Stream.of(title(element.eClass()) + " " + name(element)),
            Fields.of(element).stream()
                .filter(
                    field ->
                        field instanceof EAttribute
                            && element.eIsSet(field)
                            && field != StudyPackage.Literals.NAMED_ELEMENT__NAME)
                .map(field -> Fields.title(field) + ": " + Fields.get(element, field)))
        .collect(Collectors.joining("\n"));
  }

  /** The fields that are edited in place as one line, for an editor with a single box. */
  public static String editable(Element element) {
    return Fields.inPlace(element).stream()
        .map(field -> Fields.get(element, field))
        .collect(Collectors.joining(BETWEEN_FIELDS));
  }

  /** Reads back a line like {@link #editable}. Fields that it does not reach stay as they are. */
  public static void edit(Element element, String line) {
    List<EAttribute> fields = Fields.inPlace(element);
    String[] texts = line.split(BETWEEN_FIELDS.strip(), fields.size());
    for (int i = 0; i < texts.length; i++) {
      Fields.set(element, fields.get(i), texts[i]);
    }
  }

  /** The text on one line, cut short if it is long. */
  public static String shortened(String text) {
    String line = text.replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) > LONGEST
        ? line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + "…"
        : line;
  }

  /** A weight of 1 and a single server go without saying. */
  private static boolean tells(Transition transition, EAttribute field) {
    boolean oneByDefault =
        field == StudyPackage.Literals.TRANSITION__WEIGHT
            || field == StudyPackage.Literals.TRANSITION__SERVERS;
    return !Fields.get(transition, field).matches(oneByDefault ? "\\s*|1(\\.0*)?" : "\\s*");
  }

  private static boolean outranksAnother(Transition transition) {
    return transition.eContainer() instanceof PetriNet net
        && net.getTransitions().stream()
            .anyMatch(
                other ->
                    other.getKind() == transition.getKind()
                        && other.getPriority() < transition.getPriority());
  }

  /** Where t3 has the probability t3, the parameter's own formula says more. */
  private static String lookThrough(Node node, String formula) {
    Optional<Study> study =
        Studies.enclosing(node, Study.class).filter(any -> formula.equals(node.getName()));
    return study
        .flatMap(found -> Studies.named(found.getParameters(), formula))
        .map(
            parameter ->
                study.get().getScenarios().stream()
                        .flatMap(scenario -> scenario.getAssignments().stream())
                        .anyMatch(assignment -> assignment.getParameter() == parameter)
                    ? "by scenario"
                    : parameter.getFormula())
        .orElse(formula);
  }

  /** A law without the names of its arguments where their order tells; a bare number as a mean. */
  private static String law(String text) {
    if (Studies.isBlank(text)) {
      return "";
    }
    try {
      if (!(Formula.parse(text) instanceof Formula.Call call)
          || MathFunction.named(call.function()).isPresent()) {
        return "mean " + text;
      }
      boolean inOrder =
          LawFamily.named(call.function())
              .filter(family -> family.parameters().equals(call.labels()))
              .isPresent();
      return inOrder ? text.replaceAll("(?<=[(,])(\\s*)\\w+\\s*=(?!=)\\s*", "$1") : text;
    } catch (FormulaException malformed) {
      return text;
    }
  }
}
