package org.sojourn.model.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.model.ColourSet;
import org.sojourn.model.Dimension;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.NetArc;
import org.sojourn.model.Note;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Reward;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** The features of elements as text, for forms, tables and editing in place. */
public final class Fields {
  private static final StudyPackage TYPES = StudyPackage.eINSTANCE;

  private Fields() {}

  /** What a user edits on this type: the name first and the description last. */
  public static List<EStructuralFeature> of(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(
            feature ->
                !(feature instanceof EReference reference && reference.isContainment())
                    && feature != TYPES.getStudy_FormatVersion()
                    && feature != TYPES.getStudy_Plugins()
                    && feature != TYPES.getRun_Analysis())
        .sorted(Comparator.comparing(feature -> feature == TYPES.getElement_Description()))
        .toList();
  }

  /**
   * What applies to this very element, which depends on the kind of a transition and on the
   * dimensions of a process.
   */
  public static List<EStructuralFeature> of(Element element) {
    if (element instanceof State state
        && Studies.isBlank(state.getCondition())
        && state.eContainer() instanceof SemiMarkovProcess process
        && process.getDimensions().isEmpty()) {
      return of(state.eClass()).stream()
          .filter(field -> field != TYPES.getState_Condition())
          .toList();
    }
    if (element instanceof SemiMarkovProcess process) {
      return of(process.eClass()).stream().filter(field -> applies(field, process)).toList();
    }
    if (!(element instanceof Transition transition)) {
      return of(element.eClass());
    }
    List<EStructuralFeature> fields =
        new ArrayList<>(List.of(TYPES.getNamedElement_Name(), TYPES.getTransition_Kind()));
    fields.addAll(formulas(transition.getKind()));
    if (transition.getKind() == TransitionKind.GENERAL) {
      fields.add(TYPES.getTransition_Resumes());
    }
    fields.addAll(
        List.of(
            TYPES.getTransition_Priority(),
            TYPES.getTransition_Guard(),
            TYPES.getElement_Description()));
    if (transition.getKind() == TransitionKind.EXPONENTIAL && transition.getPriority() == 0) {
      fields.remove(TYPES.getTransition_Priority());
    }
    return fields;
  }

  private static boolean applies(EStructuralFeature field, SemiMarkovProcess process) {
    return field == TYPES.getSemiMarkovProcess_Policy()
        ? !Studies.isBlank(process.getPolicy()) || Studies.hasChoices(process)
        : field != TYPES.getSemiMarkovProcess_LogOptions()
            || !Studies.isBlank(process.getLogOptions());
  }

  /** The formulas of a kind of transition, the main one first. */
  static List<EAttribute> formulas(TransitionKind kind) {
    return switch (kind) {
      case UNTIMED -> List.of();
      case PROBABILISTIC -> List.of(TYPES.getTransition_Probability());
      case IMMEDIATE -> List.of(TYPES.getTransition_Weight());
      case EXPONENTIAL -> List.of(TYPES.getTransition_Rate(), TYPES.getTransition_Servers());
      case GENERAL -> List.of(TYPES.getTransition_Delay(), TYPES.getTransition_Weight());
    };
  }

  /** What is edited in place on a diagram. */
  public static List<EAttribute> inPlace(Element element) {
    if (element instanceof Note) {
      return List.of(TYPES.getElement_Description());
    }
    if (element instanceof ProcessArc arc) {
      return Stream.of(
              TYPES.getProcessArc_Probability(),
              TYPES.getProcessArc_Time(),
              TYPES.getProcessArc_Action())
          .limit(Studies.action(arc).isEmpty() ? 2 : 3)
          .toList();
    }
    if (element instanceof NetArc) {
      return List.of(TYPES.getNetArc_Multiplicity());
    }
    List<EAttribute> main =
        element instanceof Transition transition ? formulas(transition.getKind()) : List.of();
    return Stream.concat(Stream.of(TYPES.getNamedElement_Name()), main.stream().limit(1)).toList();
  }

