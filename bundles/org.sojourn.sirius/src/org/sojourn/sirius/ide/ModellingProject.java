package org.sojourn.sirius.ide;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.tools.api.project.ModelingProjectManager;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Model;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Creation;
import org.sojourn.sirius.Representations;

/** A project of the workspace with a study, a representations file and a diagram. */
final class ModellingProject {
  private ModellingProject() {}

  /** Why no project can have the name, if none can. */
  static Optional<String> whyNot(String name) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IStatus status = workspace.validateName(name, IResource.PROJECT);
    if (!status.isOK()) {
      return Optional.of(status.getMessage());
    }
    return Optional.of("The workspace has a project or a folder of that name already.")
        .filter(
            any ->
                workspace.getRoot().getProject(name).exists()
                    || workspace.getRoot().getLocation().append(name).toFile().exists());
  }

  /** Makes the project with an empty model of the type, and opens its diagram. */
  static void create(String name, EClass modelType) throws CoreException {
    IProgressMonitor quiet = new NullProgressMonitor();
    IProject project = ModelingProjectManager.INSTANCE.createNewModelingProject(name, true, quiet);
    Session session =
        SessionManager.INSTANCE.getSession(address(project.getFile("representations.aird")), quiet);
    Study study = Creation.study(modelType);
    study.setName(name);
    IFile file = project.getFile(name + "." + StudyFiles.EXTENSION);
    file.create(new ByteArrayInputStream(StudyFiles.bytes(study)), true, quiet);

    Representations representations = new Representations(session);
    representations.add(address(file));
    Study loaded =
        (Study)
            session
                .getTransactionalEditingDomain()
                .getResourceSet()
                .getResource(address(file), true)
                .getContents()
                .get(0);
    Model model = loaded.getModels().get(0);
    DRepresentation diagram = representations.create(Representations.diagramOf(model), model);
    DialectUIManager.INSTANCE.openEditor(session, diagram, quiet);
    session.save(quiet);
  }

  private static URI address(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }
}
