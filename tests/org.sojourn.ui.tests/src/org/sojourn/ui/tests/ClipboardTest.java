package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Workbench.at;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.canvas;
import static org.sojourn.ui.tests.Workbench.choose;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.controls;
import static org.sojourn.ui.tests.Workbench.drag;
import static org.sojourn.ui.tests.Workbench.editor;
import static org.sojourn.ui.tests.Workbench.enabledIn;
import static org.sojourn.ui.tests.Workbench.figure;
import static org.sojourn.ui.tests.Workbench.middleOf;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.result;
import static org.sojourn.ui.tests.Workbench.row;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.tab;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;
import static org.sojourn.ui.tests.Workbench.valueOf;
import static org.sojourn.ui.tests.Workbench.xdotool;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Progress;
import org.sojourn.model.Element;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.editor.internal.StudyEditor;

/** Cutting, copying and pasting, and the edits of tables that once changed more than was asked. */
class ClipboardTest extends WorkbenchCase {
  private static void offer(String text) {
    Display.getDefault().syncExec(() -> Widgets.copy(text));
  }

  @Test
  void aStateThatIsCutAndPastedLeavesEveryMeasureAsItWas() throws IOException {
    openExample("port-manoeuvres");
    double risk = result("collision_risk", "");
    click(at("s1"));
    press("ctrl+x");
    awaitText("add up to 0.78");
    press("ctrl+v");
    assertEquals(risk, result("collision_risk", ""), 1e-15);
  }

  @Test
  void aPasteIntoAnotherStudyBringsItsParametersAndLandsInView() throws IOException {
    openExample("port-manoeuvres");
    double risk = result("collision_risk", "");
    press("ctrl+a", "ctrl+c", "ctrl+n");
    await(
        "a new study",
        () ->
            editor()
                .flatMap(StudyEditor::session)
                .filter(open -> Names.of(open.study()).equals("New study"))
                .isPresent());
    awaitStudy();
    press("ctrl+v");
    assertEquals(1 - risk, result("limiting-probability", "s0"), 1e-14);
    Rectangle area =
        ui(
            () ->
                canvas()
                    .control()
                    .getDisplay()
                    .map(canvas().control(), null, canvas().control().getClientArea()));
    assertTrue(IntStream.range(0, 8).allMatch(i -> area.contains(at("s" + i))));
  }

  @Test
  void aCellOrARangeIsCopiedAlone() throws IOException {
    openExample("port-manoeuvres");
    press("ctrl+2");
    click(tab("Parameters"));
    click(row("accepted_risk"));
    press("ctrl+c");
    assertEquals("accepted_risk", ui(Widgets::copied));
    press("shift+Down", "shift+Right", "ctrl+c");
    assertEquals("accepted_risk\t0.01\nservice\t1\n", ui(Widgets::copied));
    drag(row("service"), row("groundings"));
    press("ctrl+c");
    assertEquals("service\ngroundings\n", ui(Widgets::copied));
  }

  @Test
  void pastedHeadingsMayComeInAnyOrder() {
    press("ctrl+n");
    awaitStudy();
    press("ctrl+2");
    click(tab("Arcs"));
    press("ctrl+2");
    offer("time\tto\tprobability\tfrom\n9\tdown\t1\tup\n1\tup\t1\tdown\n");
    press("ctrl+v");
    assertEquals(0.9, result("limiting-probability", "up"), 1e-15);
    assertEquals(
        List.of("up", "down"), ui(() -> Names.all(Studies.nodes(session().model().orElseThrow()))));
  }

  @Test
  void aZeroInTheMatrixKeepsTheLaw() throws IOException {
    openExample("port-manoeuvres");
    Element arc = figure("s0->s1").element();
    press("ctrl+2");
    click(tab("Probability matrix"));
    click(row("s0"));
    press("Right", "Right");
    type("0\n");
    assertEquals("0", valueOf(arc, "probability"));
    assertEquals(arc, figure("s0->s1").element());
  }

  @Test
  void theEditMenuOffersWhatApplies() throws IOException {
    openExample("port-manoeuvres");
    assertEquals(List.of("Paste", "Select all", "Find…"), enabledIn("Edit"));
    click(at("s1"));
    press("Right");
    assertEquals(List.of("Undo", "Cut", "Copy", "Paste", "Select all", "Find…"), enabledIn("Edit"));
    choose("Edit", "Cut");
    await("the cut", () -> Studies.nodes(session().model().orElseThrow()).size() == 7);
  }

  @Test
  void aSecondModelLeavesTheMeasuresWorking() throws IOException {
    openExample("port-manoeuvres");
    double risk = result("collision_risk", "");
    choose("Study", "Add net");
    await("a second model", () -> session().study().getModels().size() == 2);
    assertEquals(
        risk,
        ui(
            () ->
                Evaluation.of(session().study(), Optional.empty(), Progress.NONE)
                    .value(session().study().getMeasures().get(0))),
        1e-15);
  }

  @Test
  void thePickedScenarioStaysPickedWhenItIsRenamed() throws IOException {
    openExample("collision-avoidance");
    click(
        middleOf(
            ui(
                () ->
                    controls()
                        .filter(
                            control ->
                                control instanceof Combo combo
                                    && combo.getText().equals("All scenarios"))
                        .findFirst()
                        .orElseThrow())));
    xdotool("sleep", 0.4);
    press("Down", "Down", "Return");
    awaitText("collision 2.20e-5");
    press("ctrl+2");
    click(tab("Scenarios"));
    click(row("crossing"));
    type("abeam\n");
    assertEquals(Optional.of("abeam"), ui(() -> session().analysis().scenario()));
    assertEquals(2.19870e-5, result("collision", ""), 1e-10);
  }
}
