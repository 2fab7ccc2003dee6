package org.sojourn.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.sojourn.core.Finding;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.AtomicFile;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.model.edit.Labels;

/** Asks where to write a file, and tells the user if that fails. */
public final class Saving {
  private Saving() {}

  /**
   * Asks for a file with one of the extensions; the first is added if the user gives none of them.
   *
   * @param suggestion a name without extension, perhaps in a folder
   */
  public static Optional<Path> ask(
      Shell shell, String title, Path suggestion, List<String> extensions) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterExtensions(
        extensions.stream().map(extension -> "*." + extension).toArray(String[]::new));
    dialog.setFilterPath(suggestion.toAbsolutePath().getParent().toString());
    dialog.setFileName(suggestion.getFileName() + "." + extensions.get(0));
    return Optional.ofNullable(dialog.open())
        .map(Path::of)
        .map(
            file ->
                extensions.contains(StudyFiles.extensionOf(file))
                    ? file
                    : Path.of(file + "." + extensions.get(Math.max(0, dialog.getFilterIndex()))))
        .filter(
            file ->
                !Files.exists(file)
                    || MessageDialog.open(
                            MessageDialog.QUESTION,
                            shell,
                            title,
                            Widgets.literal(file + " exists. Replace it?"),
                            SWT.NONE,
                            "Replace",
                            "Cancel")
                        == 0);
  }

  /** A name that any system takes for a file. */
  public static Path fileName(String text) {
    return Path.of(
        text.isBlank()
            ? "study"
            : text.strip().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_]+", "-"));
  }

  /** Writes atomically, and returns whether that went well. */
  public static boolean write(Shell shell, Path file, AtomicFile.Content content) {
    try {
      AtomicFile.write(file, content);
      return true;
    } catch (StudyException failure) {
      MessageDialog.openError(shell, "Not saved", Widgets.literal(Background.explain(failure)));
      return false;
    }
  }

  /** Tells the user what a file that was written could not hold, if anything. */
  public static void warn(Shell shell, List<Finding> warnings) {
    if (!warnings.isEmpty()) {
      MessageDialog.openWarning(
          shell, "Written, with a warning", Widgets.literal(sentences(warnings)));
    }
  }

  /** The findings as one paragraph. */
  public static String sentences(List<Finding> findings) {
    return findings.stream()
        .map(finding -> Labels.capitalised(finding.message()))
        .collect(Collectors.joining(" "));
  }

  /** Asks for an SVG or PNG file, and writes the picture to it. */
  public static void export(Shell shell, Picture picture) {
    ask(shell, "Export picture", fileName(picture.title()), List.of("svg", "png"))
        .ifPresent(
            file ->
                write(
                    shell,
                    file,
                    StudyFiles.extensionOf(file).equals("png")
                        ? picture::writePng
                        : picture::writeSvg));
  }
}