  /** The label of the field, such as "Time unit". */
  public static String title(EStructuralFeature field) {
    if (field == TYPES.getArc_Source() || field == TYPES.getArc_Target()) {
      return field == TYPES.getArc_Source() ? "From" : "To";
    }
    return Labels.capitalised(
        field.getName().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
  }

  /** What the field means, from the metamodel. */
  public static String help(EStructuralFeature field) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(field), "");
  }

  /** Whether the field holds the law of a time. */
  public static boolean isLaw(EStructuralFeature field) {
    return field == TYPES.getProcessArc_Time() || field == TYPES.getTransition_Delay();
  }

  /** The texts to pick from; empty if the field takes free text. */
  public static List<String> choices(Element element, EStructuralFeature field) {
    if (field instanceof EReference reference) {
      return Names.all(candidates(element, reference));
    }
    if (field.getEType() instanceof EEnum words) {
      return words.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    return field.getEType() == EcorePackage.Literals.EBOOLEAN ? List.of("no", "yes") : List.of();
  }

  /** The elements that the reference may point at. */
  public static List<EObject> candidates(Element element, EReference reference) {
    EObject scope =
        Studies.enclosing(element, Model.class)
            .map(EObject.class::cast)
            .orElseGet(() -> EcoreUtil.getRootContainer(element));
    return scope.eContents().stream()
        .filter(
            other ->
                reference.getEReferenceType().isInstance(other)
                    && !(other instanceof Reward
                        || other instanceof Dimension
                        || other instanceof Note)
                    && other instanceof ColourSet == (reference == TYPES.getPlace_Colours()))
        .toList();
  }

  /** The value as text. */
  public static String get(Element element, EStructuralFeature field) {
    Object value = element.eGet(field);
    if (value instanceof List<?> list) {
      return list.stream().map(each -> Names.of((EObject) each)).collect(Collectors.joining(", "));
    }
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value instanceof EObject other ? Names.of(other) : Objects.toString(value, "");
  }

  /** Sets the value from text, or throws a {@link Refusal}. Formulas are taken as they are. */
  public static void set(Element element, EStructuralFeature field, String typed) {
    String text = typed.replaceAll("[\\p{Cc}&&[^\\n]]", " ").strip();
    if (text.equals(get(element, field))) {
      return;
    }
    if (field == TYPES.getNamedElement_Name()) {
      Renaming.rename((NamedElement) element, text);
    } else if (field instanceof EReference reference) {
      List<EObject> named =
          (field.isMany() ? Arrays.stream(text.split(",")) : Stream.of(text))
              .map(String::strip)
              .filter(name -> !name.isEmpty())
              .distinct()
              .map(name -> candidates(element, reference).get(pick(element, field, name)))
              .toList();
      element.eSet(field, field.isMany() ? named : named.stream().findFirst().orElse(null));
    } else if (text.isEmpty()) {
      element.eUnset(field);
    } else {
      element.eSet(field, parse(element, field, text));
      if (element instanceof NetArc arc && Boolean.TRUE.equals(arc.eGet(field))) {
        // An arc is of one kind, so the one that was switched on last holds.
        (field == TYPES.getNetArc_Reset() ? ArcKind.RESET : ArcKind.INHIBITOR).giveTo(arc);
      }
    }
  }

  private static Object parse(Element element, EStructuralFeature field, String text) {
    if (field.getEType() instanceof EEnum words) {
      return words
          .getELiterals()
          .get(pick(element, field, text.toLowerCase(Locale.ROOT)))
          .getInstance();
    }
    if (field.getEType() == EcorePackage.Literals.EBOOLEAN) {
      return pick(
              element,
              field,
              text.toLowerCase(Locale.ROOT).replace("true", "yes").replace("false", "no"))
          == 1;
    }
    if (field.getEType().getInstanceClass() == String.class) {
      return TypedLaws.respelt(element, field, text);
    }
    if (field.getEType() != EcorePackage.Literals.EINT) {
      try {
        return EcoreUtil.createFromString((EDataType) field.getEType(), text);
      } catch (IllegalArgumentException wrong) {
        throw new Refusal(title(field) + " cannot be " + Names.quote(text) + ".");
      }
    }
    if (!text.matches("-?\\d{1,9}")) {
      throw new Refusal(title(field) + " must be a whole number.");
    }
    return Integer.valueOf(text);
  }

  private static int pick(Element element, EStructuralFeature field, String text) {
    List<String> choices = choices(element, field);
    if (!choices.contains(text)) {
      throw new Refusal(
          title(field) + " cannot be " + Names.quote(text) + ". " + Names.suggest(text, choices));
    }
    return choices.indexOf(text);
  }
}
