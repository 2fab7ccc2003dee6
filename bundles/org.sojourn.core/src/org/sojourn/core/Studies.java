package org.sojourn.core;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.MovedLabel;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Node;
import org.sojourn.model.Note;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Point;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.Variable;

/** Small questions about the metamodel that generated code does not answer. */
public final class Studies {
  private Studies() {}

  /** Whether optional text is absent. */
  public static boolean isBlank(String text) {
    return text == null || text.isBlank();
  }

  /** The element itself or its nearest container of the type. */
  public static <T> Optional<T> enclosing(EObject element, Class<T> type) {
    for (EObject outer = element; outer != null; outer = outer.eContainer()) {
      if (type.isInstance(outer)) {
        return Optional.of(type.cast(outer));
      }
    }
    return Optional.empty();
  }

  /** The first element of that name. */
  public static <T extends NamedElement> Optional<T> named(Collection<T> elements, String name) {
    return elements.stream().filter(element -> name.equals(element.getName())).findFirst();
  }

  /**
   * Whether it is a process or a net, which have nodes and arcs, rather than a plug-in's kind of
   * model.
   */
  public static boolean isGraph(Model model) {
    return model instanceof SemiMarkovProcess || model instanceof PetriNet;
  }

  /**
   * The states of a process, or the places and then the transitions of a net; none of any other
   * model.
   */
  public static List<Node> nodes(Model model) {
    if (model instanceof PetriNet net) {
      return Stream.<Node>concat(net.getPlaces().stream(), net.getTransitions().stream()).toList();
    }
    return model instanceof SemiMarkovProcess process
        ? Collections.unmodifiableList(process.getStates())
        : List.of();
  }

  /** The arcs of a process or a net; none of any other model. */
  public static List<Arc> arcs(Model model) {
    if (model instanceof PetriNet net) {
      return Collections.unmodifiableList(net.getArcs());
    }
    return model instanceof SemiMarkovProcess process
        ? Collections.unmodifiableList(process.getArcs())
        : List.of();
  }

  /** The lists of parts that a plug-in's class adds to Sojourn's. */
  public static List<EReference> addedLists(EClass type) {
    return type.getEAllContainments().stream()
        .filter(
            list ->
                list.isMany() && list.getEContainingClass().getEPackage() != StudyPackage.eINSTANCE)
        .toList();
  }

  /** The parts of an element in one of its lists. The view follows later edits. */
  @SuppressWarnings("unchecked")
  public static List<Element> parts(Element owner, EReference list) {
    return Collections.unmodifiableList((List<Element>) owner.eGet(list));
  }

  /** Whether it is a process in which some state offers several actions. */
  public static boolean hasChoices(Model model) {
    Map<Node, String> actions = new HashMap<>();
    return model instanceof SemiMarkovProcess process
        && process.getArcs().stream()
            .filter(arc -> !isBlank(arc.getAction()))
            .anyMatch(
                arc ->
                    !actions
                        .computeIfAbsent(arc.getSource(), any -> action(arc))
                        .equals(action(arc)));
  }

  /** The name of the arc's action; empty if it has none. */
  public static String action(ProcessArc arc) {
    return isBlank(arc.getAction()) ? "" : arc.getAction().strip();
  }

  /** The parameters and then the measures. */
  public static List<Variable> variables(Study study) {
    return Stream.<Variable>concat(study.getParameters().stream(), study.getMeasures().stream())
        .toList();
  }

  /** Whether a change is one of layout alone, which no result depends on. */
  public static boolean isLayout(Notification change) {
    return change.getNotifier() instanceof Point
        || change.getNotifier() instanceof Note
        || change.getNotifier() instanceof MovedLabel
        || change.getFeature() instanceof EReference list
            && List.of(
                    StudyPackage.Literals.POINT,
                    StudyPackage.Literals.NOTE,
                    StudyPackage.Literals.MOVED_LABEL)
                .contains(list.getEType());
  }

  /** The states that a process can start in: those given a probability, or else the first. */
  public static List<State> initialStates(SemiMarkovProcess process) {
    List<State> marked =
        process.getStates().stream().filter(state -> !isBlank(state.getInitial())).toList();
    return marked.isEmpty() ? process.getStates().stream().limit(1).toList() : marked;
  }

  /** The notes and frames of a process or a net, as the model's own list. Other kinds have none. */
  public static List<Note> notes(Model model) {
    return model instanceof PetriNet net
        ? net.getNotes()
        : model instanceof SemiMarkovProcess process ? process.getNotes() : List.of();
  }

  /** The same for the labels that were dragged. */
  public static List<MovedLabel> movedLabels(Model model) {
    return model instanceof PetriNet net
        ? net.getLabels()
        : model instanceof SemiMarkovProcess process ? process.getLabels() : List.of();
  }
}
