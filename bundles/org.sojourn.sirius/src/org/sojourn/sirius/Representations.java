package org.sojourn.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.ui.business.api.viewpoint.ViewpointSelectionCallback;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.Viewpoint;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.PetriNet;
import org.sojourn.model.edit.Labels;

/** The diagrams and tables of our viewpoint in a session of Sirius. */
public record Representations(Session session) {
  public static final String TRANSITION_TABLE = "transitionTable";
  public static final String PARAMETER_TABLE = "parameterTable";

  private static final URI VIEWPOINT = URI.createURI("viewpoint:/org.sojourn.design/sojourn");

  /** The name of the model's kind of diagram. */
  public static String diagramOf(Model model) {
    return model instanceof PetriNet ? "petriNet" : "stateGraph";
  }

  /** The element of a study that an edit part, a view or a part of a representation stands for. */
  public static Optional<Element> elementOf(Object shown) {
    if (shown instanceof EditPart part) {
      return elementOf(part.getModel());
    }
    if (shown instanceof View view) {
      return elementOf(view.getElement());
    }
    return shown instanceof DSemanticDecorator decorator
            && decorator.getTarget() instanceof Element element
        ? Optional.of(element)
        : Optional.empty();
  }

  /** Adds the study at that address to the session, and selects the viewpoint. */
  public void add(URI study) {
    change(
        () -> {
          session.addSemanticResource(study, new NullProgressMonitor());
          new ViewpointSelectionCallback()
              .selectViewpoint(
                  ViewpointRegistry.getInstance().getViewpoint(VIEWPOINT),
                  session,
                  new NullProgressMonitor());
        });
  }

  /** Makes a representation of that kind for a model, or for the study. */
  public DRepresentation create(String kind, Element subject) {
    List<DRepresentation> made = new ArrayList<>();
    change(
        () ->
            session.getSelectedViewpoints(false).stream()
                .map(Viewpoint::getOwnedRepresentations)
                .flatMap(List::stream)
                .filter(description -> description.getName().equals(kind))
                .map(
                    description ->
                        DialectManager.INSTANCE.createRepresentation(
                            Labels.name(subject),
                            subject,
                            description,
                            session,
                            new NullProgressMonitor()))
                .filter(Objects::nonNull)
                .forEach(made::add));
    return made.stream()
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("Sirius has made no " + kind));
  }

  /** Does the work in one transaction. */
  public void change(Runnable work) {
    TransactionalEditingDomain domain = session.getTransactionalEditingDomain();
    domain
        .getCommandStack()
        .execute(
            new RecordingCommand(domain) {
              @Override
              protected void doExecute() {
                work.run();
              }
            });
  }
}
