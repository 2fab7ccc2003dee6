package org.sojourn.core.io;

import java.nio.file.Path;
import org.sojourn.core.Extensions;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;

/** Reads a format as rows of cells, contributed to {@code org.sojourn.core.formats}. */
public interface SheetReader {
  /** All readers of sheets. */
  Extensions<SheetReader> EXTENSIONS =
      new Extensions<>("formats", "sheetReader", SheetReader.class);

  /** Whether the content looks like its format. */
  boolean recognises(Source source);

  /** Reads the sheet, or throws a {@link StudyException}. */
  Sheet read(Source source, Findings warnings);

  /**
   * Reads a file that may be too large to hold, given its start. By default it is held all the
   * same.
   */
  default Rows stream(Path file, Source start, Findings warnings) {
    return Rows.of(read(Source.of(file, start.encoding()).ofSheet(start.sheet()), warnings));
  }
}
