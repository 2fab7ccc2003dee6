package org.sojourn.petri.symbolic;

import org.sojourn.math.Progress;

/** Counts the steps and the bytes of one search. Unlike time, these are the same on every run. */
final class Effort {
  private static final int PROGRESS_PERIOD = 1 << 16;

  /** The search has used what it was allowed. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether no more steps would help. */
    final boolean isFinal;

    Spent(boolean isFinal) {
      super(null, null, false, false);
      this.isFinal = isFinal;
    }
  }

  private final Progress progress;
  private long steps;
  private long nextReport;
  private long bytes;
  private long mostSteps;
  private long mostBytes = Long.MAX_VALUE;

  Effort(Progress progress) {
    this.progress = progress;
  }

  void allowSteps(long more) {
    mostSteps = steps + more;
  }

  void allowBytes(long all) {
    mostBytes = all;
  }

  void step(int count) {
    steps += count;
    if (steps > nextReport) {
      nextReport = steps + PROGRESS_PERIOD;
      progress.report("Counting by decision diagrams", Double.NaN);
    }
    if (steps > mostSteps) {
      throw new Spent(false);
    }
  }

  /** To be called before so many more bytes are taken. */
  void take(long more) {
    if (bytes + more > mostBytes) {
      throw new Spent(true);
    }
    bytes += more;
  }

  long bytes() {
    return bytes;
  }
}
