package org.sojourn.math;

/** A solver cannot give an answer that is right to its stated accuracy. The message says why. */
public final class NumericalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NumericalException(String cause) {
    super(cause);
  }
}
