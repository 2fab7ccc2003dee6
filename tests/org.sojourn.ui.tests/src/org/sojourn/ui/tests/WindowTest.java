package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Workbench.at;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitStudy;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.canvas;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.closeAll;
import static org.sojourn.ui.tests.Workbench.controls;
import static org.sojourn.ui.tests.Workbench.drag;
import static org.sojourn.ui.tests.Workbench.figure;
import static org.sojourn.ui.tests.Workbench.isDirty;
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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Note;
import org.sojourn.model.ProcessArc;
import org.sojourn.ui.editor.internal.DiagramView;
import org.sojourn.ui.internal.help.Manual;
import org.sojourn.ui.internal.help.Topics;

/** The window on a laptop's screen of 1366 by 768 pixels, which is what the tests' display has. */
class WindowTest extends WorkbenchCase {
  private static final Path CHECKOUT = Path.of(System.getProperty("sojourn.checkout"));

  /** What the strip must say. Each figure is pinned by the tests of its example. */
  private static final Map<String, String> ANSWERS =
      Map.ofEntries(
          Map.entry("autonomous-voyage", "Safer route or repair"),
          Map.entry("collision-avoidance", "collision 1.46e-5"),
          Map.entry("collision-in-time", "collision 3.47e-7"),
          Map.entry("collision-independent-factors", "collision 3.46e-7"),
          Map.entry("collision-two-ships", "collision 3.47e-7"),
          Map.entry("fairway-ship-types", "Keep one lane"),
          Map.entry("port-manoeuvres", "Engage tugs"),
          Map.entry("port-tug-fee", "No tugs"),
          Map.entry("storm-options", "Recondition all three"),
          Map.entry("storm-safety", "Recondition first"),
          Map.entry("tug-assistance", "The tugs suffice"),
          Map.entry("voyage-routes", "Follow the cheapest course"));

