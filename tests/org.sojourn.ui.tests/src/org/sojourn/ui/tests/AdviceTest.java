package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Forms.control;
import static org.sojourn.ui.tests.Forms.fill;
import static org.sojourn.ui.tests.Forms.oneSheet;
import static org.sojourn.ui.tests.Forms.pick;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.isDirty;
import static org.sojourn.ui.tests.Workbench.middleOf;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.send;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;

/** The operator's page. */
class AdviceTest extends WorkbenchCase {
  private void openAdvice(String example) throws IOException {
    openExample(example);
    press("ctrl+4");
    awaitText("What would change it");
  }

  private static void clickWhenReady(String text) {
    Point middle =
        middleOf(
            control(Button.class, button -> button.getText().equals(text) && button.isEnabled()));
    send("mousemove", middle.x, middle.y, "click", 1);
  }

  @Test
  void theSituationIsPickedInWordsAndGoesOnTheSheet() throws IOException {
    openAdvice("autonomous-voyage");
    pick("Sea voyage");
    pick("Unreliable");
    // From Z0, the destination is not reached before Z0.
    awaitText("It rests on readiness, which is 0. ");
    awaitText("Interrupt");
    clickWhenReady("Save as PDF…");
    String sheet = oneSheet(nameTheFile("Save the advice", "advice.pdf"));
    assertTrue(
        sheet.contains("Sea voyage, Unreliable, Fully safe") && sheet.contains("Interrupt"), sheet);
  }

  @Test
  void aFigureOfTheDayTurnsTheAdviceWithoutEditingTheStudy() throws IOException {
    openAdvice("storm-safety");
    fill("weather = 3", "6\n");
    awaitText("Wait for the storm to end\n");
    awaitText("(weather = 6) <a href=\"ADVICE\">Wait for");
    assertFalse(isDirty());
  }

  @Test
  void aMeasureOnItsThresholdIsUndecided() throws IOException {
    openAdvice("port-manoeuvres");
    fill("accepted_risk = 0.01", "collision_risk\n");
    awaitText("Undecided\n");
    awaitText("too close to call");
  }

  /** GTK's dialog always has a printer that writes a file, and lists it first. */
  @Test
  void theAdviceIsPrintedOnOneSheet() throws IOException {
    openAdvice("port-manoeuvres");
    clickWhenReady("Print…");
    send("search", "--sync", "--onlyvisible", "--name", "^Print the advice$");
    send("sleep", 1.5, "getactivewindow", "mousemove", "--window", "%1", 80, 95, "click", 1);
    send("sleep", 0.5, "getactivewindow", "mousemove", "--window", "%1", 90, 275, "click", 1);
    Path file = nameTheFile("Select a filename", "printed.pdf");
    send("sleep", 1, "key", "alt+p");
    assertEquals("", oneSheet(file).strip());
    assertTrue(Files.size(file) > 50_000);
  }
}
