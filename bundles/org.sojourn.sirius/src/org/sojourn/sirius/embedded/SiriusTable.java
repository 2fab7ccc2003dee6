package org.sojourn.sirius.embedded;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.ui.viewer.IViewerProvider;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationListener;
import org.eclipse.jface.viewers.ColumnViewerEditorDeactivationEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.sojourn.core.Names;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Parameter;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Creation;
import org.sojourn.sirius.Representations;
import org.sojourn.ui.Session;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Typing;
import org.sojourn.ui.internal.look.Theme;
import org.sojourn.ui.internal.views.GuestTable;

/** One of the viewpoint's tables, in a tab of the page Tables. */
record SiriusTable(SiriusGuest guest, String title, String kind, Element subject)
    implements GuestTable {
  @Override
  public boolean shows(Element element) {
    return subject instanceof Study
        ? element instanceof Parameter
        : element instanceof State || element instanceof Arc;
  }

  @Override
  public void create(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    (subject instanceof Study
            ? List.of(StudyPackage.Literals.PARAMETER, StudyPackage.Literals.SCENARIO)
            : List.of(StudyPackage.Literals.STATE))
        .forEach(type -> tools.add(addition(type)));
    tools.createControl(parent);
    NestedEditor nested = new NestedEditor(parent, guest.site(), guest.attachment(), kind, subject);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(parent.getChildren()[1]);
    Label hint = Theme.unstyled(new Label(parent, SWT.NONE));
    GridDataFactory.fillDefaults().indent(8, 2).hint(50, SWT.DEFAULT).applyTo(hint);
    hint.setForeground(ShapePainter.colour(Ink.QUIET));
    hint.setText(
        "Double-click a cell to edit it. "
            + (subject instanceof Study
                ? "An empty cell leaves the parameter as it is."
                : "Write “probability; time”, or nothing for no arc.")
            + " Del deletes a line.");

    TreeViewer viewer = (TreeViewer) ((IViewerProvider) nested.editor()).getViewer();
    viewer
        .getTree()
        .addListener(
            SWT.Selection,
            event ->
                guest
                    .session()
                    .select(
                        viewer.getStructuredSelection().stream()
                            .flatMap(line -> Representations.elementOf(line).stream())
                            .toList()));
    // The table opens before it has a size, and so scrolls past the names of its lines.
    Tree tree = viewer.getTree();
    tree.getDisplay()
        .asyncExec(
            () -> {
              if (!tree.isDisposed()) {
                tree.showColumn(tree.getColumn(0));
              }
            });
    ((MenuManager) tree.getMenu().getData(MenuManager.MANAGER_KEY))
        .addMenuListener(SiriusTable::keepOwnTools);
    viewer
        .getColumnViewerEditor()
        .addEditorActivationListener(new CellTyping(viewer, guest.session()));
  }

  /** Sirius's own menu adds only beside a line, which an empty table lacks. */
  private ActionContributionItem addition(EClass type) {
    String text = "Add " + Names.kind(type);
    ActionContributionItem item =
        new ActionContributionItem(
            Widgets.action(
                text, "add", () -> guest.session().edit(text, () -> Creation.add(subject, type))));
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    return item;
  }

  /** The rest of Sirius's menu hides and sorts, which a study does not keep, or needs the IDE. */
  private static void keepOwnTools(IMenuManager menu) {
    Arrays.stream(menu.getItems())
        .filter(
            item ->
                !(item instanceof ActionContributionItem entry
                    && entry.getAction().getText().matches("(Add a|Delete the) .*")))
        .forEach(menu::remove);
  }

  /** Makes the text of a cell that is being edited count as unsaved, and be taken by a save. */
  private static final class CellTyping extends ColumnViewerEditorActivationListener {
    private final TreeViewer viewer;
    private final Session session;
    private Optional<Text> box = Optional.empty();

    CellTyping(TreeViewer viewer, Session session) {
      this.viewer = viewer;
      this.session = session;
    }

    @Override
    public void beforeEditorActivated(ColumnViewerEditorActivationEvent event) {
      // The box is not there yet.
    }

    @Override
    public void afterEditorActivated(ColumnViewerEditorActivationEvent event) {
      box =
          Arrays.stream(viewer.getTree().getChildren())
              .filter(Control::getVisible)
              .filter(Text.class::isInstance)
              .map(Text.class::cast)
              .findFirst();
      box.ifPresent(
          text -> {
            text.selectAll();
            new Typing(
                    text,
                    session,
                    typed -> {
                      viewer.applyEditorValue();
                      return Optional.empty();
                    })
                .onEnd(end -> viewer.cancelEditing());
          });
    }

    @Override
    public void beforeEditorDeactivated(ColumnViewerEditorDeactivationEvent event) {
      // Sirius has yet to read the box.
    }

    /** Sirius makes a box for each edit, and only hides it afterwards. */
    @Override
    public void afterEditorDeactivated(ColumnViewerEditorDeactivationEvent event) {
      box.ifPresent(text -> Display.getCurrent().asyncExec(text::dispose));
    }
  }
}
