package org.sojourn.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.sojourn.core.Studies;
import org.sojourn.model.Element;
import org.sojourn.model.Study;

/**
 * The session that a window's views show. It follows the selection of any part that selects a
 * study's elements, or objects that adapt to them.
 */
public final class Focus {
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final Consumer<Change> relay = this::tell;
  private Session session;

  private Focus(IWorkbenchWindow window) {
    window.getSelectionService().addSelectionListener((part, selection) -> follow(selection));
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partBroughtToTop(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof IEditorPart editor) {
                  follow(editor);
                }
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                if (part instanceof IEditorReference
                    && Arrays.stream(part.getPage().getEditorReferences()).allMatch(part::equals)) {
                  show(null);
                }
              }
            });
  }

  /** The focus of the window. */
  public static Focus of(IWorkbenchWindow window) {
    String key = Focus.class.getName();
    if (window.getShell().getData(key) == null) {
      window.getShell().setData(key, new Focus(window));
    }
    return (Focus) window.getShell().getData(key);
  }

  /** The session in front, if any. */
  public Optional<Session> session() {
    return Optional.ofNullable(session).filter(open -> !open.isClosed());
  }

  /** Tells the listener of changes for as long as the widget lives. */
  public void listen(Widget owner, Consumer<Change> listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  /** Turns to the study that the editor has selected in, or that it adapts to, or to none. */
  public void follow(IEditorPart editor) {
    ISelectionProvider provider = editor.getSite().getSelectionProvider();
    if ((provider == null || !follow(provider.getSelection()))
        && !follow(new StructuredSelection(editor))) {
      show(null);
    }
  }

  private boolean follow(ISelection selection) {
    List<Element> elements =
        selection instanceof IStructuredSelection items
            ? items.stream()
                .map(item -> Adapters.adapt(item, Element.class))
                .filter(Objects::nonNull)
                .toList()
            : List.of();
    Optional<Study> study =
        elements.stream()
            .flatMap(element -> Studies.enclosing(element, Study.class).stream())
            .filter(found -> AdapterFactoryEditingDomain.getEditingDomainFor(found) != null)
            .findFirst();
    study
        .map(Session::of)
        .ifPresent(
            selected -> {
              selected.select(elements);
              show(selected);
            });
    return study.isPresent();
  }

  private void show(Session next) {
    if (next != session) {
      session().ifPresent(old -> old.ignore(relay));
      session = next;
      session().ifPresent(current -> current.listen(relay));
      tell(Change.SUBJECT);
    }
  }

  private void tell(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }
}
