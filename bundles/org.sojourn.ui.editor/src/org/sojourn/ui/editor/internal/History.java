package org.sojourn.ui.editor.internal;

import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.sojourn.model.Study;
import org.sojourn.model.edit.StudyItems;
import org.sojourn.model.edit.Undoable;

/**
 * The edits of an open study, whichever editor made them. It holds changes of the study alone, so
 * it outlasts a switch of editors.
 */
public final class History extends BasicCommandStack {
  private Consumer<Runnable> enclosure = Runnable::run;

  /** Gives a study that was just read its history, which it keeps in any set of resources. */
  History(Study study) {
    Resource resource = Undoable.domainFor(study).getResourceSet().getResources().get(0);
    resource.eAdapters().add(new Link(new AdapterFactoryEditingDomain(new StudyItems(), this)));
  }

  /** Has every change from now on run by the enclosure, such as a transaction. */
  public void enclose(Consumer<Runnable> next) {
    enclosure = next;
  }

  /** Takes over a change that has been made already, so that it can be undone. */
  public void adopt(String label, ChangeDescription change) {
    super.execute(new Adopted(label, change));
  }

  @Override
  public void execute(Command command) {
    enclosure.accept(() -> super.execute(command));
  }

  @Override
  public void undo() {
    enclosure.accept(super::undo);
  }

  @Override
  public void redo() {
    enclosure.accept(super::redo);
  }

  private static final class Adopted extends AbstractCommand {
    private final ChangeDescription change;

    Adopted(String label, ChangeDescription change) {
      super(label);
      this.change = change;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      // The change was made before it was adopted.
    }

    @Override
    public void undo() {
      change.applyAndReverse();
    }

    @Override
    public void redo() {
      change.applyAndReverse();
    }
  }

  /** EMF asks a resource for its editing domain before it asks the resource's set. */
  private static final class Link extends AdapterImpl implements IEditingDomainProvider {
    private final EditingDomain domain;

    Link(EditingDomain domain) {
      this.domain = domain;
    }

    @Override
    public EditingDomain getEditingDomain() {
      return domain;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == IEditingDomainProvider.class;
    }
  }
}
