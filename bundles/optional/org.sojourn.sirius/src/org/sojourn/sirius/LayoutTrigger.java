package org.sojourn.sirius;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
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
import org.eclipse.sirius.ext.base.Option;
import org.eclipse.sirius.ext.base.Options;
import org.sojourn.core.Studies;
import org.sojourn.model.Arc;
import org.sojourn.model.Node;

/** Writes what is moved or bent in Sirius into the study, within the same undoable step. */
@SuppressWarnings({
  "deprecation",
  "removal"
}) // Sirius deprecates Option, yet its interface returns one.
final class LayoutTrigger extends AdapterImpl implements ModelChangeTrigger {
  private static final NotationPackage NOTATION = NotationPackage.eINSTANCE;
  private static final Set<Object> PLACING =
      Set.of(
          NOTATION.getLocation_X(),
          NOTATION.getLocation_Y(),
          NOTATION.getSize_Width(),
          NOTATION.getSize_Height(),
          NOTATION.getNode_LayoutConstraint(),
          NOTATION.getView_PersistedChildren());
  private static final NotificationFilter FILTER =
      new NotificationFilter.Custom() {
        @Override
        public boolean matches(Notification change) {
          return !change.isTouch()
              && change.getFeature() != null
              && change.getNotifier() instanceof EObject part
              && part.eClass().getEPackage() == NOTATION;
        }
      };

  private final TransactionalEditingDomain domain;
  private boolean paused;

  private LayoutTrigger(TransactionalEditingDomain domain) {
    this.domain = domain;
  }

  /** The trigger of the session, which is kept on its resource set. */
  static LayoutTrigger of(Session session) {
    List<Adapter> kept = session.getTransactionalEditingDomain().getResourceSet().eAdapters();
    return kept.stream()
        .filter(LayoutTrigger.class::isInstance)
        .map(LayoutTrigger.class::cast)
        .findFirst()
        .orElseGet(
            () -> {
              LayoutTrigger trigger = new LayoutTrigger(session.getTransactionalEditingDomain());
              kept.add(trigger);
              session.getEventBroker().addLocalTrigger(FILTER, trigger);
              return trigger;
            });
  }

  /** Does work on the notation that must not reach the study. */
  void without(Runnable work) {
    paused = true;
    try {
      work.run();
    } finally {
      paused = false;
    }
  }

  @Override
  public Option<Command> localChangesAboutToCommit(Collection<Notification> changes) {
    List<View> placed =
        changes.stream()
            .filter(change -> PLACING.contains(change.getFeature()))
            .flatMap(LayoutTrigger::view)
            .filter(
                view ->
                    view.isSetElement()
                        && view.getElement() instanceof DNode shown
                        && shown.getTarget() instanceof Node)
            .distinct()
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
    if (paused || placed.isEmpty() && bent.isEmpty()) {
      return Options.newNone();
    }
    return Options.newSome(
        new RecordingCommand(domain) {
          @Override
          protected void doExecute() {
            GmfLayout.giveToStudy(placed, bent);
          }
        });
  }

  /** After Sirius's own refresh. */
  @Override
  public int priority() {
    return Integer.MAX_VALUE;
  }

  /** The view that was added, or else the one that was changed. */
  private static Stream<View> view(Notification change) {
    EObject part =
        change.getNewValue() instanceof View added ? added : (EObject) change.getNotifier();
    return Studies.enclosing(part, View.class).filter(view -> view.getDiagram() != null).stream();
  }
}
