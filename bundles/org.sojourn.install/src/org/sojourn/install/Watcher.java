package org.sojourn.install;

/** Whoever follows an installation, and may cancel it. It is called on any thread. */
public interface Watcher {
  /** Tells what is being done, and which share of it is over. The share is NaN if not known. */
  void report(String task, double share);

  boolean isCancelled();
}
