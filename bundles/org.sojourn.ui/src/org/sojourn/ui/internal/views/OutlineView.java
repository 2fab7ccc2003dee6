package org.sojourn.ui.internal.views;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Run;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Change;
import org.sojourn.ui.ElementMenu;
import org.sojourn.ui.Icons;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;

/** Everything in the study, as a tree. */
public final class OutlineView extends SessionView {
  /** A longer list is found more easily in the tables. */
  private static final int MOST_CHILDREN = 1000;

  private static final int MOST_MARKED = 30;

  private record Folder(Element owner, EReference list) {
    List<?> elements() {
      return (List<?>) owner.eGet(list);
    }
  }

  private final Map<Session, Object[]> unfolded = new HashMap<>();
  private Session shown;
  private TreeViewer tree;
  private boolean updating;

  private static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      if (parent instanceof Folder folder) {
        return folder.elements().stream().limit(MOST_CHILDREN).toArray();
      }
      Element element = (Element) parent;
      return element.eClass().getEAllContainments().stream()
          .filter(
              list ->
                  StudyPackage.Literals.ELEMENT.isSuperTypeOf(list.getEReferenceType())
                      && element.eIsSet(list))
          .sorted(Comparator.comparing(list -> list != StudyPackage.Literals.STUDY__MODELS))
          .flatMap(
              list ->
                  isFolded(element, list)
                      ? Stream.of(new Folder(element, list))
                      : ((List<?>) element.eGet(list)).stream())
          .toArray();
    }

    @Override
    public Object getParent(Object child) {
      if (child instanceof Element element && element.eContainer() instanceof Element owner) {
        return isFolded(owner, element.eContainmentFeature())
            ? new Folder(owner, element.eContainmentFeature())
            : owner;
      }
      return child instanceof Folder folder ? folder.owner : null;
    }

    @Override
    public boolean hasChildren(Object parent) {
      return getChildren(parent).length > 0;
    }

    private static boolean isFolded(Element owner, EReference list) {
      return owner instanceof Model
          || owner instanceof Study && list != StudyPackage.Literals.STUDY__MODELS;
    }
  }

  @Override
  void create(Composite parent) {
    tree = new TreeViewer(parent, SWT.MULTI);
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Content());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            item ->
                item instanceof Folder folder
                    ? Fields.title(folder.list) + " (" + folder.elements().size() + ")"
                    : Labels.name((EObject) item),
            item -> item instanceof Element element ? Icons.of(element) : null));
    tree.addSelectionChangedListener(
        event -> {
          if (!updating) {
            session()
                .ifPresent(
                    session ->
                        session.select(
                            event.getStructuredSelection().stream()
                                .filter(Element.class::isInstance)
                                .map(Element.class::cast)
                                .toList()));
          }
        });
    tree.getTree()
        .addListener(
            SWT.KeyDown,
            event ->
                session()
                    .filter(session -> event.keyCode == SWT.DEL)
                    .ifPresent(ElementMenu::delete));
    tree.addOpenListener(
        event -> {
          if (tree.getStructuredSelection().getFirstElement() instanceof Run) {
            StudyPages.turnTo(getSite().getWorkbenchWindow(), PageKind.RESULTS);
          }
        });
    tree.getTree()
        .setMenu(
            Widgets.menu(
                    "",
                    menu ->
                        session()
                            .ifPresent(
                                session -> {
                                  Object first = tree.getStructuredSelection().getFirstElement();
                                  ElementMenu.addCreations(
                                      menu,
                                      session,
                                      first instanceof Folder folder
                                          ? folder.owner
                                          : first instanceof Element element
                                              ? element
                                              : session.study());
                                  menu.add(new Separator());
                                  ElementMenu.addEdits(menu, session);
                                }))
                .createContextMenu(tree.getTree()));
  }

  @Override
  void update(Session session, Change change) {
    updating = true;
    if (change == Change.SUBJECT && !List.of(session.study()).equals(tree.getInput())) {
      Optional.ofNullable(shown)
          .ifPresent(before -> unfolded.put(before, tree.getExpandedElements()));
      unfolded.keySet().removeIf(Session::isClosed);
      shown = session;
      tree.setInput(List.of(session.study()));
      tree.setExpandedElements(unfolded.getOrDefault(session, new Object[0]));
      tree.expandToLevel(2);
    } else if (change == Change.STUDY) {
      tree.refresh();
    }
    if (change == Change.SUBJECT || change == Change.STUDY) {
      session.model().ifPresent(model -> tree.expandToLevel(model, 1));
    }
    if (change == Change.SELECTION && !tree.getTree().isFocusControl()) {
      tree.setSelection(
          new StructuredSelection(session.selection().stream().limit(MOST_MARKED).toList()), true);
    }
    updating = false;
  }
}
