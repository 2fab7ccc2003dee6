package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Workbench.at;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.button;
import static org.sojourn.ui.tests.Workbench.choose;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.field;
import static org.sojourn.ui.tests.Workbench.figure;
import static org.sojourn.ui.tests.Workbench.isDirty;
import static org.sojourn.ui.tests.Workbench.middleOf;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.result;
import static org.sojourn.ui.tests.Workbench.row;
import static org.sojourn.ui.tests.Workbench.session;
import static org.sojourn.ui.tests.Workbench.tab;
import static org.sojourn.ui.tests.Workbench.textAt;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;
import static org.sojourn.ui.tests.Workbench.valueOf;
import static org.sojourn.ui.tests.Workbench.xdotool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Element;
import org.sojourn.model.Study;

/** Nothing typed is lost, and nothing changes unasked, in a field, in a cell or on the canvas. */
class TypingTest extends WorkbenchCase {
  private static final String LAW = "weibull(shape=1.2, scale=21000 * service)";

  private Path typeIntoACell(String text) throws IOException {
    Path file = openExample("port-manoeuvres");
    press("ctrl+2");
    click(tab("Parameters"));
    click(row("accepted_risk"));
    press("Right");
    type(text);
    return file;
  }

  private static String firstParameter(Study study) {
    return study.getParameters().get(0).getFormula();
  }

  private static List<String> states(Study study) {
    return Names.all(Studies.nodes(study.getModels().get(0)));
  }

  @Test
  void savingTakesWhatIsBeingTypedInACell() throws IOException {
    Path file = typeIntoACell("0.02");
    press("ctrl+s");
    await("the save", () -> !isDirty());
    assertEquals("0.02", firstParameter(StudyFiles.read(file)));
  }

  @Test
  void savingTakesWhatIsBeingTypedOnTheCanvas() throws IOException {
    Path file = openExample("port-manoeuvres");
    click(at("s1"));
    press("F2");
    type("aground");
    assertTrue(isDirty());
    press("ctrl+s");
    await("the save", () -> !isDirty());
    assertTrue(states(StudyFiles.read(file)).contains("aground"));
  }

  @Test
  void closingAsksAboutPendingTextAndSavesIt() throws IOException {
    Path file = typeIntoACell("0.03");
    press("ctrl+w");
    awaitText("Save the changes to");
    click(button("Save"));
    awaitText("New process");
    assertEquals("0.03", firstParameter(StudyFiles.read(file)));
  }

  @Test
  void dontSaveClosesAndLeavesTheFile() throws IOException {
    Path file = typeIntoACell("0.03\n");
    press("ctrl+w");
    click(button("Don't save"));
    awaitText("New process");
    assertEquals("0.01", firstParameter(StudyFiles.read(file)));
  }

  @Test
  void escapeInPropertiesCancelsEvenAfterAPause() throws IOException {
    openExample("port-manoeuvres");
    click(at("s0->s1"));
    click(middleOf(field("Probability")));
    press("ctrl+a");
    type("0.5");
    xdotool("sleep", 1);
    press("Escape");
    click(at("s3"));
    assertEquals("0.22", valueOf(figure("s0->s1").element(), "probability"));
    assertFalse(isDirty());
  }

  @Test
  void aTakenNameStaysInPropertiesWithItsReason() throws IOException {
    openExample("port-manoeuvres");
    Element state = figure("s1").element();
    click(at("s1"));
    Control name = field("Name");
    click(middleOf(name));
    press("ctrl+a");
    type("s2");
    click(at("s3"));
    awaitText("The name 's2' is taken.");
    click(middleOf(name));
    press("End");
    type("b\n");
    assertEquals("s2b", valueOf(state, "name"));
    awaitText("State s3");
  }

  @Test
  void aTakenNameStaysOnTheCanvasAndStopsASave() throws IOException {
    Path file = openExample("port-manoeuvres");
    String before = Files.readString(file);
    click(at("s1"));
    press("F2");
    type("s2\n");
    awaitText("The name 's2' is taken. Change it, or press Escape.");
    press("ctrl+s");
    awaitText("and try again");
    click(button("OK"));
    assertEquals(before, Files.readString(file));
    assertTrue(isDirty());
  }

  @Test
  void aTakenNameStaysInItsCell() throws IOException {
    typeIntoACell("");
    press("Left");
    type("service\n");
    awaitText("The name 'service' is taken.");
    click(row("contacts"));
    press("End");
    type("2\n");
    assertEquals("service2", ui(() -> session().study().getParameters().get(0).getName()));
  }

