package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.closeAll;
import static org.sojourn.ui.tests.Workbench.editor;
import static org.sojourn.ui.tests.Workbench.launch;
import static org.sojourn.ui.tests.Workbench.open;
import static org.sojourn.ui.tests.Workbench.send;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.ui;
import static org.sojourn.ui.tests.Workbench.window;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.cli.Main;
import org.sojourn.ui.internal.look.Preferences;
import org.sojourn.ui.internal.views.ProblemsView;

/** Starts each test on the welcome page, and fails it if anything is logged meanwhile. */
abstract class WorkbenchCase {
  @TempDir Path folder;

  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
          logged.add(status.toString());
        }
      };

  @BeforeEach
  void start() throws CoreException {
    Platform.addLogListener(listener);
    launch();
    Preferences.SIRIUS.set(getClass().isAnnotationPresent(InSirius.class));
    closeAll();
    ui(
        () -> {
          window().getActivePage().bringToTop(window().getActivePage().findView(ProblemsView.ID));
          return true;
        });
    await(
        "the focus",
        () -> {
          window().getShell().forceActive();
          return Display.getCurrent().getActiveShell() == window().getShell();
        });
  }

  @AfterEach
  void end() {
    closeAll();
    Platform.removeLogListener(listener);
    assertEquals(List.of(), logged);
  }

  /** A copy of an example, in the test's own folder. */
  Path example(String name) throws IOException {
    return Files.copy(
        Path.of(System.getProperty("sojourn.checkout"), "examples", name + ".sojourn"),
        folder.resolve(name + ".sojourn"));
  }

  /** Opens a copy of an example, and waits for its answer. */
  Path openExample(String name) throws IOException {
    Path file = example(name);
    open(file);
    awaitStudy();
    await("the answer", () -> !session().analysis().isStale());
    return file;
  }

  /** Types the name of a file in the test's folder into the system's dialog of that title. */
  Path nameTheFile(String title, String name) {
    Path file = folder.resolve(name);
    send("search", "--sync", "--onlyvisible", "--name", title);
    send("sleep", 1.5, "key", "ctrl+a", "type", file);
    send("sleep", 1, "key", "Return");
    return file;
  }

  /** Saves a new study through the system's file dialog. */
  Path saveAs(String name) {
    send("key", "ctrl+s");
    Path file = nameTheFile("Save the study", name);
    await(
        "the save",
        () -> !editor().orElseThrow().isDirty() && Display.getCurrent().getActiveShell() != null);
    return file;
  }

  /** The number that the command line's {@code analyze} gives for a saved study. */
  static double analysed(Path file, String measure, String subject) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(
        0,
        Main.run(List.of("analyze", file.toString(), "--format", "csv"), out, out),
        out::toString);
    List<String> row =
        out.toString(StandardCharsets.UTF_8)
            .lines()
            .map(line -> List.of(line.split(",", -1)))
            .filter(cells -> cells.contains(measure) && cells.contains(subject))
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(row.get(4));
  }
}
