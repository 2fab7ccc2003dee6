package org.sojourn.math.decision;

/** Some states can be gone round for ever in a way that leaves the objective without a value. */
public final class EndlessLoop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int[] states;

  EndlessLoop(int[] states) {
    super(null, null, false, false);
    this.states = states.clone();
  }

  public int[] states() {
    return states.clone();
  }
}
