package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.sojourn.ui.tests.Workbench.at;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.open;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.result;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.textAt;
import static org.sojourn.ui.tests.Workbench.window;
import static org.sojourn.ui.tests.Workbench.xdotool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Studies;
import org.sojourn.ui.internal.wizard.LogWizard;

class LogWizardTest extends WorkbenchCase {
  private static void openWizard(Path log) {
    Display.getDefault().asyncExec(() -> LogWizard.open(window(), log));
    awaitText("Next >");
  }

  private static void finish(String awaited) {
    xdotool("sleep", 0.5);
    click(textAt("Next >"));
    awaitText(awaited);
    press("alt+f");
  }

  @Test
  void aWorkbookBecomesANewStudy() {
    openWizard(
        Path.of(
            System.getProperty("sojourn.checkout"), "tests/org.sojourn.tests/fixtures/log.xlsx"));
    awaitText("2024-01-13 06:00:00");
    finish("opens the model as a new study");
    awaitStudy();
    assertEquals(0.75, result("limiting-probability", "sea"), 1e-8);
    assertNotEquals(at("sea"), at("port"));
  }

  @Test
  void theOpenStudyIsUpdatedInOneEdit() throws IOException {
    open(example("port-manoeuvres"));
    awaitStudy();
    double before = result("collision_risk", "");
    openWizard(
        Files.writeString(
            folder.resolve("log.csv"), "from,to,hours\ns0,s1,90\ns1,dock,4\ndock,s0,6\ns0,,6"));
    click(textAt("Update process"));
    finish("into the open study");
    await("the new state", () -> Studies.nodes(session().model().orElseThrow()).size() == 9);
    assertEquals(4 / 106.0, result("collision_risk", ""), 1e-8);
    Display.getDefault().syncExec(() -> session().commands().undo());
    await("the undo", () -> Studies.nodes(session().model().orElseThrow()).size() == 8);
    assertEquals(before, result("collision_risk", ""));
  }

  /** Read as censored, the 4 hours count as time at risk and not as a failure. */
  @Test
  void aRoleIsPickedUnderItsHeadingAndKeptForTheNextLog() throws IOException {
    String log = "from,to,hours,cens\nup,down,%d,0\nup,down,4,1\ndown,up,2,0";
    openWizard(Files.writeString(folder.resolve("april.csv"), log.formatted(14)));
    Combo list = Forms.control(Combo.class, combo -> combo.getText().equals("not used"));
    click(Workbench.ui(() -> Workbench.middleOf(list)));
    Forms.pickInOpenMenu(Workbench.ui(() -> list.indexOf("censored")));
    await("the role", () -> list.getText().equals("censored"));
    finish("opens the model as a new study");
    awaitStudy();
    assertEquals(18 / 20.0, result("limiting-probability", "up"), 1e-8);
    Path next = Files.writeString(folder.resolve("may.csv"), log.formatted(2));
    Display.getDefault().asyncExec(() -> LogWizard.open(window(), next));
    awaitText("into the open study");
    Button finish =
        Forms.control(
            Button.class, button -> button.getText().endsWith("Finish") && button.isEnabled());
    xdotool("sleep", 0.5);
    click(Workbench.ui(() -> Workbench.middleOf(finish)));
    await("the new numbers", () -> session().commands().canUndo());
    assertEquals(6 / 8.0, result("limiting-probability", "up"), 1e-8);
  }

  @Test
  void aDoubtfulColumnIsRefusedWithItsCure() throws IOException {
    openWizard(
        Files.writeString(
            folder.resolve("log.csv"), "from,to,hours,cens\nup,down,9,0\nup,down,4,1"));
    Forms.control(Combo.class, combo -> combo.getText().equals("not used"));
    xdotool("sleep", 0.5);
    click(textAt("Next >"));
    awaitText("--ignore cens");
    click(textAt("Cancel"));
  }
}
