package org.sojourn.sirius.embedded;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.edit.ui.action.EditingDomainActionBarContributor;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorActionBarContributor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.SubActionBars;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.part.MultiPageEditorSite;

/** The site of an editor inside ours. Its menus, keys and selection do not reach the workbench. */
final class NestedSite extends MultiPageEditorSite {
  private final SubActionBars bars;

  private NestedSite(Frame frame, IEditorPart editor) {
    super(frame, editor);
    // They are never activated.
    bars = new SubActionBars(frame.getEditorSite().getActionBars(), this);
  }

  static NestedSite inside(IEditorSite outer, IEditorPart editor) {
    return new NestedSite(new Frame(outer), editor);
  }

  @Override
  public IActionBars getActionBars() {
    return bars;
  }

  /** Sirius's tables reach their action bars through a contributor of this type. */
  @Override
  public IEditorActionBarContributor getActionBarContributor() {
    return new EditingDomainActionBarContributor() {
      @Override
      public IActionBars getActionBars() {
        return bars;
      }
    };
  }

  @Override
  public void registerContextMenu(String id, MenuManager menu, ISelectionProvider selection) {
    // No other plug-in adds to the menu.
  }

  @Override
  public void registerContextMenu(MenuManager menu, ISelectionProvider selection) {
    // No other plug-in adds to the menu.
  }

  @Override
  public void dispose() {
    bars.dispose();
    super.dispose();
  }

  /** Eclipse nests an editor only in one with several pages. This one is never shown. */
  private static final class Frame extends MultiPageEditorPart {
    Frame(IEditorSite site) {
      setSite(site);
    }

    @Override
    protected void createPages() {
      throw new UnsupportedOperationException("it is never shown");
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
      throw new UnsupportedOperationException("the study's editor saves");
    }

    @Override
    public void doSaveAs() {
      throw new UnsupportedOperationException("the study's editor saves");
    }

    @Override
    public boolean isSaveAsAllowed() {
      return false;
    }
  }
}
