package org.sojourn.sirius;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.session.SessionUIManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.sojourn.model.Study;
import org.sojourn.ui.Change;
import org.sojourn.ui.Focus;
import org.sojourn.ui.Session;

/** Keeps the Sirius editors of a window in step with its views and with the files on disk. */
final class EditorLink implements IPartListener2 {
  private final IWorkbenchWindow window;
  private boolean marked;

  private EditorLink(IWorkbenchWindow window) {
    this.window = window;
  }

  /** Links the window, unless it is linked already. */
  static void install(IWorkbenchWindow window) {
    Shell shell = window.getShell();
    if (shell.getData(EditorLink.class.getName()) == null) {
      EditorLink link = new EditorLink(window);
      shell.setData(EditorLink.class.getName(), link);

      window.getPartService().addPartListener(link);
      Focus.of(window).listen(shell, link::follow);
      shell.addListener(SWT.Activate, event -> refresh());
      shell.addListener(
          SWT.Dispose,
          event -> quietly(monitor -> ResourcesPlugin.getWorkspace().save(true, monitor)));
    }
  }

  private void follow(Change change) {
    IWorkbenchPage page = window.getActivePage();
    Optional<Session> session = Focus.of(window).session();
    if (page == null
        || session.isEmpty()
        || !(page.getActiveEditor() instanceof DialectEditor editor)) {
      return;
    }
    if (change == Change.SELECTION && page.getActivePart() != editor) {
      DialectUIManager.INSTANCE.selectAndReveal(
          editor,
          editor.getRepresentation().getRepresentationElements().stream()
              .filter(shown -> session.get().selection().contains(shown.getTarget()))
              .toList());
    } else if (change == Change.FINDINGS && (marked || !session.get().findings().isEmpty())) {
      marked = !session.get().findings().isEmpty();
      editor.validateRepresentation();
    }
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    refresh();
  }

  /** A study whose last editor has closed is let go, so that it is read anew next time. */
  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference && !window.getWorkbench().isClosing()) {
      window.getShell().getDisplay().asyncExec(EditorLink::closeUnused);
    }
  }

  private static void closeUnused() {
    for (org.eclipse.sirius.business.api.session.Session sirius :
        List.copyOf(SessionManager.INSTANCE.getSessions())) {
      if (SessionUIManager.INSTANCE.getOrCreateUISession(sirius).getEditors().isEmpty()) {
        sirius.getSemanticResources().stream()
            .flatMap(resource -> resource.getContents().stream())
            .filter(Study.class::isInstance)
            .forEach(study -> Session.of((Study) study).close());
        sirius.close(new NullProgressMonitor());
      }
    }
  }

  /** Sirius reloads a file that has changed, once the workspace has noticed. */
  private static void refresh() {
    Job.createSystem(
            "Looking at the files",
            (ICoreRunnable)
                monitor ->
                    ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .refreshLocal(IResource.DEPTH_INFINITE, monitor))
        .schedule();
  }

  private static void quietly(ICoreRunnable work) {
    try {
      work.run(new NullProgressMonitor());
    } catch (CoreException failure) {
      ILog.of(EditorLink.class).log(failure.getStatus());
    }
  }
}
