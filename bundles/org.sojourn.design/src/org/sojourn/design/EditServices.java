package org.sojourn.design;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.TransitionKind;
import org.sojourn.model.edit.ArcKind;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Deletion;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.model.edit.Labels;
import org.sojourn.model.edit.Refusal;

/** What the viewpoint's tools do. Sirius runs each in a transaction of its own. */
public final class EditServices {
  public Element addState(SemiMarkovProcess process) {
    return Creation.add(process, StudyPackage.Literals.STATE);
  }

  public Element addPlace(PetriNet net) {
    return Creation.add(net, StudyPackage.Literals.PLACE);
  }

  public Element addProbabilistic(PetriNet net) {
    return Creation.addTransition(net, TransitionKind.PROBABILISTIC);
  }

  public Element addImmediate(PetriNet net) {
    return Creation.addTransition(net, TransitionKind.IMMEDIATE);
  }

  public Element addExponential(PetriNet net) {
    return Creation.addTransition(net, TransitionKind.EXPONENTIAL);
  }

  public Element addGeneral(PetriNet net) {
    return Creation.addTransition(net, TransitionKind.GENERAL);
  }

  public Element addUntimed(PetriNet net) {
    return Creation.addTransition(net, TransitionKind.UNTIMED);
  }

  public boolean canConnect(Node source, Node target) {
    return GraphEdits.whyNot(source, target, false).isEmpty();
  }

  public Arc connect(Node source, Node target) {
    return GraphEdits.connect(source, target, false);
  }

  public boolean canInhibit(Node source, Node target) {
    return GraphEdits.whyNot(source, target, true).isEmpty();
  }

  public Arc inhibit(Node source, Node target) {
    return GraphEdits.connect(source, target, true);
  }

  public boolean canReset(Node source, Node target) {
    return GraphEdits.whyNot(source, target, ArcKind.RESET).isEmpty();
  }

  public Arc addReset(Node source, Node target) {
    return GraphEdits.connect(source, target, ArcKind.RESET);
  }

  public boolean canStartAt(Arc arc, Node node) {
    return GraphEdits.whyNot(arc, node, arc.getTarget()).isEmpty();
  }

  public boolean canEndAt(Arc arc, Node node) {
    return GraphEdits.whyNot(arc, arc.getSource(), node).isEmpty();
  }

  public Arc startAt(Arc arc, Node node) {
    GraphEdits.reconnect(arc, node, arc.getTarget());
    return arc;
  }

  public Arc endAt(Arc arc, Node node) {
    GraphEdits.reconnect(arc, arc.getSource(), node);
    return arc;
  }

  /** Returns the container, as Sirius needs something that is still there to go on from. */
  public EObject remove(Element element) {
    EObject container = element.eContainer();
    Deletion.delete(List.of(element));
    return container;
  }

  public String editable(Element element) {
    return Labels.editable(element);
  }

  /** A service cannot tell the user of a refusal, so a taken name is set for validation to mark. */
  public Element editLabel(Element element, String line) {
    try {
      Labels.edit(element, line);
    } catch (Refusal taken) {
      ((NamedElement) element).setName(line.split(";", 2)[0].strip());
    }
    return element;
  }

  public Element addCell(State source, State target, String line) {
    return line.isBlank() ? source : editLabel(connect(source, target), line);
  }

  /** Emptying a cell of the table deletes its arc. */
  public EObject editCell(ProcessArc arc, String line) {
    return line.isBlank() ? remove(arc) : editLabel(arc, line);
  }

  public boolean countsTokens(Element element) {
    return element instanceof Place place
        && place.getColours() == null
        && Labels.tokenCount(place).isPresent();
  }

  public Place addToken(Place place) {
    GraphEdits.addTokens(place, 1);
    return place;
  }

  public Place takeToken(Place place) {
    GraphEdits.addTokens(place, -1);
    return place;
  }

  public boolean isState(Element element) {
    return element instanceof State;
  }

  public State makeInitial(State state) {
    GraphEdits.makeInitial(state);
    return state;
  }

  /** Whether validation has nothing against the sum of the state's probabilities. */
  public boolean needsNoScaling(State state) {
    return Outlook.of(state).findings().stream()
        .noneMatch(finding -> finding.element() == state && GraphEdits.isMendedByScaling(finding));
  }

  public boolean canScale(Element element) {
    return element instanceof State state && GraphEdits.canScale(state);
  }

  public State scaleRow(State state) {
    GraphEdits.scaleRow(state);
    return state;
  }
}
