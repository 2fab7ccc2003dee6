package org.sojourn.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.sojourn.core.StudyException;

/**
 * A file that is being read.
 *
 * @param name the name of the file without its folder and extension
 * @param encoding the code page that the user named, for text that does not tell its own
 * @param sheet the sheet of a workbook that the user named
 */
public record Source(
    String name, byte[] bytes, Optional<Charset> encoding, Optional<String> sheet) {
  /** The size of the largest file that is read, in megabytes. */
  public static final int LARGEST_MB = 256;

  private static final int LARGEST = LARGEST_MB * 1024 * 1024;
  private static final int START = 1024 * 1024;
  private static final int HEAD = 4096;

  /** A file with no sheet named. */
  public Source(String name, byte[] bytes, Optional<Charset> encoding) {
    this(name, bytes, encoding, Optional.empty());
  }

  /** The same file, with a sheet named or not. */
  public Source ofSheet(Optional<String> named) {
    return new Source(name, bytes, encoding, named);
  }

  /** Reads a file, or throws a {@link StudyException} if it is missing, empty or too large. */
  public static Source of(Path file, Optional<Charset> encoding) {
    return read(file, encoding, true);
  }

  /**
   * Reads the start of a file of any size, for {@link StudyFiles#openRows}. A pipe is read whole,
   * as it can be read only once.
   */
  public static Source start(Path file, Optional<Charset> encoding) {
    return read(file, encoding, !Files.isRegularFile(file));
  }

  private static Source read(Path file, Optional<Charset> encoding, boolean whole) {
    if (Files.isDirectory(file)) {
      throw StudyException.at(0, "it is a folder, not a file", "");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size to ask for.
      byte[] bytes =
          whole && Files.size(file) > LARGEST ? null : in.readNBytes(whole ? LARGEST + 1 : START);
      if (bytes == null || bytes.length > LARGEST) {
        throw StudyException.at(
            0, "the file is larger than the limit of " + LARGEST_MB + " MB", "");
      }
      if (bytes.length == 0) {
        throw StudyException.at(0, "the file is empty", "");
      }
      return new Source(
          file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""), bytes, encoding);
    } catch (IOException failure) {
      throw StudyException.at(0, "cannot read the file: " + AtomicFile.reason(failure), "");
    }
  }

  /** The ASCII characters at the start, whatever the encoding, to tell the format by. */
  public String head() {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < Math.min(HEAD, bytes.length); i++) {
      if (bytes[i] > 0) {
        ascii.append((char) bytes[i]);
      }
    }
    return ascii.toString().stripLeading();
  }
}
