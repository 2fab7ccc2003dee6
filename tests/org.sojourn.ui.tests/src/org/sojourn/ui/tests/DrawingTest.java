package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Workbench.at;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.closeAll;
import static org.sojourn.ui.tests.Workbench.drag;
import static org.sojourn.ui.tests.Workbench.editor;
import static org.sojourn.ui.tests.Workbench.figure;
import static org.sojourn.ui.tests.Workbench.open;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.result;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.textAt;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.NetArc;

class DrawingTest extends WorkbenchCase {
  private static void arc(String from, String to, String probability, String time) {
    drag(at(from), at(to));
    type(probability + "\t" + time + "\n");
  }

  private static List<String> names(Function<Model, List<? extends Element>> part) {
    return ui(() -> Names.all(part.apply(session().model().orElseThrow())));
  }

  @Test
  void aProcessIsDrawnUndoneSavedAndReopened() {
    click(textAt("New process"));
    awaitStudy();
    List.of(at(150, 200), at(450, 100), at(450, 300)).forEach(Workbench::click);
    press("a");
    arc("s0", "s1", "0.25", "exponential(mean=90)");
    awaitText("add up to 0.25");
    arc("s0", "s2", "0.75", "90");
    arc("s1", "s0", "1", "deterministic(16)");
    arc("s2", "s0", "1", "uniform(0, 16)");
    assertEquals(0.9, result("limiting-probability", "s0"), 1e-15);
    awaitText("s1 0.04");

    press("Escape");
    click(at("s2"));
    press("Delete");
    assertEquals(List.of("s0->s1", "s1->s0"), names(Studies::arcs));
    awaitText("1 error");
    press("ctrl+z");
    click(at("s0"));
    press("F2");
    type("at sea\n");
    press("ctrl+z", "ctrl+y");
    Path file = saveAs("drawn.sojourn");
    press("ctrl+w");
    awaitText("New process");
    open(file);
    awaitStudy();
    assertEquals(0.9, result("limiting-probability", "at sea"), 1e-15);
    assertEquals(new Vec(450, 300), figure("s2").middle());
  }

  @Test
  void aNetIsDrawnUndoneSavedAndReopened() {
    press("ctrl+shift+n");
    awaitStudy();
    List.of(at(100, 200), at(500, 200)).forEach(Workbench::click);
    press("k");
    click(at("p1"));
    press("t");
    click(at(300, 100));
    type("0.2\n");
    click(at(300, 300));
    type("0.5\n");
    press("a");
    drag(at("p1"), at("p2"));
    awaitText("An arc joins a place and a transition.");
    for (String transition : List.of("t1", "t2")) {
      drag(at("p1"), at(transition));
      click(at(transition));
      click(at("p2"));
    }
    assertEquals(0.7, result("propagated-probability", "p2"), 1e-15);
    press("ctrl+z");
    assertEquals(0.2, result("propagated-probability", "p2"), 1e-15);
    press("h");
    drag(at("p2"), at("t2"));
    Path file = saveAs("net.sojourn");
    closeAll();
    open(file);
    awaitStudy();
    assertEquals(0.2, result("propagated-probability", "p2"), 1e-15);
    assertTrue(((NetArc) figure("p2->t2").element()).isInhibitor());
  }

  @Test
  void nodesAndArcsAreMovedBentReconnectedAndCopied() throws IOException {
    open(example("storm-safety"));
    awaitStudy();
    drag(at("engine"), at(182, 331));
    assertEquals(new Vec(180, 330), figure("engine").middle());
    drag(at("steering->able"), at(620, 380));
    assertEquals(1, ((Arc) figure("steering->able").element()).getBends().size());
    List<Vec> course = figure("steering->able").course();
    drag(at(course.get(course.size() - 1)), at("propeller"));
    assertTrue(names(Studies::arcs).contains("steering->propeller"));

    drag(at(400, 580), at(920, 340));
    assertEquals(
        List.of("propeller", "steering", "steering->propeller"),
        ui(() -> Names.all(session().selection()).stream().sorted().toList()));
    press("r", "ctrl+c");
    assertEquals(520, figure("steering").middle().y());
    click(at(160, 150));
    press("ctrl+v");
    assertTrue(names(Studies::arcs).contains("steering2->propeller2"));
    press("l");
    await("the layout", () -> "Lay out".equals(session().commands().getUndoCommand().getLabel()));
    press(Collections.nCopies(6, "ctrl+z").toArray(String[]::new));
    assertFalse(ui(() -> editor().orElseThrow().isDirty()));
    assertEquals(new Vec(120, 420), figure("engine").middle());
  }
}
