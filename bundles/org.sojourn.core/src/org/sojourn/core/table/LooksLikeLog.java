package org.sojourn.core.table;

import java.util.List;
import org.sojourn.core.Finding;
import org.sojourn.core.StudyException;

/** A file that was opened as a model has rows of another kind, which may be a log's. */
public final class LooksLikeLog extends StudyException {
  private static final long serialVersionUID = 1L;

  /** Stops at a line, or at 0 for the whole file. The mend is that for a file which is no log. */
  public LooksLikeLog(int line, String cause, String mend) {
    super(
        List.of(
            new Finding(
                Finding.Severity.ERROR,
                null,
                line,
                cause,
                (mend
                        + " If it is a log, use the command estimate, or Estimate from a log in the menu File.")
                    .strip())));
  }
}
