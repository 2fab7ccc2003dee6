package org.sojourn.sirius;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.sojourn.diagram.Diagram;
import org.sojourn.model.Model;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.ui.Background;
import org.sojourn.ui.Focus;
import org.sojourn.ui.Session;
import org.sojourn.ui.StudyInput;

/** Opens the model in front in Sirius, in place of the built-in editor. */
public final class OpenHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    boolean table = event.getCommand().getId().endsWith("Table");
    Model model =
        Focus.of(window)
            .session()
            .flatMap(Session::model)
            .filter(shown -> !table || shown instanceof SemiMarkovProcess)
            .orElse(null);
    if (model == null || Diagram.isTooLarge(model)) {
      MessageDialog.openInformation(
          window.getShell(),
          "Open with Sirius",
          "Open a study with a "
              + (table ? "process" : "model")
              + " of at most "
              + Diagram.LARGEST
              + " nodes and arcs first.");
      return null;
    }
    IEditorPart editor = window.getActivePage().getActiveEditor();
    boolean builtIn = editor.getEditorInput() instanceof StudyInput;
    if (builtIn && !save(editor)) {
      return null;
    }
    try {
      Representations representations =
          builtIn
              ? Representations.beside(((StudyInput) editor.getEditorInput()).file().orElseThrow())
              : new Representations(SessionManager.INSTANCE.getSession(model));
      DRepresentation representation =
          representations.of(model.eResource().getURIFragment(model), table);
      if (builtIn) {
        window.getActivePage().closeEditor(editor, false);
      }
      EditorLink.install(window);
      Focus.of(window)
          .follow(
              DialectUIManager.INSTANCE.openEditor(
                  representations.session(), representation, new NullProgressMonitor()));
    } catch (CoreException | RuntimeException failure) {
      MessageDialog.openError(
          window.getShell(), "Not opened with Sirius", Background.explain(failure));
    }
    return null;
  }

  /** Even without edits, as the file may lack the layout that the editor has worked out. */
  private static boolean save(IEditorPart editor) {
    IProgressMonitor monitor = new NullProgressMonitor();
    editor.doSave(monitor);
    return !monitor.isCanceled();
  }
}
