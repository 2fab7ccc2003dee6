package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.textAt;
import static org.sojourn.ui.tests.Workbench.ui;
import static org.sojourn.ui.tests.Workbench.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.sojourn.core.analysis.DataAnalysis;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.ui.internal.figure.ChartCanvas;
import org.sojourn.ui.internal.look.Theme;
import org.sojourn.ui.internal.wizard.DataDialog;

@EnabledIf("isInstalled")
class DataDialogTest extends WorkbenchCase {
  private static final String OVERTAKING = "200000001/200000002";

  private static Optional<DataAnalysis> encounters() {
    return DataAnalysis.EXTENSIONS.all().stream()
        .filter(each -> each.id().equals("encounters"))
        .findFirst();
  }

  static boolean isInstalled() {
    return encounters().isPresent();
  }

  @Test
  void aPickedMarkShowsItsApproachAndAnOptionRunsItAgain() {
    Path file = Path.of(System.getProperty("sojourn.checkout"), "examples/sound-ais-synthetic.csv");
    Display.getDefault()
        .syncExec(
            () -> DataDialog.open(window().getShell(), encounters().orElseThrow(), List.of(file)));
    awaitText("3 of 271 rows were left out");
    ChartCanvas plot =
        Forms.control(
            ChartCanvas.class,
            canvas -> canvas.drawing().filter(shown -> !shown.marks().isEmpty()).isPresent());
    click(
        ui(
            () -> {
              Vec mark =
                  plot.drawing().orElseThrow().marks().get(OVERTAKING).times(Theme.textScale());
              return plot.toDisplay((int) mark.x(), (int) mark.y());
            }));
    awaitText(OVERTAKING + ": overtaking");
    Table pairs = Forms.control(Table.class, table -> table.getItemCount() == 9);
    assertEquals(1, ui(pairs::getSelectionIndex));
    Forms.fill("1", "0.2");
    press("Return");
    await("the one close pair", () -> pairs.getItemCount() == 1);
    click(textAt("Close"));
  }
}
