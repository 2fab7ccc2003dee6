package org.sojourn.design.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Studies;
import org.sojourn.model.Assignment;
import org.sojourn.model.Element;
import org.sojourn.model.Parameter;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Scenario;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Actions;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Deletion;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.Labels;

/** The lines and cells of the transition table, and of the table of parameters by scenario. */
public final class TableServices {
  /** A line must stand for an element, so that of an action stands for the action's first arc. */
  public List<ProcessArc> actions(State state) {
    return Actions.of(state).values().stream()
        .map(arcs -> arcs.get(0))
        .filter(arc -> !Studies.action(arc).isEmpty())
        .toList();
  }

  /** What the line with the arc's cell stands for. */
  public Element line(ProcessArc arc) {
    return arc.getSource() instanceof State state && !Studies.action(arc).isEmpty()
        ? Actions.of(state).get(Studies.action(arc)).get(0)
        : arc.getSource();
  }

  /** The probability and the time. The action is that of the line. */
  public String cell(ProcessArc arc) {
    return Objects.requireNonNullElse(arc.getProbability(), "")
        + "; "
        + Objects.requireNonNullElse(arc.getTime(), "");
  }

  /** Adds an arc to the action of a line. */
  public Element addCell(ProcessArc first, State target, String text) {
    if (text.isBlank()) {
      return first;
    }
    ProcessArc arc = StudyFactory.eINSTANCE.createProcessArc();
    arc.setSource(first.getSource());
    arc.setTarget(target);
    arc.setAction(first.getAction());
    Creation.attach(first.eContainer(), arc);
    Labels.edit(arc, text);
    return arc;
  }

  public Element addParameter(Study study) {
    return Creation.add(study, StudyPackage.Literals.PARAMETER);
  }

  public Element addScenario(Study study) {
    return Creation.add(study, StudyPackage.Literals.SCENARIO);
  }

  public Study study(Element element) {
    return Studies.enclosing(element, Study.class).orElseThrow();
  }

  public List<Scenario> scenarios(Parameter parameter) {
    return study(parameter).getScenarios();
  }

  /** The formula that a scenario assigns, or in the study's own column that of the parameter. */
  public String formulaIn(Parameter parameter, Element column) {
    return (column instanceof Scenario scenario
            ? assignment(parameter, scenario).map(Assignment::getFormula)
            : Optional.ofNullable(parameter.getFormula()))
        .orElse("");
  }

  /** With an empty cell, a scenario leaves the parameter as it is. */
  public Parameter setFormulaIn(Parameter parameter, Element column, String text) {
    if (!(column instanceof Scenario scenario)) {
      Fields.set(parameter, StudyPackage.Literals.VARIABLE__FORMULA, text);
    } else if (text.isBlank()) {
      assignment(parameter, scenario).ifPresent(EcoreUtil::remove);
    } else {
      Assignment assignment =
          assignment(parameter, scenario)
              .orElseGet(
                  () -> (Assignment) Creation.add(scenario, StudyPackage.Literals.ASSIGNMENT));
      assignment.setParameter(parameter);
      Fields.set(assignment, StudyPackage.Literals.ASSIGNMENT__FORMULA, text);
    }
    return parameter;
  }

  private static Optional<Assignment> assignment(Parameter parameter, Scenario scenario) {
    return scenario.getAssignments().stream()
        .filter(each -> each.getParameter() == parameter)
        .findFirst();
  }

  /** Deletes every arc of the line's action, and returns the process. */
  public EObject removeAction(ProcessArc first) {
    EObject process = first.eContainer();
    Deletion.delete(Actions.of((State) first.getSource()).get(Studies.action(first)));
    return process;
  }
}
