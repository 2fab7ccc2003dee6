package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.ui.tests.Workbench.at;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.drag;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.ui;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Studies;
import org.sojourn.model.edit.ArcKind;

/** The tool for reset arcs, in the built-in editor. */
class ResetToolTest extends WorkbenchCase {
  private static List<ArcKind> arcs() {
    return ui(
        () -> Studies.arcs(session().model().orElseThrow()).stream().map(ArcKind::of).toList());
  }

  /** Takes the tool in hand. */
  void pickReset() {
    press("x");
  }

  @Test
  void aResetArcIsDrawnUndoneAndEmptiesItsPlace() {
    press("ctrl+shift+n");
    awaitStudy();
    press("p");
    click(at(100, 250));
    press("k");
    List.of(at("p1"), at("p1"), at("p1")).forEach(Workbench::click);
    press("u");
    click(at(350, 250));
    press("Escape");
    pickReset();
    drag(at("t1"), at("p1"));
    awaitText("A reset arc starts at a place.");
    drag(at("p1"), at("t1"));
    assertEquals(List.of(ArcKind.RESET), arcs());
    press("ctrl+z");
    assertEquals(List.of(), arcs());
    press("ctrl+y", "a");
    drag(at("p1"), at("t1"));
    assertEquals(List.of(ArcKind.RESET, ArcKind.PLAIN), arcs());

    // The input arc alone would leave two tokens for a second firing.
    press("y");
    click(at("t1"));
    click(at("t1"));
    awaitText("'t1' is not enabled");
  }
}
