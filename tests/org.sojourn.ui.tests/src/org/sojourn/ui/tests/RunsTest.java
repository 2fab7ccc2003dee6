package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Forms.control;
import static org.sojourn.ui.tests.Forms.fill;
import static org.sojourn.ui.tests.Forms.oneSheet;
import static org.sojourn.ui.tests.Forms.pick;
import static org.sojourn.ui.tests.Forms.pickInOpenMenu;
import static org.sojourn.ui.tests.Forms.tool;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.button;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.closeAll;
import static org.sojourn.ui.tests.Workbench.drag;
import static org.sojourn.ui.tests.Workbench.isDirty;
import static org.sojourn.ui.tests.Workbench.open;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.row;
import static org.sojourn.ui.tests.Workbench.send;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.shownText;
import static org.sojourn.ui.tests.Workbench.tab;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;
import static org.sojourn.ui.tests.Workbench.xdotool;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Names;
import org.sojourn.core.builder.Builders;
import org.sojourn.core.builder.StudyBuilder;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.figure.ChartCanvas;

/** Saved runs, their forms, their plots and their comparison. */
class RunsTest extends WorkbenchCase {
  /** The pump is down for 10 / (life + 10) of the time, and its reliability is exp(-t / life). */
  private static StudyBuilder pump() {
    return Builders.process("pump")
        .arc("up", "down", 1, "exponential(mean=life)")
        .arc("down", "up", 1, "exponential(mean=10)")
        .inStudy()
        .parameter("life", 90)
        .measure("lost", "probability(down)");
  }

  private Path openResults(StudyBuilder study) {
    Path file = folder.resolve("pump.sojourn");
    StudyFiles.save(study.build(), file);
    open(file);
    awaitStudy();
    press("ctrl+3");
    return file;
  }

  private static List<String> runs() {
    return ui(() -> Names.all(session().study().getRuns()));
  }

  @Test
  void aRunIsSavedReopenedAndRepeated() {
    Path file = openResults(pump());
    pick("Sweep");
    pick("life");
    fill("0", "10\t40\t4\n");
    awaitText("30 0.25");
    click(button("Save as a run…"));
    awaitText("under this name");
    type("Short lives\n");
    await("the run", () -> !session().study().getRuns().isEmpty());
    press("ctrl+s");
    await("the save", () -> !isDirty());
    closeAll();
    open(file);
    awaitStudy();
    press("ctrl+3");
    pick("Saved: Short lives");
    awaitText("10 0.5 20 0.333333 30 0.25 40 0.2");
    click(tool("Copy as a command"));
    assertEquals("sojourn sweep " + file + " --over life=10..40/4", ui(Widgets::copied));
  }

  @Test
  void aChangeInTheFormOfASavedRunIsUndone() {
    openResults(pump().run("Lives", "sweep", "over", "life=10..40/4"));
    pick("Saved: Lives");
    click(button("Options"));
    fill("0", "30\t70\n");
    awaitText("70 0.125");
    press("ctrl+z", "ctrl+z");
    awaitText("10 0.5 20 0.333333");
    assertFalse(isDirty());
  }

  @Test
  void aRunIsDuplicatedAndRenamedInTheOutline() {
    openResults(pump().run("Lives", "sweep", "over", "life=10..40/4"));
    pick("Saved: Lives");
    press("ctrl+5", "shift+F10");
    pickInOpenMenu(0);
    awaitText("Run Lives 2");
    press("ctrl+a");
    type("Copy\n");
    assertEquals(List.of("Lives", "Copy"), runs());
  }

  @Test
  void twoRunsAreComparedInOnePlotAndOneTable() {
    openResults(
        pump()
            .run("Long", "first-passage", "target", "down", "times", "0..90/4")
            .run("Short", "first-passage", "set", "life=30", "target", "down", "times", "0..90/4"));
    pick("Saved: Long");
    awaitText("Mean time (h) 90");
    click(button("Compare…"));
    pickInOpenMenu(1);
    awaitText("Mean time (h) 90 30 -60");
    ChartCanvas plot = control(ChartCanvas.class, any -> true);
    Point end = ui(() -> plot.toDisplay(plot.getSize().x - 30, plot.getSize().y / 2));
    xdotool("mousemove", end.x, end.y);
    // These are exp(-1) and exp(-3).
    await(
        "both curves",
        () ->
            String.join("|", plot.reading())
                .matches(".*Reliability, Long: 0.36787.*Reliability, Short: 0.04978.*"));
  }

  @Test
  void aResultIsComparedWithTheOneBeforeAnEdit() {
    openResults(pump());
    awaitText("lost 0.1");
    press("ctrl+2");
    click(tab("Parameters"));
    click(row("life"));
    press("Right");
    type("40\n");
    press("ctrl+3");
    awaitText("lost 0.2");
    click(button("Compare…"));
    pickInOpenMenu(0);
    await("the difference", () -> shownText().matches("(?s).*lost 0.10* 0.20* 0.10*\\b.*"));
  }

  @Test
  void twoScenariosAreCompared() {
    openResults(pump().scenario("new").scenario("worn").set("life", "10"));
    awaitText("lost 0.1");
    click(button("Compare…"));
    pickInOpenMenu(1);
    await("the difference", () -> shownText().matches("(?s).*lost 0.10* 0.50* 0.40*\\b.*"));
  }

  @Test
  void aPlotZoomsHidesASeriesAndIsExportedAsSeen() throws IOException {
    openResults(pump().run("Curves", "transient", "times", "0..100/101"));
    pick("Saved: Curves");
    awaitText("State probabilities");
    ChartCanvas plot = control(ChartCanvas.class, canvas -> canvas.drawing().isPresent());
    click(ui(() -> plot.toDisplay(20, 14)));
    click(button("Log y"));
    drag(ui(() -> plot.toDisplay(100, 200)), ui(() -> plot.toDisplay(300, 200)));
    assertEquals(Set.of("up"), ui(() -> plot.view().hidden()));
    assertEquals(Optional.of(true), ui(() -> plot.view().logUp()));
    assertTrue(ui(() -> plot.view().window().orElseThrow().right()) < 50);
    click(tool("Export the plot…"));
    awaitText("85 by");
    Point export = button("Export…");
    send("mousemove", export.x, export.y, "click", 1);
    String text = oneSheet(nameTheFile("Save the figure", "plot.pdf"));
    assertTrue(text.contains("down") && !text.contains("up"), text);
  }

  @Test
  void aLongRunShowsItsProgressAndIsCancelled() {
    openResults(
        pump()
            .distribution("life", "uniform(50, 100)")
            .measure("early", "probability(down, at=5000)")
            .run("Many", "uncertainty", "samples", "1000000"));
    pick("Saved: Many");
    awaitText("Sampling");
    click(button("Cancel"));
    awaitText("Press Run.");
  }

  @Test
  void aWrongOptionIsCalledByItsLabel() {
    openResults(pump());
    pick("First passage");
    awaitText("Fill in “Target to reach”");
    click(button("Pick…"));
    pickInOpenMenu(1);
    awaitText("Mean time (h) 90");
    fill("or a list: 1, 2, 5", "1x\n");
    awaitText("“Times” '1x': '1x' is not a number");
    awaitText("Out of date");
  }
}
