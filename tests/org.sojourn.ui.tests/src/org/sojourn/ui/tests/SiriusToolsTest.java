package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.SiriusFigures.isInSirius;
import static org.sojourn.ui.tests.SiriusFigures.pickTool;
import static org.sojourn.ui.tests.SiriusFigures.text;
import static org.sojourn.ui.tests.Workbench.at;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.button;
import static org.sojourn.ui.tests.Workbench.choose;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.drag;
import static org.sojourn.ui.tests.Workbench.figure;
import static org.sojourn.ui.tests.Workbench.isDirty;
import static org.sojourn.ui.tests.Workbench.open;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.result;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;
import static org.sojourn.ui.tests.Workbench.valueOf;
import static org.sojourn.ui.tests.Workbench.xdotool;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Studies;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Frame;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Note;
import org.sojourn.model.PetriNet;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Session;

/** The tools of Sirius's palette, and what is kept between the two editors. */
@InSirius
class SiriusToolsTest extends WorkbenchCase {
  private static void arc(String from, String to, String numbers) {
    drag(at(from), at(to));
    awaitText("Probability");
    type(numbers + "\n");
  }

  private static void rename(String old, String name) {
    click(at(old));
    press("F2");
    type(name + "\n");
  }

  private static void undo(int steps) {
    press(Collections.nCopies(steps, "ctrl+z").toArray(String[]::new));
  }

  private static String content() {
    return ui(() -> new String(StudyFiles.bytes(session().study()), StandardCharsets.UTF_8));
  }

  @Test
  void theFirstModelIsDrawnWithThePalette() {
    press("ctrl+n");
    awaitStudy();
    assertTrue(isInSirius());
    pickTool("State");
    List.of(at(450, 100), at(150, 250), at(450, 400)).forEach(Workbench::click);
    pickTool("Start here");
    click(at("s1"));
    press("Escape");
    rename("s0", "repair");
    rename("s1", "up");
    rename("s2", "overhaul");
    pickTool("Arc");
    arc("up", "repair", "9\tweibull(shape=2, scale=1000)");
    arc("up", "overhaul", "1\tweibull(shape=2, scale=1000)");
    arc("repair", "up", "1\tdeterministic(value=10)");
    arc("overhaul", "up", "1\tuniform(min=100, max=200)");
    pickTool("Scale to 1");
    click(at("up"));

    // The mean time up is 1000 Γ(3/2), and a cycle adds 0.9 · 10 + 0.1 · 150 to it.
    double up = 500 * Math.sqrt(Math.PI);
    assertEquals(up / (up + 24), result("limiting-probability", "up"), 1e-12);
    assertEquals("1", valueOf(figure("up").element(), "initial"));
    assertEquals(
        up / (up + 24), analysed(saveAs("pump.sojourn"), "limiting-probability", "up"), 1e-12);
  }

  /** The workbench gets all of these events at once, as it does on a busy machine. */
  private static void whileBusy(String events, Point... points) {
    Object[] places = Stream.of(points).map(point -> point.x + " " + point.y).toArray();
    Object[] words = (events.formatted(places) + " sleep 0.2").split(" ");
    Display.getDefault().syncExec(() -> Workbench.send(words));
    xdotool("sleep", 0.5);
  }

  @Test
  void clicksDragsAndKeysThatHadToWaitAllCount() {
    press("ctrl+n");
    awaitStudy();
    String drag = "mousemove %s mousedown 1 sleep 0.1 mousemove %s sleep 0.1 mouseup 1 sleep 0.5 ";
    whileBusy("mousemove %s click 1 sleep 0.5 mousemove %s click 1", at(150, 250), at(450, 100));
    assertEquals(new Vec(150, 250), figure("s0").middle());
    assertEquals(new Vec(450, 100), figure("s1").middle());

    pickTool("Arc");
    whileBusy(drag + "key 1 Tab 7 Return", at("s0"), at("s1"));
    assertEquals("7", valueOf(figure("s0->s1").element(), "time"));

    press("Escape");
    whileBusy(drag + drag.strip(), at("s0"), at(100, 400), at("s1"), at(600, 200));
    assertEquals(0, figure("s0").middle().distance(new Vec(100, 400)), 8);
    assertEquals(0, figure("s1").middle().distance(new Vec(600, 200)), 8);

    pickTool("Frame");
    whileBusy(drag + "mousemove %s", at(200, 40), at(400, 160), at(700, 450));
    type("yard\n");
    SemiMarkovProcess process = (SemiMarkovProcess) session().model().orElseThrow();
    Frame frame = (Frame) ui(() -> process.getNotes().get(0));
    assertEquals(200, frame.getSize().getX(), 1);
  }

