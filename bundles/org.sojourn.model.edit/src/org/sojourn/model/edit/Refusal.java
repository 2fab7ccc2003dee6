package org.sojourn.model.edit;

/** An edit cannot be made. The message tells the user why, in sentences. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message, null, false, false);
  }
}
