package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.controls;
import static org.sojourn.ui.tests.Workbench.open;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.result;
import static org.sojourn.ui.tests.Workbench.row;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.ui.internal.figure.FigurePane;

/** The page of a waterway, unless the product is built without them. */
@EnabledIf("isInstalled")
class WaterwayPageTest extends WorkbenchCase {
  static boolean isInstalled() {
    return Analysis.withId("waterway").isPresent();
  }

  @Test
  void aLegOfTwiceTheLengthHasTwiceTheCandidates() throws IOException {
    open(
        Files.writeString(
            folder.resolve("strait.csv"),
            """
        leg,leg length,course,ship type,ships per year,speed,length,breadth,offset,spread
        strait,10,0,cargo,8000,14,180,28,150,200
        strait,10,180,tanker,5000,12,230,40,250,260
        """));
    awaitStudy();
    double before = result("candidates", "head-on");
    assertTrue(ui(() -> controls().anyMatch(FigurePane.class::isInstance)));
    int revision = ui(() -> session().revision());
    click(row("strait"));
    press("Right");
    type("20");
    press("Return");
    await("the edit", () -> session().revision() > revision);
    assertEquals(2 * before, result("candidates", "head-on"), 1e-9);
  }
}
