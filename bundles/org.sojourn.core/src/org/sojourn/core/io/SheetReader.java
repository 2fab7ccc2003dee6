package org.sojourn.core.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sojourn.core.Extensions;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;

/** Reads a format as rows of cells, contributed to {@code org.sojourn.core.formats}. */
public interface SheetReader {
  /** All readers of sheets. */
  Extensions<SheetReader> EXTENSIONS =
      new Extensions<>("formats", "sheetReader", SheetReader.class);

  /** Content that can be read through any number of times, such as a file inside an archive. */
  interface Bytes {
    /** Starts at the first byte. */
    InputStream open() throws IOException;

    /** About how many there are, to measure progress by. */
    long size();

    /** Those of a file. */
    static Bytes of(Path file) {
      return new Bytes() {
        @Override
        public InputStream open() throws IOException {
          return Files.newInputStream(file);
        }

        @Override
        public long size() {
          return file.toFile().length();
        }
      };
    }

    /** Those of an array. */
    static Bytes of(byte[] content) {
      return new Bytes() {
        @Override
        public InputStream open() {
          return new ByteArrayInputStream(content);
        }

        @Override
        public long size() {
          return content.length;
        }
      };
    }
  }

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

  /** The same for content that is no file of its own. */
  default Rows stream(Bytes bytes, Source start, Findings warnings) {
    int largest = Source.LARGEST_MB << 20;
    try (InputStream in = bytes.open()) {
      byte[] whole = in.readNBytes(largest + 1);
      if (whole.length > largest) {
        throw StudyException.at(
            0, "the file is larger than the limit of " + Source.LARGEST_MB + " MB", "");
      }
      return Rows.of(
          read(new Source(start.name(), whole, start.encoding(), start.sheet()), warnings));
    } catch (IOException failure) {
      throw StudyException.at(0, "cannot read the file: " + AtomicFile.reason(failure), "");
    }
  }
}
