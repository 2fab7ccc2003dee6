package org.sojourn.core.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.sojourn.core.StudyException;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  /** Produces the content of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all, without closing the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Writes beside the file and then renames, so that a failure leaves the old content. A link is
   * followed, and permissions are kept.
   *
   * @throws StudyException if it cannot be written
   */
  public static void write(Path file, Content content) {
    try {
      if (Files.isDirectory(file)) {
        throw new FileSystemException(null, null, "it is a folder");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device has no content to protect, and must not be replaced.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException failure) {
      throw StudyException.at(0, "cannot write " + file + ": " + reason(failure), "");
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    boolean existed = Files.exists(file);
    if (existed && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft =
        file.resolveSibling(
            ".sojourn-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (existed && Files.getFileStore(file).supportsFileAttributeView("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The cause of a failure in words, without the path. */
  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : failure.getMessage();
  }
}
