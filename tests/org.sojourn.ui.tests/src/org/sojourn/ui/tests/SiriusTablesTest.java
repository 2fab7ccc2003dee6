package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.choose;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.controls;
import static org.sojourn.ui.tests.Workbench.isDirty;
import static org.sojourn.ui.tests.Workbench.open;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.result;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.tab;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;
import static org.sojourn.ui.tests.Workbench.valueOf;
import static org.sojourn.ui.tests.Workbench.xdotool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Labels;

/** Sirius's tables on the page Tables. */
@InSirius
class SiriusTablesTest extends WorkbenchCase {
  private static Stream<TreeItem> within(TreeItem[] items) {
    return Arrays.stream(items)
        .flatMap(item -> Stream.concat(Stream.of(item), within(item.getItems())));
  }

  private static Optional<Point> find(String line, String column) {
    return controls()
        .filter(Tree.class::isInstance)
        .map(Tree.class::cast)
        .flatMap(
            tree ->
                IntStream.range(0, tree.getColumnCount())
                    .filter(i -> tree.getColumn(i).getText().equals(column))
                    .boxed()
                    .flatMap(
                        i ->
                            within(tree.getItems())
                                .filter(item -> item.getText().equals(line))
                                .map(
                                    item -> {
                                      Rectangle cell = item.getBounds(i);
                                      return tree.toDisplay(cell.x + 60, cell.y + cell.height / 2);
                                    })))
        .findFirst();
  }

  private static Point cell(String line, String column) {
    await(line + " and " + column, () -> find(line, column).isPresent());
    xdotool("sleep", 0.5);
    return ui(() -> find(line, column).orElseThrow());
  }

  private static void edit(String line, String column, String text) {
    Point cell = cell(line, column);
    xdotool("mousemove", cell.x, cell.y, "click", "--repeat", 2, "--delay", 60, 1);
    press("BackSpace");
    type(text);
  }

  /** A unit that is up for 9 hours and down for 1, as a saved study on the page Tables. */
  private Path openUnit(String action) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("unit.csv"),
            "from,to,probability,time,action\nup,down,1,9,\ndown,up,1,1," + action + "\n");
    Path file = folder.resolve("unit.sojourn");
    StudyFiles.save(StudyFiles.read(table), file);
    open(file);
    awaitStudy();
    press("ctrl+2");
    return file;
  }

  private static List<String> arcs() {
    return ui(
        () ->
            Studies.arcs(session().model().orElseThrow()).stream()
                .map(arc -> Labels.editable(arc))
                .toList());
  }

  @Test
  void cellsChangeAddAndDeleteArcs() throws IOException {
    Path file = openUnit("");
    edit("down", "up", "0.5; 3\n");
    edit("down", "down", "0.5; 1\n");
    // Two stays down on average, of mean 2 each.
    assertEquals(9.0 / 13, result("limiting-probability", "up"), 1e-14);
    edit("down", "down", "\n");
    assertEquals(List.of("1; 9", "0.5; 3"), arcs());
    press("ctrl+z", "ctrl+s");
    await("the save", () -> !isDirty());
    assertEquals(9.0 / 13, analysed(file, "limiting-probability", "up"), 1e-14);
  }

  @Test
  void aSaveTakesWhatIsBeingTypedAndEscapeDropsIt() throws IOException {
    Path file = openUnit("");
    edit("down", "up", "1; 7");
    press("Escape");
    assertFalse(isDirty());
    edit("down", "up", "1; 3");
    assertTrue(isDirty());
    press("ctrl+s");
    await("the save", () -> !isDirty());
    assertEquals(0.75, analysed(file, "limiting-probability", "up"), 1e-14);
  }

  @Test
  void anActionHasALineOfItsOwn() throws IOException {
    openUnit("mend");
    edit("down", "up", "1; 5\n");
    edit("mend", "down", "0.2; 2\n");
    assertEquals(List.of("1; 9", "1; 1; mend", "1; 5; action2", "0.2; 2; mend"), arcs());
    click(cell("mend", ""));
    press("Delete");
    assertEquals(List.of("1; 9", "1; 5; action2"), arcs());
  }

  @Test
  void aScenarioAssignsAParameter() throws IOException {
    Path file = openUnit("");
    click(tab("By scenario"));
    choose("Study", "Add parameter");
    type("repair\t2\n");
    choose("Study", "Add scenario");
    type("night\n");
    edit("repair", "night", "3\n");
    edit("repair", "Formula", "4\n");
    click(tab("Transition table"));
    edit("down", "up", "1; repair\n");
    assertEquals("4", valueOf(session().study().getParameters().get(0), "formula"));
    press("ctrl+s");
    await("the save", () -> !isDirty());
    assertEquals(0.75, analysed(file, "limiting-probability", "up"), 1e-14);

    click(tab("By scenario"));
    edit("repair", "night", "\n");
    assertEquals(9.0 / 13, result("limiting-probability", "up"), 1e-14);
  }

  @Test
  void theMenuOfALineAddsAndDeletes() throws IOException {
    openUnit("");
    for (String moves : List.of("End", "Home")) {
      Point line = cell("down", "");
      click(line);
      xdotool("click", 3, "sleep", 0.4);
      press(moves, "Return");
    }
    assertEquals(
        List.of("up", "s0"), ui(() -> Names.all(Studies.nodes(session().model().orElseThrow()))));
  }

  @Test
  void theMenuOfAParameterAddsOneAndAScenario() throws IOException {
    openUnit("");
    click(tab("By scenario"));
    choose("Study", "Add parameter");
    type("repair\n");
    for (String moves : List.of("End Up", "End", "Home")) {
      click(cell("repair", ""));
      xdotool("click", 3, "sleep", 0.4);
      press(moves.split(" "));
      press("Return");
    }
    Study study = session().study();
    assertEquals(
        List.of(1, 1),
        ui(() -> List.of(study.getParameters().size(), study.getScenarios().size())));
    assertNotEquals("repair", valueOf(study.getParameters().get(0), "name"));
  }
}
