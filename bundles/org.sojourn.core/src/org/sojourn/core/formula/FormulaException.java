package org.sojourn.core.formula;

/** A formula is malformed or has no value. Whoever knows its element adds that. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String mend;

  /** Worded like the cause and the mend of a finding. */
  public FormulaException(String cause, String mend) {
    super(cause, null, false, false);
    this.mend = mend;
  }

  /** What to do about it, as a sentence; may be empty. */
  public String mend() {
    return mend;
  }
}
