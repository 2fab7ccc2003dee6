package org.sojourn.model.edit;

import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.io.StudyResource;
import org.sojourn.model.Study;

/** Runs any edit as one command of the study's editing domain. */
public final class Undoable {
  private Undoable() {}

  /** A domain of its own for a study that was just read or made, which keeps its resource. */
  public static EditingDomain domainFor(Study study) {
    EditingDomain domain =
        new AdapterFactoryEditingDomain(new StudyItems(), new BasicCommandStack());
    if (study.eResource() == null) {
      new StudyResource(URI.createURI("study." + StudyFiles.EXTENSION)).getContents().add(study);
    }
    domain.getResourceSet().getResources().add(study.eResource());
    return domain;
  }

  /**
   * Makes the edit, so that it can be undone. One that changes nothing leaves no command.
   *
   * @param element anything in the study
   * @throws Refusal as the edit did, after taking back what it had changed
   */
  public static void apply(EObject element, String label, Runnable edit) {
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(element);
    // A transactional stack would log an aborted command as an error.
    Recorded command =
        new Recorded(
            EcoreUtil.getRootContainer(element),
            edit,
            domain.getClass() == AdapterFactoryEditingDomain.class);
    command.setLabel(label);
    domain.getCommandStack().execute(command);
    if (command.failure != null) {
      throw command.failure;
    }
  }

  private static final class Recorded extends ChangeCommand {
    private final Runnable edit;
    private final boolean mayAbort;
    private RuntimeException failure;

    Recorded(EObject root, Runnable edit, boolean mayAbort) {
      super(root);
      this.mayAbort = mayAbort;
      this.edit = edit;
    }

    @Override
    protected void doExecute() {
      try {
        edit.run();
      } catch (RuntimeException refused) {
        failure = refused;
      }
    }

    @Override
    public void execute() {
      super.execute();
      if (failure != null || getChangeDescription().getObjectChanges().isEmpty()) {
        undo();
        if (mayAbort) {
          throw new AbortExecutionException();
        }
        setChangeDescription(ChangeFactory.eINSTANCE.createChangeDescription());
      }
    }
  }
}
