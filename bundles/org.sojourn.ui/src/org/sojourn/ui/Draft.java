package org.sojourn.ui;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Study;

/**
 * A copy of unsaved work in the workspace, to recover after a crash. A note beside it names the
 * study's own file, and is locked for as long as a running Sojourn owns the draft.
 */
public final class Draft {
  private static final String NOTE = ".origin";

  private final Path note;
  private Optional<Path> origin = Optional.empty();
  private FileChannel lock;

  /** A draft that is not on disk until it is first written. */
  public Draft() {
    this(folder().resolve(UUID.randomUUID() + NOTE));
  }

  private Draft(Path note) {
    this.note = note;
  }

  /** Takes over the drafts that no running Sojourn owns. */
  public static List<Draft> abandoned() throws IOException {
    List<Draft> drafts = new ArrayList<>();
    try (DirectoryStream<Path> notes =
        Files.newDirectoryStream(Files.createDirectories(folder()), "*" + NOTE)) {
      for (Path note : notes) {
        Draft draft = new Draft(note);
        if (Files.exists(draft.file()) && draft.acquire()) {
          String text =
              new String(
                  Channels.newInputStream(draft.lock).readAllBytes(), StandardCharsets.UTF_8);
          draft.origin = text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
          drafts.add(draft);
        }
      }
    }
    return drafts;
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Draft.class))
        .toPath()
        .resolve("drafts");
  }

  /** The file with the work. */
  public Path file() {
    return Path.of(note.toString().replaceFirst("origin$", StudyFiles.EXTENSION));
  }

  /** The file that the work belongs in, if it has one. */
  public Optional<Path> origin() {
    return origin;
  }

  /** Keeps the work. A failure is only logged, as it should not disturb the editing. */
  public void write(Study study, Optional<Path> home) {
    try {
      Files.createDirectories(note.getParent());
      if (lock != null || acquire()) {
        lock.truncate(0).write(StandardCharsets.UTF_8.encode(home.map(Path::toString).orElse("")));
        StudyFiles.save(study, file());
      }
    } catch (IOException | StudyException failure) {
      ILog.of(Draft.class).warn("Unsaved work cannot be kept for recovery", failure);
    }
  }

  /** Lets go of the draft, and leaves it for the next start. */
  public void release() throws IOException {
    if (lock != null) {
      lock.close();
      lock = null;
    }
  }

  /** Deletes it, as the work is saved or given up. */
  public void discard() {
    try {
      Files.deleteIfExists(file());
      release();
      Files.deleteIfExists(note);
    } catch (IOException failure) {
      ILog.of(Draft.class).warn("A draft cannot be deleted", failure);
    }
  }

  private boolean acquire() throws IOException {
    lock =
        FileChannel.open(
            note, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    if (lock.tryLock() == null) {
      release();
    }
    return lock != null;
  }
}
