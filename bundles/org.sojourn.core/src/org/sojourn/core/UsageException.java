package org.sojourn.core;

/** An option is missing or cannot be understood. The message is for the user. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