  @TestFactory
  Stream<DynamicTest> everyExampleOpensLegibleWithItsAnswer() throws IOException {
    try (Stream<Path> files = Files.list(CHECKOUT.resolve("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".sojourn"))
          .map(name -> name.replace(".sojourn", ""))
          .sorted()
          .toList()
          .stream()
          .map(
              name ->
                  DynamicTest.dynamicTest(
                      name,
                      () -> {
                        closeAll();
                        openExample(name);
                        awaitText(">" + ANSWERS.get(name) + "</a>");
                        Display.getDefault().syncExec(WindowTest::assertLegible);
                      }));
    }
  }

  private static void assertLegible() {
    DiagramView canvas = canvas();
    Rectangle screen = canvas.control().getDisplay().getBounds();
    assertEquals(new Rectangle(0, 0, 1366, 768), screen);
    Rectangle area = canvas.control().getClientArea();
    assertTrue(2 * area.width * area.height >= screen.width * screen.height, area::toString);
    Collection<Figure> figures = canvas.diagram().orElseThrow().figures().values();
    List<Shape.Text> texts = figures.stream().flatMap(WindowTest::texts).toList();
    for (Shape.Text text : texts) {
      assertTrue(text.face().size() * canvas.zoom() >= 11 - 1e-9, text::toString);
      Vec corner = canvas.toScreen(new Vec(text.bounds().left(), text.bounds().top()));
      Vec far = canvas.toScreen(new Vec(text.bounds().right(), text.bounds().bottom()));
      assertTrue(
          area.contains((int) corner.x(), (int) corner.y())
              && area.contains((int) far.x(), (int) far.y()),
          text::toString);
      assertEquals(
          List.of(text),
          texts.stream()
              .filter(other -> other.bounds().grown(-0.01).meets(text.bounds()))
              .toList());
    }
    for (Figure figure : figures) {
      String said = texts(figure).map(Shape.Text::text).collect(Collectors.joining(" "));
      assertTrue(
          figure.element() instanceof Arc || said.contains(Names.of(figure.element())),
          () -> Names.of(figure.element()) + " has no name");
      figure
          .caption()
          .ifPresent(
              label ->
                  assertTrue(
                      figures.stream()
                          .flatMap(other -> other.body().stream())
                          .noneMatch(body -> body.box().meets(label)),
                      said));
    }
    Control strip =
        controls()
            .filter(
                control ->
                    control instanceof Link link && link.getText().contains("href=\"ADVICE\""))
            .findFirst()
            .orElseThrow();
    assertTrue(screen.contains(strip.toDisplay(strip.getSize())));
  }

  private static Stream<Shape.Text> texts(Figure figure) {
    return figure.shapes().stream()
        .filter(Shape.Text.class::isInstance)
        .map(Shape.Text.class::cast);
  }

  @Test
  void theStripKeepsTheAnswerWhileAnotherAnalysisIsPicked() throws IOException {
    openExample("port-manoeuvres");
    Display.getDefault()
        .syncExec(() -> session().analysis().pick(Analysis.withId("kernel").orElseThrow()));
    press("ctrl+2");
    click(tab("Parameters"));
    click(row("accepted_risk"));
    press("Right");
    type("0.02\n");
    click(textAt(">No tugs</a>"));
    awaitText("It rests on collision_risk, which is 0.01289.");
  }

  @Test
  void aDraggedLabelANoteAndAFrameAreSaved() throws IOException {
    Path file = openExample("storm-safety");
    Vec label = figure("engine").caption().orElseThrow().centre();
    drag(at(label), at(label.plus(new Vec(0, 60))));
    press("n");
    click(at(150, 100));
    type("Check these laws\n");
    press("b");
    drag(at(400, 440), at(600, 530));
    type("Aft\n");
    press("ctrl+s");
    await("the save", () -> !isDirty());
    closeAll();
    open(file);
    awaitStudy();
    assertEquals(
        0,
        figure("engine").caption().orElseThrow().centre().distance(label.plus(new Vec(0, 60))),
        3);
    assertEquals(
        List.of("Check these laws", "Aft"),
        ui(
            () ->
                Studies.notes(session().model().orElseThrow()).stream()
                    .map(Note::getDescription)
                    .toList()));
  }

  @Test
  void findGoesToAUseOfAName() throws IOException {
    openExample("port-manoeuvres");
    press("ctrl+f");
    awaitText("Go there");
    type("contacts");
    press("Down", "Return");
    await(
        "a use",
        () ->
            session().selection().stream()
                .anyMatch(
                    found ->
                        found instanceof ProcessArc arc && arc.getTime().contains("contacts")));
  }

  @Test
  void aProcessIsDrawnWithTheKeyboardAlone() {
    press("ctrl+n");
    awaitStudy();
    press("Return", "Return", "a", "Return", "Tab", "Return");
    type("\t1\n");
    press("Tab", "Return", "Tab", "Return");
    type("\t9\n");
    assertEquals(0.9, result("limiting-probability", "s0"), 1e-15);
  }

  @Test
  void helpLeadsToAPageForEveryElementAndAnalysis() throws IOException {
    Set<String> topics = new HashSet<>(Analysis.EXTENSIONS.all().stream().map(Topics::of).toList());
    for (String name : ANSWERS.keySet()) {
      StudyFiles.read(example(name))
          .eAllContents()
          .forEachRemaining(
              part ->
                  topics.add(
                      Topics.of(part instanceof Element element ? List.of(element) : List.of())));
    }
    Manual.write(CHECKOUT, folder.resolve("manual"), Topics.CONTENTS);
    assertTrue(topics.size() > 15);
    for (String topic : topics) {
      String[] parts = topic.replace(".md", ".html").split("#");
      assertTrue(
          Files.readString(folder.resolve("manual").resolve(parts[0]))
              .contains(parts.length == 1 ? "<h1" : "id=\"" + parts[1] + "\""),
          topic);
    }
  }

  @Test
  void everyFormulaOfTheManualIsTypeset() throws IOException {
    Manual.write(CHECKOUT, folder, Topics.CONTENTS);
    assertTrue(
        Files.readString(folder.resolve("docs/methods/steady-state.html")).contains("<mfrac>"));
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".html")).toList()) {
        assertEquals(
            List.of(),
            Pattern.compile("<merror>.*?</merror>")
                .matcher(Files.readString(page))
                .results()
                .map(MatchResult::group)
                .toList(),
            page::toString);
      }
    }
  }

  @Test
  void aDecisionLeadsToItsThresholds() throws IOException {
    openExample("port-manoeuvres");
    Display.getDefault().syncExec(() -> session().select(session().study().getDecisions()));
    click(textAt("Edit its thresholds"));
    awaitText("accepted_risk no engage tugs");
  }

  @Test
  void aFrameFollowsItsNodesThroughALayout() throws IOException {
    openExample("storm-safety");
    click(at("engine"));
    press("b", "Return", "Return", "l");
    await("the layout", () -> "Lay out".equals(session().commands().getUndoCommand().getLabel()));
    List<Vec> corners =
        ui(
            () ->
                canvas()
                    .diagram()
                    .orElseThrow()
                    .figures()
                    .get(Studies.notes(session().model().orElseThrow()).get(0))
                    .course());
    assertEquals(figure("engine").middle(), Box.between(corners.get(0), corners.get(2)).centre());
  }

  @Test
  void theArrowKeysBendASelectedArc() throws IOException {
    openExample("storm-safety");
    Vec middle = figure("able->engine").middle();
    click(at("able->engine"));
    press("Down", "Down");
    List<Vec> bends = ui(() -> Layout.STORED.bends((Arc) figure("able->engine").element()));
    assertEquals(1, bends.size());
    assertEquals(0, bends.get(0).distance(middle.plus(new Vec(0, 20))), 1);
  }
}
