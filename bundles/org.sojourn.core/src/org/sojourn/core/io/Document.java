package org.sojourn.core.io;

import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.Finding;
import org.sojourn.model.Study;

/**
 * A study as read from a file.
 *
 * @param lines the line that each element came from, where that is known
 */
public record Document(Study study, Map<EObject, Integer> lines) {
  /** The line that a finding is about, or 0. */
  public int lineOf(Finding finding) {
    return finding.line() > 0 || finding.element() == null
        ? finding.line()
        : lines.getOrDefault(finding.element(), 0);
  }
}
