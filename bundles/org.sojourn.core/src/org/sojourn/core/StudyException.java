package org.sojourn.core;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** The input is invalid, or an analysis cannot answer. */
public class StudyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Finding> findings;

  /** Stops for these findings, of which at least one is an error. */
  public StudyException(Collection<Finding> findings) {
    super(
        findings.stream().filter(Finding::isError).findFirst().orElseThrow().message(),
        null,
        false,
        false);
    this.findings = List.copyOf(findings);
  }

  /** Stops for one error; see {@link Finding} for the wording. */
  public StudyException(EObject element, String cause, String mend) {
    this(List.of(Finding.error(element, cause, mend)));
  }

  /** Stops for an error at a line of a file, or in the file as a whole if the line is 0. */
  public static StudyException at(int line, String cause, String mend) {
    return new StudyException(
        List.of(new Finding(Finding.Severity.ERROR, null, line, cause, mend)));
  }

  /** What went wrong. */
  public List<Finding> findings() {
    return findings;
  }
}
