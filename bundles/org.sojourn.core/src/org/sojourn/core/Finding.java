package org.sojourn.core;

import org.eclipse.emf.ecore.EObject;

/**
 * Something wrong or doubtful in a study or a file.
 *
 * @param element what it is about, or null if it is about the file
 * @param line the line of the file, or 0 if the element or nothing tells the place
 * @param cause what is wrong, as a clause without a capital or a full stop
 * @param mend what to do about it, as a sentence; may be empty
 */
public record Finding(Severity severity, EObject element, int line, String cause, String mend) {
  /** An error stops an analysis; a warning goes with its result. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** What is found in a derived element is laid at its {@link Origin}. */
  public Finding {
    EObject origin = Origin.of(element);
    cause =
        Names.of(origin).equals(Names.of(element))
            ? cause
            : "as " + Names.quote(Names.of(element)) + ", " + cause;
    element = origin;
  }

  /** An error in an element. */
  public static Finding error(EObject element, String cause, String mend) {
    return new Finding(Severity.ERROR, element, 0, cause, mend);
  }

  /** A warning about an element. */
  public static Finding warning(EObject element, String cause, String mend) {
    return new Finding(Severity.WARNING, element, 0, cause, mend);
  }

  /** A warning about a line of a file. */
  public static Finding warningAt(int line, String cause, String mend) {
    return new Finding(Severity.WARNING, null, line, cause, mend);
  }

  /** Whether it stops an analysis. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The same finding, said to hold only in a setting such as "scenario 'crossing'". */
  public Finding within(String setting) {
    return new Finding(severity, element, line, "in " + setting + ", " + cause, mend);
  }

  /** The element, the cause and the mend in one line. */
  public String message() {
    String place = element == null ? "" : Names.describe(element) + ": ";
    return place + cause + "." + (mend.isEmpty() ? "" : " " + mend);
  }
}
