package org.sojourn.sirius.embedded;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.factory.SessionFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.design.internal.HostServices;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Labels;
import org.sojourn.sirius.Representations;
import org.sojourn.ui.editor.internal.History;

/**
 * A study while it lies in a session of Sirius. That session lives in memory, and is made from the
 * study alone, so there is no representations file. Our edits run in its transactions, and what its
 * tools change in the study goes into our history. Sirius's own history is not used.
 */
final class Attachment {
  /**
   * Those that are doing work of their own. Eclipse has one history of operations for all studies,
   * and none of them takes such work for an edit.
   */
  private static final Set<Attachment> CHANGING = new HashSet<>();

  private final Study study;
  private final History history;
  private final Resource resource;
  private final Representations representations;
  private final IOperationHistoryListener operations = this::follow;
  private final List<Runnable> finishers = new ArrayList<>();
  private Optional<ChangeRecorder> recorder = Optional.empty();

  /** How many of Sirius's operations are running, one inside the other. */
  private int depth;

  Attachment(Study study, History history) {
    this.study = study;
    this.history = history;
    resource = study.eResource();
    URI folder = URI.createURI("memory:/" + UUID.randomUUID());
    try {
      representations =
          new Representations(
              SessionFactory.INSTANCE.createSession(
                  folder.appendSegment("study.aird"), new NullProgressMonitor()));
    } catch (CoreException failure) {
      throw new IllegalStateException(failure.getMessage(), failure);
    }
    try {
      session().open(new NullProgressMonitor());
      Optional.ofNullable(resource.getResourceSet())
          .ifPresent(set -> set.getResources().remove(resource));
      resource.setURI(folder.appendSegment("study." + StudyFiles.EXTENSION));
      HostServices.setHosted(resource, true);
      session().getTransactionalEditingDomain().getResourceSet().getResources().add(resource);
      representations.add(resource.getURI());
    } catch (RuntimeException | LinkageError failure) {
      close();
      throw failure;
    }
    history.enclose(this::change);
    OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(operations);
  }

  Session session() {
    return representations.session();
  }

  Representations representations() {
    return representations;
  }

  /** Does work of our own in a transaction, after which Sirius refreshes its editors. */
  void change(Runnable work) {
    if (!CHANGING.add(this)) {
      work.run();
      return;
    }
    try {
      representations.change(work);
    } finally {
      CHANGING.remove(this);
    }
  }

  /** While the widget lives, the finisher may add to each edit of Sirius's, in the same step. */
  void finishEdits(Widget lifetime, Runnable finisher) {
    finishers.add(finisher);
    lifetime.addListener(SWT.Dispose, event -> finishers.remove(finisher));
  }

  /** Takes the study out first, as Sirius unloads what its session holds. */
  void close() {
    OperationHistoryFactory.getOperationHistory().removeOperationHistoryListener(operations);
    history.enclose(Runnable::run);
    HostServices.setHosted(resource, false);
    session().getTransactionalEditingDomain().getResourceSet().getResources().remove(resource);
    session().close(new NullProgressMonitor());
  }

  private void follow(OperationHistoryEvent event) {
    if (Display.getCurrent() == null || !CHANGING.isEmpty()) {
      return;
    }
    int type = event.getEventType();
    if (type == OperationHistoryEvent.ABOUT_TO_EXECUTE && depth++ == 0) {
      recorder = Optional.of(new ChangeRecorder(study));
    } else if ((type == OperationHistoryEvent.DONE
            || type == OperationHistoryEvent.OPERATION_NOT_OK)
        && depth > 0
        && --depth == 0) {
      List.copyOf(finishers).forEach(Runnable::run);
      ChangeDescription change = recorder.orElseThrow().endRecording();
      recorder = Optional.empty();
      if (!change.getObjectChanges().isEmpty()) {
        history.adopt(Labels.capitalised(event.getOperation().getLabel()), change);
      }
    }
  }
}
