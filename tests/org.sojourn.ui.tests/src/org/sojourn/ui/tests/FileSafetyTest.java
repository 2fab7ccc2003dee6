package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Workbench.at;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.button;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.closeAll;
import static org.sojourn.ui.tests.Workbench.editor;
import static org.sojourn.ui.tests.Workbench.open;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.send;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.textAt;
import static org.sojourn.ui.tests.Workbench.ui;
import static org.sojourn.ui.tests.Workbench.window;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Studies;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.ui.Draft;
import org.sojourn.ui.StudyInput;

class FileSafetyTest extends WorkbenchCase {
  private Path openEdited() throws IOException {
    Path file = example("storm-safety");
    open(file);
    awaitStudy();
    click(at("engine"));
    press("Delete");
    return file;
  }

  private static int nodes() {
    return ui(() -> Studies.nodes(session().model().orElseThrow()).size());
  }

  private static void rename(Path file) throws IOException {
    Files.writeString(
        file, Files.readString(file).replace("name=\"machinery\"", "name=\"changed outside\""));
  }

  @Test
  void closingAsksAndAnInvalidStudyIsSaved() throws IOException {
    Path file = openEdited();
    press("ctrl+w");
    click(textAt("Cancel"));
    await("the editor", () -> Display.getCurrent().getActiveShell() == window().getShell());
    press("ctrl+s");
    await("the save", () -> !editor().orElseThrow().isDirty());
    closeAll();
    open(file);
    awaitText("add up to 0.38");
  }

  @Test
  void aChangeOnDiskIsLoadedIfNothingWouldBeLost() throws IOException {
    Path file = example("storm-safety");
    open(file);
    awaitStudy();
    rename(file);
    awaitText("Process changed outside");
    Files.writeString(file, "<sojourn:Study");
    awaitText("cannot be read");
    assertEquals(4, nodes());
  }

  @Test
  void aChangeOnDiskNeitherTakesNorIsTakenByEdits() throws IOException {
    Path file = openEdited();
    rename(file);
    awaitText("you have unsaved edits");
    press("ctrl+s");
    click(textAt("Cancel"));
    assertEquals(3, nodes());
    assertTrue(Files.readString(file).contains("changed outside"));
  }

  @Test
  void aDamagedFileShowsItsErrorAndStaysAsItIs() throws IOException {
    Path file = example("storm-safety");
    String cut = Files.readString(file).substring(0, 900);
    open(Files.writeString(file, cut));
    awaitText("damaged or cut short");
    press("ctrl+s");
    closeAll();
    assertEquals(cut, Files.readString(file));
  }

  /** A crash leaves the folder of drafts as it was, without the locks. */
  @Test
  void unsavedWorkIsRecovered() throws IOException {
    Path file = openEdited();
    File drafts = new Draft().file().getParent().toFile();
    await(
        "a draft",
        () ->
            Stream.ofNullable(drafts.list())
                .flatMap(Arrays::stream)
                .anyMatch(name -> name.endsWith(".sojourn")));
    Map<Path, byte[]> left = new HashMap<>();
    for (File each : drafts.listFiles()) {
      left.put(each.toPath(), Files.readAllBytes(each.toPath()));
    }
    closeAll();
    assertEquals(List.of(), Draft.abandoned());
    for (Path each : left.keySet()) {
      Files.write(each, left.get(each));
    }
    Draft draft = Draft.abandoned().get(0);
    Display.getDefault().syncExec(() -> StudyInput.recovered(draft).open(window()));
    awaitStudy();
    press("ctrl+s");
    await("the save", () -> !editor().orElseThrow().isDirty());
    assertEquals(3, Studies.nodes(StudyFiles.read(file).getModels().get(0)).size());
    assertEquals(List.of(), Draft.abandoned());
  }

  @Test
  void aStudyWhoseFolderHasMovedIsSavedElsewhere() throws IOException {
    Path berth = Files.createDirectory(folder.resolve("berth"));
    open(Files.move(example("storm-safety"), berth.resolve("storm.sojourn")));
    awaitStudy();
    click(at("engine"));
    press("Delete");
    Files.move(berth, folder.resolve("quay"));
    awaitText("no longer on disk");

    press("ctrl+s");
    Point elsewhere = button("Save elsewhere…");
    send("mousemove", elsewhere.x, elsewhere.y, "click", 1);
    Path file = nameTheFile("Save the study", "kept.sojourn");
    await(
        "the save",
        () -> !editor().orElseThrow().isDirty() && Display.getCurrent().getActiveShell() != null);
    assertEquals(3, Studies.nodes(StudyFiles.read(file).getModels().get(0)).size());
  }

  /** Eclipse's timer for that would save the tabs of studies, which it cannot open again. */
  @Test
  void theWindowIsNotSavedWhileItIsOpenSoACrashLeavesNoDeadTabs() {
    List<String> jobs = Stream.of(Job.getJobManager().find(null)).map(Job::getName).toList();
    assertFalse(jobs.contains("Workbench Auto-Save Job"), jobs::toString);
  }
}
