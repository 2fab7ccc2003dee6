package org.sojourn.ui.internal.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.report.Report;
import org.sojourn.ui.StudyInput;

/**
 * The file of the study in the window's active editor, as a report or a command names it.
 *
 * @param file absent if the study was never saved
 * @param saved whether the file holds the study as it is now
 */
public record StudyFile(Optional<Path> file, boolean saved) {
  public static StudyFile inFront() {
    Optional<IEditorPart> editor =
        Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
            .map(window -> window.getActivePage().getActiveEditor());
    Optional<Path> file =
        editor
            .map(IEditorPart::getEditorInput)
            .filter(StudyInput.class::isInstance)
            .flatMap(input -> ((StudyInput) input).file());
    return new StudyFile(file, file.isPresent() && !editor.orElseThrow().isDirty());
  }

  public String name() {
    return file.map(path -> path.getFileName().toString()).orElse("study." + StudyFiles.EXTENSION);
  }

  /** A sentence with its checksum, or on why it has none. */
  public String origin() {
    try {
      return saved
          ? Report.origin(name(), Files.readAllBytes(file.orElseThrow()))
          : "The study was not saved as it stood, so no file has its checksum.";
    } catch (IOException gone) {
      return "The file " + name() + " could not be read for its checksum.";
    }
  }
}
