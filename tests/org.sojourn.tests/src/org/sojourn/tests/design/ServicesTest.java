package org.sojourn.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.CHECKOUT;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.example;
import static org.sojourn.tests.support.Fixtures.findings;
import static org.sojourn.tests.support.Fixtures.netOf;
import static org.sojourn.tests.support.Fixtures.processOf;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.design.EditServices;
import org.sojourn.design.NotationServices;
import org.sojourn.design.internal.HostServices;
import org.sojourn.design.internal.NoteServices;
import org.sojourn.design.internal.TableServices;
import org.sojourn.model.Arc;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Parameter;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Scenario;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.Transition;
import org.sojourn.model.edit.ArcKind;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.model.edit.Refusal;

/** The services that the viewpoint calls. */
@SuppressWarnings("deprecation") // The services that wait for a result are released API.
class ServicesTest {
  private final HostServices host = new HostServices();
  private final NoteServices notes = new NoteServices();
  private final TableServices tables = new TableServices();
  private final EditServices edits = new EditServices();
  private final NotationServices notation = new NotationServices();

  @Test
  void noServiceIsLeftOutOfThisTest() throws IOException {
    String source =
        Files.readString(
            CHECKOUT.resolve(
                "tests/org.sojourn.tests/src/org/sojourn/tests/design/ServicesTest.java"));
    ViewpointTest.services()
        .forEach(
            service ->
                assertTrue(
                    Pattern.compile(
                            "(edits|notation|host|notes|tables)(\\.|::)"
                                + service.getName()
                                + "\\b")
                        .matcher(source)
                        .find(),
                    service.getName()));
  }

  /** Two states drawn with the editor's tools. The probabilities from the first add up to 0.5. */
  private record Drawing(SemiMarkovProcess process, State up, State down, ProcessArc back) {}

  private Drawing drawProcess() {
    SemiMarkovProcess process =
        processOf(Creation.study(StudyPackage.Literals.SEMI_MARKOV_PROCESS));
    State up = (State) edits.addState(process);
    State down = (State) edits.editLabel(edits.addState(process), "down");
    edits.editLabel(edits.connect(up, down), "0.5; 9");
    return new Drawing(
        process, up, down, (ProcessArc) edits.addCell(down, up, "1; gamma(shape=2, scale=0.5)"));
  }

  @Test
  void statesAreNotConnectedTwice() {
    Drawing drawn = drawProcess();
    assertFalse(edits.canConnect(drawn.up, drawn.down));
  }

  @Test
  void aShortRowCanBeScaledAndGivesNoResult() {
    Drawing drawn = drawProcess();
    assertFalse(edits.needsNoScaling(drawn.up));
    assertEquals("s0", notation.labelWithResult(drawn.up));
    assertEquals(
        List.of(true, false), List.of(edits.canScale(drawn.up), edits.canScale(drawn.down)));
  }

  @Test
  void aScaledRowGivesTheLimit() {
    Drawing drawn = drawProcess();
    edits.scaleRow(drawn.up);
    assertTrue(edits.needsNoScaling(drawn.up));
    // An alternating renewal process: 9 / (9 + 2 * 0.5).
    assertEquals("s0\n0.9", notation.labelWithResult(drawn.up));
  }

  @Test
  void anArcShowsItsProbabilityAndLaw() {
    ProcessArc back = drawProcess().back;
    assertEquals("1\ngamma(2, 0.5)", notation.label(back));
    assertEquals("1; gamma(shape=2, scale=0.5)", edits.editable(back));
    assertSays(notation.tooltip(back), "Arc down → s0", "Probability: 1");
  }

  @Test
  void diagramAndTableAreNamedAfterTheProcess() {
    SemiMarkovProcess process = drawProcess().process;
    assertEquals(
        List.of("process1", "process1 (table)"),
        List.of(notation.title(process), notation.tableTitle(process)));
  }

  @Test
  void anotherStateCanBeMadeTheStart() {
    State down = drawProcess().down;
    assertEquals(List.of(true, false), List.of(edits.isState(down), notation.isInitial(down)));
    assertTrue(notation.isInitial(edits.makeInitial(down)));
  }

  @Test
  void anArcIsReconnectedUnlessItWouldDoubleAnother() {
    Drawing drawn = drawProcess();
    assertTrue(edits.canEndAt(drawn.back, drawn.down));
    assertTrue(edits.canStartAt(drawn.back, drawn.up));
    assertFalse(edits.canStartAt(edits.endAt(drawn.back, drawn.down), drawn.up));
    assertEquals("s0->s0", Names.of(edits.startAt(edits.endAt(drawn.back, drawn.up), drawn.up)));
  }

  @Test
  void arcsGoWithTheirCellOrTheirState() {
    Drawing drawn = drawProcess();
    edits.editCell(drawn.back, " ");
    assertEquals(1, drawn.process.getArcs().size());
    assertSame(drawn.process, edits.remove(drawn.down));
    assertEquals(List.of(), drawn.process.getArcs());
  }

  @Test
  void aTakenNameIsLeftForValidationToMark() {
    Study study = example("storm-safety");
    edits.editLabel(processOf(study).getStates().get(1), "able");
    assertSays(findings(study), "its name is a duplicate");
  }

  @Test
  void aColouredPlaceShowsItsSetAndTakesNoPlainToken() {
    PetriNet net = netOf(example("fairway-ship-types"));
    Place place = Studies.named(net.getPlaces(), "in fairway").orElseThrow();
    assertFalse(edits.countsTokens(place));
    assertSays(
        assertThrows(Refusal.class, () -> edits.addToken(place)).getMessage(), "have colours");
    assertEquals("in fairway\nShips", notation.label(place));
    place.setTokens("2*tanker");
    assertEquals("in fairway\nShips: 2*tanker", notation.label(place));
  }