  @Test
  void everyToolOfANetIsOneStepToUndo() {
    press("ctrl+shift+n");
    awaitStudy();
    String empty = content();
    pickTool("Place");
    click(at(100, 250));
    pickTool("Add a token");
    click(at("p1"));
    click(at("p1"));
    pickTool("Take a token");
    click(at("p1"));
    List<String> kinds = List.of("Probabilistic", "Immediate", "Exponential", "General", "Untimed");
    for (String kind : kinds) {
      pickTool(kind);
      click(at(300, 50 + 100 * kinds.indexOf(kind)));
      press("Escape");
    }
    pickTool("Arc");
    drag(at("p1"), at("t1"));
    pickTool("Inhibitor");
    drag(at("p1"), at("t2"));
    pickTool("Note");
    click(at(500, 100));
    type("by night\n");
    pickTool("Frame");
    drag(at(480, 200), at(700, 400));
    type("berths\n");

    PetriNet net = (PetriNet) session().model().orElseThrow();
    assertEquals("1", valueOf(figure("p1").element(), "tokens"));
    assertEquals(
        kinds,
        ui(
            () ->
                net.getTransitions().stream()
                    .map(each -> Labels.capitalised(each.getKind().getName()))
                    .toList()));
    assertEquals(new Vec(300, 450), figure("t5").middle());
    assertEquals(
        List.of(false, true), ui(() -> net.getArcs().stream().map(NetArc::isInhibitor).toList()));
    assertEquals(
        List.of("by night", "berths"),
        ui(() -> net.getNotes().stream().map(Note::getDescription).toList()));
    assertEquals(220, ((Frame) net.getNotes().get(1)).getSize().getX(), 1);

    String drawn = content();
    // A place, three tokens, five transitions, two arcs, and a note and a frame with their texts.
    int steps = 1 + 3 + 5 + 2 + 4;
    undo(steps);
    assertEquals(empty, content());
    assertFalse(isDirty());
    press(Collections.nCopies(steps, "ctrl+y").toArray(String[]::new));
    assertEquals(drawn, content());
    assertEquals(1, SiriusFigures.ofClass("ODesignEllipseFigure").size());
  }

  @Test
  void siriusPutsItsCirclesUnderTheirLabelsAtAnyZoom() throws IOException {
    openExample("storm-safety");
    for (String key : List.of("f", "plus", "plus", "Down", "minus", "l")) {
      press(key);
      xdotool("sleep", 1);
      List<Rectangle> circles = SiriusFigures.ofClass("ODesignEllipseFigure");
      for (Node node : Studies.nodes(session().model().orElseThrow())) {
        Point wanted = at(node.getName());
        assertTrue(
            circles.stream()
                .map(Geometry::centerPoint)
                .anyMatch(centre -> Geometry.distanceSquared(centre, wanted) <= 9),
            () -> key + " " + wanted + circles);
      }
    }
  }

  @Test
  void switchingEditorsKeepsEditsLayoutAndHistory() throws IOException {
    openExample("storm-safety");
    String original = content();
    drag(at("engine"), at(200, 300));
    drag(at(figure("steering->able").caption().orElseThrow().centre()), at(640, 420));
    pickTool("Note");
    click(at(100, 100));
    type("in a storm\n");
    String edited = content();
    assertTrue(edited.contains("<labels") && edited.contains("in a storm"), edited);

    choose("Diagram", "Switch to the built-in editor");
    assertFalse(isInSirius());
    assertEquals(edited, content());
    undo(1);
    choose("Diagram", "Switch to Sirius");
    await("Sirius", SiriusFigures::isInSirius);
    assertTrue(isDirty());
    undo(3);
    assertEquals(original, content());
    assertFalse(isDirty());
  }

  @Test
  void thePreferenceGoesBackToTheBuiltInEditor() throws IOException {
    choose("Window", "Preferences…");
    click(button("Open studies in Sirius, and not in the built-in editor"));
    click(button("OK"));
    openExample("storm-safety");
    assertFalse(isInSirius());
  }

  @Test
  void aDamagedRepresentationsFileIsNamedAndLeftAlone() throws IOException {
    Path aird = Files.writeString(folder.resolve("storm-safety.aird"), "<viewpoint:DAna");
    Path file = openExample("storm-safety");
    awaitText("storm-safety.aird is not used");
    assertTrue(isInSirius());
    drag(at("engine"), at(200, 300));
    press("ctrl+s");
    await("the save", () -> !isDirty());
    assertEquals("<viewpoint:DAna", Files.readString(aird));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(Set.of(aird, file), files.collect(Collectors.toSet()));
    }
  }

  @Test
  void eachModelOfAStudyGetsItsOwnDiagram() throws IOException {
    openExample("storm-safety");
    choose("Study", "Add net");
    text("Inhibitor");
    assertEquals(List.of(), SiriusFigures.ofClass("ODesignEllipseFigure"));
    undo(1);
    text("Start here");
    assertEquals(
        Studies.nodes(session().model().orElseThrow()).size(),
        SiriusFigures.ofClass("ODesignEllipseFigure").size());
  }

  @Test
  void twoOpenStudiesKeepTheirOwnEdits() throws IOException {
    openExample("port-manoeuvres");
    Session port = session();
    openExample("storm-safety");
    drag(at("engine"), at(200, 300));
    assertEquals(0, figure("engine").middle().distance(new Vec(200, 300)), 8);
    assertFalse(ui(() -> port.commands().canUndo()));
    Point engine = at("engine");
    await(
        "the circle",
        () ->
            SiriusFigures.ofClass("ODesignEllipseFigure").stream()
                .anyMatch(box -> box.contains(engine)));
  }

  @Test
  void aLargeModelIsLeftToTheBuiltInEditor() throws IOException {
    open(
        Files.writeString(
            folder.resolve("ring.csv"),
            IntStream.range(0, 301)
                .mapToObj(i -> "s" + i + ",s" + (i + 1) % 301 + ",1,1\n")
                .collect(Collectors.joining("", "from,to,probability,time\n", ""))));
    awaitText("the built-in editor draws this model");
    assertFalse(isInSirius());
  }
}
