package org.sojourn.launcher.sirius;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Clears away the folders that an installation works in. */
public final class Folders {
  private Folders() {}

  /** Deletes as much of the folder as can be deleted, and follows no link. */
  public static void delete(Path folder) {
    File[] children = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child.toPath());
    }
    folder.toFile().delete();
  }
}
