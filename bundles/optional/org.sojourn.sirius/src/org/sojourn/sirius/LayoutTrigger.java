package org.sojourn.sirius;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.NotificationFilter;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.business.api.session.ModelChangeTrigger;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.ext.base.Option;
import org.eclipse.sirius.ext.base.Options;
import org.sojourn.core.Studies;
import org.sojourn.model.Arc;
import org.sojourn.model.Model;

/** Writes what is moved or bent in Sirius into the study, within the same undoable step. */
@SuppressWarnings({
  "deprecation",
  "removal"
}) // Sirius deprecates Option, yet its interface returns one.
record LayoutTrigger(TransactionalEditingDomain domain) implements ModelChangeTrigger {
  private static final NotationPackage NOTATION = NotationPackage.eINSTANCE;
  private static final Set<Object> PLACING =
      Set.of(
          NOTATION.getLocation_X(),
          NOTATION.getLocation_Y(),
          NOTATION.getNode_LayoutConstraint(),
          NOTATION.getView_PersistedChildren());
  private static final NotificationFilter FILTER =
      new NotificationFilter.Custom() {
        @Override
        public boolean matches(Notification change) {
          return !change.isTouch()
              && change.getNotifier() instanceof EObject part
              && part.eClass().getEPackage() == NOTATION;
        }
      };

  static void attach(Session session) {
    session
        .getEventBroker()
        .addLocalTrigger(FILTER, new LayoutTrigger(session.getTransactionalEditingDomain()));
  }

  static void detach(Session session) {
    session
        .getEventBroker()
        .removeLocalTrigger(new LayoutTrigger(session.getTransactionalEditingDomain()));
  }

  @Override
  public Option<Command> localChangesAboutToCommit(Collection<Notification> changes) {
    List<View> placed =
        changes.stream()
            .filter(change -> change.getFeature() != null && PLACING.contains(change.getFeature()))
            .flatMap(LayoutTrigger::view)
            .filter(
                view ->
                    view.isSetElement()
                        && (view.getElement() instanceof DNode
                            || view.getElement() instanceof DSemanticDiagram))
            .toList();
    // Moving a node also rewrites the points by which a plain arc is bowed, and those are no bends.
    List<Edge> bent =
        changes.stream()
            .filter(change -> change.getFeature() == NOTATION.getRelativeBendpoints_Points())
            .flatMap(LayoutTrigger::view)
            .map(Edge.class::cast)
            .filter(
                edge ->
                    edge.getElement() instanceof DEdge shown
                        && shown.getTarget() instanceof Arc arc
                        && (placed.isEmpty() || !arc.getBends().isEmpty()))
            .toList();
    return Stream.concat(placed.stream(), bent.stream())
        .map(view -> view.getDiagram().getElement())
        .filter(
            shown ->
                shown instanceof DSemanticDiagram diagram && diagram.getTarget() instanceof Model)
        .findFirst()
        .map(
            diagram ->
                Options.<Command>newSome(
                    new RecordingCommand(domain) {
                      @Override
                      protected void doExecute() {
                        new GmfLayout((DSemanticDiagram) diagram).giveToStudy(bent);
                      }
                    }))
        .orElseGet(Options::newNone);
  }

  /** After Sirius's own refresh. */
  @Override
  public int priority() {
    return Integer.MAX_VALUE;
  }

  private static Stream<View> view(Notification change) {
    return Studies.enclosing((EObject) change.getNotifier(), View.class)
        .filter(view -> view.getDiagram() != null)
        .stream();
  }
}
