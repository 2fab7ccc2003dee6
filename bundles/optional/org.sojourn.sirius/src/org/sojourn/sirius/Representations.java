package org.sojourn.sirius;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.business.api.session.SessionStatus;
import org.eclipse.sirius.business.api.session.factory.SessionFactory;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.ui.business.api.viewpoint.ViewpointSelectionCallback;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.DRepresentationDescriptor;
import org.eclipse.sirius.viewpoint.description.RepresentationDescription;
import org.sojourn.model.Model;
import org.sojourn.model.PetriNet;
import org.sojourn.model.edit.Labels;

/** The representations file of a study, with a diagram and a table for each model as needed. */
record Representations(Session session) {
  private static final URI VIEWPOINT = URI.createURI("viewpoint:/org.sojourn.design/sojourn");
  private static final IProgressMonitor QUIET = new NullProgressMonitor();

  /**
   * Opens or makes the {@code .aird} file beside the study. Sirius marks problems only on files of
   * the workspace, so both are linked into a project of their own.
   */
  static Representations beside(Path study) throws CoreException {
    IProject project =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getProject(
                study.getFileName().toString().replaceAll("\\W", "-")
                    + "-"
                    + Integer.toHexString(study.hashCode()));
    if (!project.exists()) {
      project.create(QUIET);
    }
    project.open(QUIET);
    project.setDefaultCharset(StandardCharsets.UTF_8.name(), QUIET);
    Path aird =
        study.resolveSibling(
            study.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ".aird");
    // A link can be written through only once its file exists.
    if (!Files.exists(aird)) {
      SessionFactory.INSTANCE
          .createSession(URI.createFileURI(aird.toString()), QUIET)
          .getTransactionalEditingDomain()
          .dispose();
    }
    URI semantic = link(project, study);
    URI file = link(project, aird);
    project.refreshLocal(IResource.DEPTH_ONE, QUIET);
    Session session = SessionManager.INSTANCE.getSession(file, QUIET);
    Representations opened = new Representations(session);
    if (!session.isOpen()) {
      session.open(QUIET);
      opened.change(
          () -> {
            if (session.getSemanticResources().stream()
                .noneMatch(resource -> resource.getURI().equals(semantic))) {
              session.addSemanticResource(semantic, QUIET);
            }
            if (session.getSelectedViewpoints(false).stream()
                .noneMatch(viewpoint -> viewpoint.getName().equals(VIEWPOINT.lastSegment()))) {
              new ViewpointSelectionCallback()
                  .selectViewpoint(
                      ViewpointRegistry.getInstance().getViewpoint(VIEWPOINT), session, QUIET);
            }
          });
      session.save(QUIET);
    }
    return opened;
  }

  private static URI link(IProject project, Path file) throws CoreException {
    IFile link = project.getFile(file.getFileName().toString());
    link.createLink(file.toUri(), IResource.REPLACE, QUIET);
    return URI.createPlatformResourceURI(link.getFullPath().toString(), true);
  }

  /** The table or the diagram of the model with that id, laid out as the study has it. */
  DRepresentation of(String modelId, boolean table) {
    Model model =
        session.getSemanticResources().stream()
            .map(resource -> resource.getEObject(modelId))
            .filter(Model.class::isInstance)
            .map(Model.class::cast)
            .findFirst()
            .orElseThrow();
    String kind = table ? "transitionTable" : model instanceof PetriNet ? "petriNet" : "stateGraph";
    RepresentationDescription description =
        session.getSelectedViewpoints(false).stream()
            .flatMap(viewpoint -> viewpoint.getOwnedRepresentations().stream())
            .filter(each -> each.getName().equals(kind))
            .findFirst()
            .orElseThrow();
    boolean clean = session.getStatus() == SessionStatus.SYNC;
    LayoutTrigger.of(session)
        .without(() -> prepare(model, description, Labels.name(model) + (table ? " (table)" : "")));
    if (clean) {
      session.save(QUIET);
      session.getTransactionalEditingDomain().getCommandStack().flush();
    }
    return find(model, description).orElseThrow();
  }

  private void prepare(Model model, RepresentationDescription description, String name) {
    if (find(model, description).isEmpty()) {
      change(
          () ->
              DialectManager.INSTANCE.createRepresentation(
                  name, model, description, session, QUIET));
    }
    DRepresentation representation = find(model, description).orElseThrow();
    change(() -> DialectManager.INSTANCE.refresh(representation, QUIET));
    if (representation instanceof DSemanticDiagram diagram) {
      change(() -> new GmfLayout(diagram).takeFromStudy());
    }
  }

  private Optional<DRepresentation> find(Model model, RepresentationDescription description) {
    return DialectManager.INSTANCE.getRepresentationDescriptors(description, session).stream()
        .filter(each -> each.getTarget() == model)
        .map(DRepresentationDescriptor::getRepresentation)
        .findFirst();
  }

  private void change(Runnable work) {
    TransactionalEditingDomain domain = session.getTransactionalEditingDomain();
    domain
        .getCommandStack()
        .execute(
            new RecordingCommand(domain, "Open with Sirius") {
              @Override
              protected void doExecute() {
                work.run();
              }
            });
  }
}
