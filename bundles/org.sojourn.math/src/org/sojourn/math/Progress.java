package org.sojourn.math;

/** Hears how long work is getting on, and may stop it. */
@FunctionalInterface
public interface Progress {
  /** Listens to nothing and never cancels. */
  Progress NONE = (task, fraction) -> {};

  /**
   * Reports a step. Work calls this often enough to be cancelled promptly.
   *
   * @param task what is being done, in a few words
   * @param fraction how much of it is done, from 0 to 1, or NaN if that is not known
   * @throws java.util.concurrent.CancellationException to stop the work
   */
  void report(String task, double fraction);
}
