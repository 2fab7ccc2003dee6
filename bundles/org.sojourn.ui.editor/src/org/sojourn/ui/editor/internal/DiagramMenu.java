package org.sojourn.ui.editor.internal;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.sojourn.ui.Widgets;

/** Adds the menu "Diagram" while a study editor is in front. */
public final class DiagramMenu extends EditorActionBarContributor {
  @Override
  public void contributeToMenu(IMenuManager bar) {
    MenuManager diagram =
        Widgets.menu(
            "&Diagram",
            menu -> {
              if (getPage().getActiveEditor() instanceof StudyEditor editor) {
                editor.fillMenu(menu);
              }
            });
    // The workbench hides a menu that has nothing in it before it is first opened.
    diagram.add(Widgets.action("…", "", () -> {}));
    bar.insertAfter(IWorkbenchActionConstants.MB_ADDITIONS, diagram);
  }
}
