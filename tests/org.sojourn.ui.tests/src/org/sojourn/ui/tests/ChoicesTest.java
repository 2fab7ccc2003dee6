package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Forms.control;
import static org.sojourn.ui.tests.Forms.pick;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.open;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.result;
import static org.sojourn.ui.tests.Workbench.row;
import static org.sojourn.ui.tests.Workbench.shownText;
import static org.sojourn.ui.tests.Workbench.tab;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.builder.Builders;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.ui.internal.figure.ChartCanvas;

/** Processes with choices, and typeset formulas. */
class ChoicesTest extends WorkbenchCase {
  /** Renewing costs 10 in each 5 hours, and mending 12 in each 8. */
  private void openPart() {
    Path file = folder.resolve("part.sojourn");
    StudyFiles.save(
        Builders.process("part")
            .arc("fresh", "worn", 1, "4")
            .action("renew")
            .arc("worn", "fresh", 1, "1")
            .costs("10", "0")
            .action("mend")
            .arc("worn", "fresh", 1, "4")
            .costs("12", "0")
            .inStudy()
            .run("Best", "policy")
            .run("Formulas", "closed-form", "policy", "worn=mend")
            .build(),
        file);
    open(file);
    awaitStudy();
  }

  @Test
  void aCostThatIsTypedInTheTableChangesTheBestAction() {
    openPart();
    press("ctrl+3");
    pick("Saved: Best");
    assertEquals(1.5, result("average-cost", ""), 1e-12);
    press("ctrl+2");
    click(tab("Arcs"));
    click(row("worn"));
    press("Right", "Right", "Right", "Right", "Right");
    type("5\n");
    press("ctrl+3");
    await("the cheaper renewal", () -> shownText().contains("worn (renew)"));
    assertEquals(1, result("average-cost", ""), 1e-12);
  }

  @Test
  void closedFormsAreTypeset() {
    openPart();
    press("ctrl+3");
    pick("Saved: Formulas");
    ChartCanvas sheet = control(ChartCanvas.class, canvas -> canvas.drawing().isPresent());
    List<String> texts =
        ui(
            () ->
                sheet.drawing().orElseThrow().picture().shapes().stream()
                    .filter(Shape.Text.class::isInstance)
                    .map(shape -> ((Shape.Text) shape).text())
                    .toList());
    assertTrue(texts.containsAll(List.of("P", "T", "worn", "D")), texts::toString);
  }
}
