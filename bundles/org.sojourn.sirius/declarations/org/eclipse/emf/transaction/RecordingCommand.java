package org.eclipse.emf.transaction;

import org.eclipse.emf.common.command.AbstractCommand;

public abstract class RecordingCommand extends AbstractCommand {
  public RecordingCommand(TransactionalEditingDomain domain) {}

  @Override
  public native void execute();

  @Override
  public native void redo();

  protected abstract void doExecute();
}
