package org.sojourn.core.validation;

import org.sojourn.core.Extensions;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;

/** A check of a study, contributed to {@code org.sojourn.core.rules}. */
public interface Rule {
  /** All rules. */
  Extensions<Rule> EXTENSIONS = new Extensions<>("rules", "rule", Rule.class);

  /**
   * Checks the study in one scenario. It runs at every edit, on unfinished work in which any text
   * or reference may be missing. A {@link StudyException} counts as its findings.
   */
  void check(Evaluation evaluation, Findings findings);
}
