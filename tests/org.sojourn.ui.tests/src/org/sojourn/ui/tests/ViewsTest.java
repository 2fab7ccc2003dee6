package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.ui.tests.Workbench.at;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.open;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.result;
import static org.sojourn.ui.tests.Workbench.row;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.tab;
import static org.sojourn.ui.tests.Workbench.textAt;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Names;
import org.sojourn.model.Parameter;
import org.sojourn.ui.Widgets;

class ViewsTest extends WorkbenchCase {
  @Test
  void propertiesPreviewALawAndProblemsMendARow() throws IOException {
    open(example("port-manoeuvres"));
    awaitStudy();
    click(at("s0->s1"));
    click(textAt("weibull(shape=1.2, scale=21000 * service)"));
    press("ctrl+a");
    type("uniform(10, 30)");
    awaitText("Mean 20 h");
    press("shift+Tab");
    type("0.12\n");
    click(at("s3"));
    click(textAt("add up to 0.9"));
    assertEquals(List.of("s0"), ui(() -> Names.all(session().selection())));
    press("Tab", "Return");
    awaitText("No problems.");
    assertEquals(0.12 / 0.9 / 2, result("embedded-probability", "s1"), 1e-15);
  }

  @Test
  void aParameterIsTypedAndPastedInItsTable() throws IOException {
    open(example("port-manoeuvres"));
    awaitStudy();
    awaitText("Engage tugs");
    press("ctrl+2");
    click(tab("Parameters"));
    click(row("accepted_risk"));
    press("Right");
    type("0.02\n");
    assertEquals(0.02 - result("collision_risk", ""), result("decision-margin", "tugs"), 1e-15);
    Display.getDefault().syncExec(() -> Widgets.copy("a\t1,5\nb\t2 * a\n"));
    press("Left", "Down", "Down", "Down", "Down", "ctrl+v");
    assertEquals(
        List.of("0.02", "1", "1", "1", "1", "1.5", "2 * a"),
        ui(() -> session().study().getParameters().stream().map(Parameter::getFormula).toList()));
    press("ctrl+z");
    assertEquals(5, ui(() -> session().study().getParameters().size()));
  }

  @Test
  void problemsShowTheWarningsOfTheResult() throws IOException {
    open(example("collision-two-ships"));
    awaitStudy();
    awaitText("reach is simulated");
  }
}
