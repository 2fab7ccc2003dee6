package org.sojourn.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.ModelKind;
import org.sojourn.core.Names;
import org.sojourn.model.Decision;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Run;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.TimeUnit;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** Makes new elements, with fresh names. */
public final class Creation {
  private static final StudyPackage TYPES = StudyPackage.eINSTANCE;

  private Creation() {}

  /** A study in hours with one empty model of the type. */
  public static Study study(EClass modelType) {
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setName("New study");
    study.setTimeUnit(TimeUnit.HOUR);
    add(study, modelType);
    return study;
  }

  /**
   * The types of element that can be added to the parent by name, which leaves out arcs and notes.
   */
  public static List<EClass> childTypes(EObject parent) {
    return ModelKind.elementTypes().stream()
        .filter(
            type ->
                !TYPES.getArc().isSuperTypeOf(type)
                    && !TYPES.getNote().isSuperTypeOf(type)
                    && holder(parent, type).isPresent())
        .toList();
  }

  /** Adds an element of the type to the parent. A node goes to a free spot of the diagram. */
  public static Element add(EObject parent, EClass type) {
    Element child = (Element) EcoreUtil.create(type);
    attach(parent, child);
    if (parent instanceof Study study) {
      tieMeasures(study, child);
    }
    if (child instanceof NamedElement named) {
      named.setName(freshName(stem(type), Renaming.takenBeside(named)));
    }
    if (child instanceof State state && ((SemiMarkovProcess) parent).getStates().size() == 1) {
      state.setInitial("1");
    }
    if (child instanceof Node node) {
      GraphEdits.moveToFreeSpot(node);
    }
    if (child instanceof Decision decision && !((Study) parent).getMeasures().isEmpty()) {
      decision.setMeasure(((Study) parent).getMeasures().get(0));
    }
    if (child instanceof Run run) {
      run.setAnalysis("analyze");
    }
    return child;
  }

  /** Adds a copy of a run right after it, under a fresh name. */
  public static Run duplicate(Run run) {
    List<Run> runs = ((Study) run.eContainer()).getRuns();
    Run copy = EcoreUtil.copy(run);
    copy.setName(freeName(Names.of(run), runs));
    runs.add(runs.indexOf(run) + 1, copy);
    return copy;
  }

  /** The name if no run has it, or else the name with the next free number after a space. */
  public static String freeName(String wanted, List<Run> runs) {
    Set<String> taken = Set.copyOf(Names.all(runs));
    return freshName(
        taken.contains(wanted) && !wanted.matches("(?s).*\\d") ? wanted + " 2" : wanted, taken);
  }

  /** With one model a measure need not name it, but with several it must. */
  private static void tieMeasures(Study study, Element added) {
    int models = study.getModels().size();
    study.getMeasures().stream()
        .filter(measure -> measure.getModel() == null)
        .filter(measure -> measure == added ? models > 1 : added instanceof Model && models == 2)
        .forEach(measure -> measure.setModel(study.getModels().get(0)));
  }

  /** Adds a transition of that kind. */
  public static Transition addTransition(PetriNet net, TransitionKind kind) {
    Transition transition = (Transition) add(net, TYPES.getTransition());
    transition.setKind(kind);
    return transition;
  }

  /** Puts the child at the end of the parent's list for its type. */
  @SuppressWarnings("unchecked")
  public static void attach(EObject parent, EObject child) {
    ((List<EObject>) parent.eGet(holder(parent, child.eClass()).orElseThrow())).add(child);
  }

  private static Optional<EReference> holder(EObject parent, EClass type) {
    return parent.eClass().getEAllContainments().stream()
        .filter(list -> list.isMany() && list.getEReferenceType().isSuperTypeOf(type))
        .findFirst();
  }

  /** The name if it is free, or else the name with the next free number at its end. */
  static String freshName(String wanted, Set<String> taken) {
    Matcher numbered = Pattern.compile("(?s)(.*?)(\\d{0,8})").matcher(wanted);
    if (!taken.contains(wanted) || !numbered.matches()) {
      return wanted;
    }
    int first = numbered.group(2).isEmpty() ? 2 : Integer.parseInt(numbered.group(2));
    return IntStream.iterate(first, number -> number + 1)
        .mapToObj(number -> numbered.group(1) + number)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  private static String stem(EClass type) {
    return switch (type.getEPackage() == TYPES ? type.getClassifierID() : -1) {
      case StudyPackage.STATE -> "s0";
      case StudyPackage.PLACE -> "p1";
      case StudyPackage.TRANSITION -> "t1";
      default -> Names.kind(type) + "1";
    };
  }
}