  @Test
  void aClickElsewhereCommitsAndTakesTheKeysFromTheEditor() throws IOException {
    openExample("port-manoeuvres");
    click(at("s1"));
    press("F2");
    type("aground");
    click(at("s3"));
    press("Delete");
    assertEquals(
        List.of("s0", "aground", "s2", "s4", "s5", "s6", "s7"),
        ui(() -> states(session().study())));
  }

  @Test
  void theWheelTurnsNoDropDownList() throws IOException {
    openExample("port-manoeuvres");
    click(at("s0->s1"));
    Point list = middleOf(field("To"));
    xdotool("mousemove", list.x, list.y, "click", "--repeat", 3, "--delay", 60, 5);
    assertFalse(isDirty());
  }

  @Test
  void anotherLawKeepsTheMean() throws IOException {
    openExample("port-manoeuvres");
    double risk = result("collision_risk", "");
    click(at("s0->s1"));
    awaitText(LAW);
    click(textAt("Pick a law"));
    xdotool("sleep", 0.4);
    press("Down", "Return");
    awaitText("exponential(mean=");
    press("Return");
    assertTrue(isDirty());
    // A limit depends on the means alone.
    assertEquals(risk, result("collision_risk", ""), 1e-6 * risk);
  }

  @Test
  void allSelectedElementsAreEdited() throws IOException {
    openExample("port-manoeuvres");
    click(at("s1"));
    Point other = at("s2");
    xdotool("keydown", "shift", "mousemove", other.x, other.y, "click", 1, "keyup", "shift");
    awaitText("2 states");
    click(middleOf(field("Description")));
    type("Aground\n");
    assertEquals(
        List.of("Aground", "Aground"),
        Stream.of("s1", "s2").map(name -> valueOf(figure(name).element(), "description")).toList());
  }

  @Test
  void aFormulaIsCompletedCheckedAndWorkedOut() throws IOException {
    typeIntoACell("servce / 50");
    awaitText("Did you mean 'service'?");
    StyleRange fault =
        ui(() -> ((StyledText) Display.getCurrent().getFocusControl()).getStyleRanges()[0]);
    assertEquals(
        List.of(0, 6, SWT.UNDERLINE_ERROR),
        List.of(fault.start, fault.length, fault.underlineStyle));
    press("ctrl+a");
    type("gro");
    press("ctrl+space");
    awaitText("Parameter = 1. Repair after a grounding");
    press("Return");
    type(" / 50");
    awaitText("= 0.02");
    press("Return");
    assertEquals("groundings / 50", ui(() -> firstParameter(session().study())));
  }

  @Test
  void aRefusedTextHoldsUpNoOtherStudyAndEscapeReachesItFromThere() throws IOException {
    openExample("port-manoeuvres");
    click(at("s1"));
    click(middleOf(field("Name")));
    press("ctrl+a");
    type("s2\n");
    awaitText("is taken");
    openExample("tug-assistance");
    awaitText("The tugs suffice");
    press("Escape");
    awaitText("Net port");
  }

  @Test
  void whatIsTypedAfterAddingAParameterIsItsName() throws IOException {
    openExample("port-manoeuvres");
    choose("Study", "Add parameter");
    type("life\t900\n");
    assertEquals(
        "900",
        ui(
            () ->
                Studies.named(session().study().getParameters(), "life")
                    .orElseThrow()
                    .getFormula()));
  }

  @Test
  void tabGoesThroughTheCellsWhetherOrNotTheyAreEdited() throws IOException {
    typeIntoACell("0.02\t\t\tThe owner's limit\n");
    assertEquals(
        "The owner's limit", ui(() -> session().study().getParameters().get(0).getDescription()));
  }

  @Test
  void aLawIsPickedWithTheMouseAndTabGoesThroughItsArguments() throws IOException {
    openExample("port-manoeuvres");
    click(at("s0->s1"));
    click(middleOf(field("Time")));
    press("ctrl+a", "Delete", "ctrl+space");
    Point offer = row("gamma(shape=, scale=)");
    xdotool("mousemove", offer.x, offer.y, "click", "--repeat", 2, "--delay", 80, 1, "sleep", 0.3);
    type("2\t30\n");
    assertEquals("gamma(shape=2, scale=30)", valueOf(figure("s0->s1").element(), "time"));
  }
}
