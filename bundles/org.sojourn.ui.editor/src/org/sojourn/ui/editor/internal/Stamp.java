package org.sojourn.ui.editor.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/** What tells one version of a file on disk from the next. */
record Stamp(long size, FileTime modified) {
  /** The stamp of the file; nothing if it is gone or cannot be read. */
  static Optional<Stamp> of(Path file) {
    try {
      return Optional.of(new Stamp(Files.size(file), Files.getLastModifiedTime(file)));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
