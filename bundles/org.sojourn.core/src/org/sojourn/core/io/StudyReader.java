package org.sojourn.core.io;

import java.util.List;
import org.sojourn.core.Extensions;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;

/** Reads a format as a study, contributed to {@code org.sojourn.core.formats}. */
public interface StudyReader {
  /** All readers. */
  Extensions<StudyReader> EXTENSIONS =
      new Extensions<>("formats", "reader", StudyReader.class, each -> List.of(each.title()));

  /** What it reads, such as "a transition table". */
  String title();

  /** Whether the content looks like its format. The name of the file plays no part. */
  boolean recognises(Source source);

  /**
   * Reads the study, which may be invalid.
   *
   * @throws StudyException if the file is damaged
   */
  Document read(Source source, Findings warnings);
}
