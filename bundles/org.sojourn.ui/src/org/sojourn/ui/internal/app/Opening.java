package org.sojourn.ui.internal.app;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Creation;
import org.sojourn.ui.StudyInput;

/** The ways to get a study into the window. */
final class Opening {
  private static final String RECENT = "recent";
  private static final int MOST_RECENT = 6;

  private Opening() {}

  static void fresh(IWorkbenchWindow window, EClass modelType) {
    StudyInput.untitled(Creation.study(modelType)).open(window);
  }

  static void ask(IWorkbenchWindow window) {
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open a study, a table, a net or a log");
    dialog.setFilterPath(
        recent().stream()
            .findFirst()
            .map(Path::getParent)
            .orElse(Path.of("").toAbsolutePath())
            .toString());
    Optional.ofNullable(dialog.open())
        .ifPresent(name -> Arrivals.files(window, List.of(Path.of(name))));
  }

  static void file(IWorkbenchWindow window, Path file) {
    StudyInput input = StudyInput.of(file);
    settings()
        .put(
            RECENT,
            Stream.concat(input.file().stream(), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .map(Path::toString)
                .toArray(String[]::new));
    input.open(window);
  }

  static List<Path> recent() {
    return Stream.ofNullable(settings().getArray(RECENT))
        .flatMap(Arrays::stream)
        .map(Path::of)
        .filter(Files::isRegularFile)
        .toList();
  }

  /** The shipped studies. They open as copies, so that trying things out cannot spoil them. */
  static List<Study> examples() {
    File folder = new File(Platform.getInstallLocation().getURL().getPath(), "examples");
    return Stream.ofNullable(
            folder.listFiles((parent, name) -> name.endsWith("." + StudyFiles.EXTENSION)))
        .flatMap(Arrays::stream)
        .sorted()
        .flatMap(
            file -> {
              try {
                return Stream.of(StudyFiles.read(file.toPath()));
              } catch (StudyException damaged) {
                ILog.of(Opening.class).warn("The example " + file + " cannot be read", damaged);
                return Stream.empty();
              }
            })
        .toList();
  }

  private static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Opening.class))
        .getDialogSettings();
  }
}
