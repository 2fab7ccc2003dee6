package org.sojourn.install;

import org.eclipse.core.runtime.NullProgressMonitor;

/** Tells p2 when the watcher has cancelled. */
final class Cancellation extends NullProgressMonitor {
  private final Watcher watcher;

  Cancellation(Watcher watcher) {
    this.watcher = watcher;
  }

  @Override
  public boolean isCanceled() {
    return watcher.isCancelled();
  }
}