  @Test
  void statesAreSizedAndColouredByGroup() {
    List<State> states = processOf(example("storm-safety")).getStates();
    assertTrue(notation.diameter(states.get(2)) > notation.diameter(states.get(0)));
    assertEquals(
        List.of(0xFFFFFF, 0xF7DFCC),
        states.stream()
            .limit(2)
            .map(
                state ->
                    notation.red(state) << 16 | notation.green(state) << 8 | notation.blue(state))
            .toList());
  }

  @Test
  void aNetIsBuiltAndItsPathsAreShown() {
    PetriNet net = (PetriNet) Creation.study(StudyPackage.Literals.PETRI_NET).getModels().get(0);
    Place start = edits.takeToken(edits.addToken(edits.addToken((Place) edits.addPlace(net))));
    Place end = (Place) edits.addPlace(net);
    net.setOutcome(end);
    Transition chance = (Transition) edits.editLabel(edits.addProbabilistic(net), "t; 0.25");
    Arc taken = edits.connect(start, chance);
    edits.connect(chance, end);
    Stream.of(edits.addImmediate(net), edits.addUntimed(net))
        .forEach(transition -> edits.connect(start, (Node) transition));
    Arc inhibitor = edits.inhibit(end, net.getTransitions().get(1));
    Transition untimed = net.getTransitions().get(2);
    assertEquals(ArcKind.RESET, ArcKind.of(edits.addReset(start, untimed)));
    assertEquals(
        List.of(true, false, false),
        List.of(
            edits.canReset(end, untimed),
            edits.canReset(untimed, end),
            edits.canReset(start, untimed)));
    assertEquals(
        List.of("p2\n0.25", true, false, "5"),
        List.of(
            notation.labelWithResult(end),
            notation.isOnPath(taken),
            notation.isOnPath(inhibitor),
            notation.pathWidth(taken)));
    assertEquals(
        List.of(true, false, true),
        List.of(
            edits.canInhibit(start, chance),
            edits.canInhibit(chance, start),
            edits.countsTokens(start)));
    assertEquals(
        List.of("place-1.svg", "place-outcome.svg"),
        Stream.of(start, end)
            .map(notation::image)
            .map(path -> CHECKOUT.resolve("bundles" + path))
            .filter(Files::exists)
            .map(file -> file.getFileName().toString())
            .toList());

    edits.addExponential(net);
    edits.addGeneral(net);
    assertEquals(
        List.of("t", "t1", "t3", "t4"),
        Stream.<Predicate<Transition>>of(
                notation::isProbabilistic,
                notation::isImmediate,
                notation::isExponential,
                notation::isGeneral)
            .flatMap(kind -> net.getTransitions().stream().filter(kind))
            .map(Names::of)
            .toList());
  }

  @Test
  void anArcShowsItsAction() {
    ProcessArc back = drawProcess().back;
    back.setAction("renew");
    assertEquals("renew\ngamma(2, 0.5)", notation.label(back));
  }

  @Test
  void onlyAHostedStudyGoesWithoutLabels() {
    PetriNet net = netOf(example("fairway-ship-types"));
    NetArc arc = net.getArcs().get(0);
    arc.setInhibitor(true);
    HostServices.setHosted(net.eResource(), true);
    assertEquals(
        List.of(true, true, false),
        List.of(host.isHosted(arc), host.isHostedInhibitor(arc), host.hasOwnLabel(arc)));
    HostServices.setHosted(net.eResource(), false);
    assertEquals(
        List.of(false, false, true),
        List.of(host.isHosted(arc), host.isHostedInhibitor(arc), host.hasOwnLabel(arc)));
  }

  @Test
  void notesAndFramesShowTheirText() {
    SemiMarkovProcess process = drawProcess().process;
    assertEquals("at sea", notation.label(edits.editLabel(notes.addNote(process), "at sea")));
    assertEquals("Frame", notation.label(notes.addFrame(process)));
    assertEquals(
        List.of(true, false), process.getNotes().stream().map(notes::isPlainNote).toList());
  }

  @Test
  void twoActionsBetweenTwoStatesHaveALineEach() {
    Drawing drawn = drawProcess();
    assertSame(drawn.down, tables.line(drawn.back));
    drawn.back.setAction("mend");
    ProcessArc other = (ProcessArc) edits.addCell(drawn.down, drawn.up, "1; 5");
    ProcessArc loop = (ProcessArc) tables.addCell(drawn.back, drawn.down, "0.2; 2");

    assertEquals(List.of(drawn.back, other), tables.actions(drawn.down));
    assertSame(drawn.back, tables.line(loop));
    assertEquals("0.2; 2", tables.cell(loop));
    assertFalse(edits.canEndAt(loop, drawn.up));
    tables.removeAction(drawn.back);
    assertEquals(List.of(other), GraphEdits.row(drawn.down));
  }

  @Test
  void aCellOfAScenarioAssignsItsParameterUntilItIsEmptied() {
    Study study = tables.study(drawProcess().process);
    Parameter rate = (Parameter) tables.addParameter(study);
    Scenario night = (Scenario) tables.addScenario(study);
    tables.setFormulaIn(tables.setFormulaIn(rate, study, "2"), night, "3");
    assertEquals(List.of(night), tables.scenarios(rate));
    assertEquals(
        List.of("2", "3"), List.of(tables.formulaIn(rate, study), tables.formulaIn(rate, night)));
    tables.setFormulaIn(rate, night, " ");
    assertEquals(List.of(), night.getAssignments());
  }
}
