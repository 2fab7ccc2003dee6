package org.sojourn.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.sojourn.model.Element;
import org.sojourn.ui.Session;

/** Tells the workbench what a session has selected; with nothing selected, its model. */
final class SessionSelection implements ISelectionProvider {
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
  private final Supplier<Optional<Session>> session;

  SessionSelection(Supplier<Optional<Session>> session) {
    this.session = session;
  }

  void changed() {
    listeners.forEach(
        listener -> listener.selectionChanged(new SelectionChangedEvent(this, getSelection())));
  }

  @Override
  public ISelection getSelection() {
    return session
        .get()
        .map(
            open ->
                open.selection().isEmpty()
                    ? new StructuredSelection(
                        open.model().map(Element.class::cast).orElse(open.study()))
                    : new StructuredSelection(open.selection()))
        .orElse(StructuredSelection.EMPTY);
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection items) {
      session
          .get()
          .ifPresent(
              open ->
                  open.select(
                      items.stream()
                          .filter(Element.class::isInstance)
                          .map(Element.class::cast)
                          .toList()));
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
