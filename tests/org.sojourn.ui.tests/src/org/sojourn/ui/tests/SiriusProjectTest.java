package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.SiriusFigures.pickTool;
import static org.sojourn.ui.tests.SiriusFigures.text;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;
import static org.sojourn.ui.tests.Workbench.window;
import static org.sojourn.ui.tests.Workbench.xdotool;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.sojourn.ui.Focus;
import org.sojourn.ui.Session;

/** The wizard and the viewpoint as an Eclipse IDE has them, with Sirius's editor on its own. */
@InSirius
class SiriusProjectTest extends WorkbenchCase {
  private static void startWizard() throws CoreException {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard("org.sojourn.sirius.project")
            .createWizard();
    Display.getDefault()
        .asyncExec(
            () -> {
              wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
              new WizardDialog(window().getShell(), wizard).open();
            });
    awaitText("Project name");
    xdotool("sleep", 0.5);
  }

  private static void editLabel(Point element, String text) {
    click(element);
    press("F2");
    xdotool("sleep", 0.4);
    press("ctrl+a");
    type(text + "\n");
  }

  private static void connect(Point from, Point to, String text) {
    pickTool("Arc");
    click(from);
    click(to);
    editLabel(text("1"), text);
  }

  @Test
  void theWizardMakesAProjectWhoseDiagramIsDrawnAndAnswered() throws CoreException {
    startWizard();
    type("unit\n");
    Point up = new Point(200, 300);
    Point down = new Point(600, 300);
    Point spare = new Point(400, 550);
    for (Point point : List.of(up, down, spare)) {
      pickTool("State");
      click(point);
    }
    connect(text("s0"), text("s1"), "1; 9");
    connect(text("s1"), text("s0"), "1; 3");
    editLabel(text("s0"), "up");
    click(text("s2"));
    press("Delete", "ctrl+s");
    await("the save", () -> !window().getActivePage().getActiveEditor().isDirty());

    Path project = Platform.getLocation().toPath().resolve("unit");
    assertTrue(Files.exists(project.resolve("representations.aird")));
    assertEquals(
        0.75, analysed(project.resolve("unit.sojourn"), "limiting-probability", "up"), 1e-14);
    Session session = ui(() -> Focus.of(window()).session().orElseThrow());
    await(
        "the result",
        () -> session.analysis().overlay().values().size() == 2 && !session.analysis().isStale());

    startWizard();
    type("unit");
    awaitText("has a project or a folder of that name already");
    press("Escape");
  }
}
