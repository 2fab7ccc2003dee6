package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.result;
import static org.sojourn.ui.tests.Workbench.textAt;
import static org.sojourn.ui.tests.Workbench.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.app.Arrivals;

/** Tables and files from other programs. Rates of 1 and 3 share the time as 3 to 1. */
class ArrivalsTest extends WorkbenchCase {
  @Test
  void aCopiedMatrixBecomesAProcess() {
    Display.getDefault().syncExec(() -> Widgets.copy("\tup\tdown\nup\t-1\t1\ndown\t3\t-3\n"));
    press("ctrl+shift+v");
    awaitStudy();
    assertEquals(0.75, result("limiting-probability", "up"), 1e-8);
  }

  @Test
  void aTableOpensAndALogGoesToTheWizard() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "from,to,rate\nup,down,1\ndown,up,3");
    Path log =
        Files.writeString(folder.resolve("l.csv"), "from,to,hours\na,b,1\nb,a,2\na,b,3\nb,a,4");
    Display.getDefault().syncExec(() -> Arrivals.files(window(), List.of(log, table)));
    awaitText("Next >");
    click(textAt("Cancel"));
    awaitStudy();
    assertEquals(0.75, result("limiting-probability", "up"), 1e-8);
  }
}
