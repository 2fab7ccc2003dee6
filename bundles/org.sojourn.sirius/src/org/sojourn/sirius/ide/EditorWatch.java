package org.sojourn.sirius.ide;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManagerListener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.sojourn.sirius.Representations;
import org.sojourn.ui.Focus;

/**
 * Gives each diagram of a study its results and Sojourn's views, once Sirius has a session with
 * files.
 */
public final class EditorWatch extends SessionManagerListener.Stub {
  private static final String WATCHED = EditorWatch.class.getName();

  @Override
  public void notifyAddSession(Session session) {
    if (PlatformUI.isWorkbenchRunning()
        && session.getSessionResource().getURI().isPlatformResource()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () ->
                  Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                      .forEach(EditorWatch::watch));
    }
  }

  private static void watch(IWorkbenchWindow window) {
    if (window.getShell().getData(WATCHED) == null) {
      window.getShell().setData(WATCHED, true);
      window
          .getPartService()
          .addPartListener(
              new IPartListener2() {
                @Override
                public void partVisible(IWorkbenchPartReference part) {
                  attach(part);
                }

                @Override
                public void partActivated(IWorkbenchPartReference part) {
                  attach(part);
                }
              });
      Optional.ofNullable(window.getActivePage())
          .ifPresent(
              page -> Arrays.stream(page.getEditorReferences()).forEach(EditorWatch::attach));
    }
  }

  private static void attach(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart editor) {
      Optional.ofNullable(editor.getAdapter(GraphicalViewer.class))
          .filter(
              viewer ->
                  viewer.getControl().getData(WATCHED) == null
                      && Representations.elementOf(viewer.getContents()).isPresent())
          .ifPresent(
              viewer -> {
                viewer.getControl().setData(WATCHED, true);
                ResultLayer.install(viewer);
                Focus.of(editor.getSite().getWorkbenchWindow()).follow(editor);
              });
    }
  }
}
