package org.sojourn.install;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Why nothing was changed, as a cause that starts in lower case and then a cure. */
public final class InstallException extends Exception {
  private static final long serialVersionUID = 1;

  InstallException(String cause, String cure) {
    super((cause + ". " + cure).strip());
  }

  static InstallException cancelled() {
    return new InstallException("the installation was cancelled", "");
  }

  static InstallException unwritable(Path folder, IOException failure) {
    return new InstallException(
        "the folder " + folder + " cannot be written (" + reason(failure) + ")",
        "Check that its disk has room, and that you may write there.");
  }

  /** The system's words for a failure, without the names of Java's classes. */
  static String reason(Throwable failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    if (failure.getCause() != null) {
      return reason(failure.getCause());
    }
    return failure.getMessage() == null ? "no reason was given" : failure.getMessage();
  }
}
