package org.sojourn.tests.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.process;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.assertWithin;
import static org.sojourn.tests.support.Fixtures.example;
import static org.sojourn.tests.support.Fixtures.find;
import static org.sojourn.tests.support.Fixtures.findings;
import static org.sojourn.tests.support.Fixtures.placeOf;
import static org.sojourn.tests.support.Fixtures.processOf;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.rowsOf;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.warnings;
import static org.sojourn.tests.support.Fixtures.written;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.UsageException;
import org.sojourn.core.builder.Runs;
import org.sojourn.core.builder.StudyBuilder;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.core.run.Comparison;
import org.sojourn.core.run.RunSettings;
import org.sojourn.math.Progress;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Deletion;
import org.sojourn.model.edit.Renaming;
import org.sojourn.model.edit.Undoable;

/** Runs that are saved in a study. */
class SavedRunTest {
  /** It is down for 10 of each 100 hours, or for 10 of 40 when it is worn. */
  private static StudyBuilder pump() {
    return process("pump")
        .arc("up", "down", 1, "exponential(mean=life)")
        .arc("down", "up", 1, "exponential(mean=10)")
        .inStudy()
        .parameter("life", 90)
        .parameter("wear", 1)
        .scenario("new")
        .scenario("worn")
        .set("life", "30")
        .measure("lost", "probability(down)");
  }

  /** Each kind of option that names something. */
  private static Study withEveryReference() {
    return pump()
        .run("sweep", "sweep", "scenario", "worn", "over", "life=10,40", "measure", "lost")
        .run("formula", "sensitivity", "measure", "wear * probability(down)")
        .run(
            "passage",
            "first-passage",
            "model",
            "pump",
            "set",
            "life=40 * wear",
            "from",
            "up=0.5,down=0.5",
            "target",
            "down")
        .run("where", "transient", "from", "down", "where", "!up | down", "times", "5")
        .run("list", "steady-state", "where", "up,down")
        .build();
  }

  private static List<Value> values(Study study) {
    return study.getRuns().stream()
        .flatMap(run -> Runs.repeat(study, run.getName(), Progress.NONE).entries())
        .map(Entry::value)
        .toList();
  }

  private static List<NamedElement> namedIn(Study study) {
    return Stream.of(
            study.getParameters(),
            study.getScenarios(),
            study.getMeasures(),
            study.getModels(),
            processOf(study).getStates())
        .<NamedElement>flatMap(List::stream)
        .toList();
  }

  @Test
  void aRunThatWasSavedAndReadGivesItsResult() throws IOException {
    Study study =
        read(
            written(
                pump().run("short life", "analyze", "scenario", "new", "set", "life=40").build(),
                "sojourn"));
    assertEquals(
        10.0 / 50,
        ((Value.Numeric) find(Runs.repeat(study, "short life", Progress.NONE), "new", "lost", ""))
            .number(),
        1e-15);
  }

  @Property(tries = 40, seed = "17")
  void noRenameChangesAResult(@ForAll long seed) {
    Study study = withEveryReference();
    List<Value> before = values(study);
    RandomGenerator random = new SplittableRandom(seed);
    List<String> stems =
        List.of("x", "in port ", "Łódź λ", "o'clock", "a-b/c", "sweep", "life", "down");
    for (NamedElement element : namedIn(study)) {
      Renaming.rename(element, stems.get(random.nextInt(stems.size())) + random.nextInt(1_000_000));
    }
    assertEquals("", findings(study));
    assertEquals(before, values(study));
  }

  @Test
  void aPlaceIsFollowedIntoAConditionOnANet() {
    Study study = example("tug-assistance");
    Renaming.rename(placeOf(study, "waiting"), "at anchor");
    Renaming.rename(Studies.named(study.getParameters(), "anchorage").orElseThrow(), "berths");
    assertEquals("'at anchor' == berths", study.getRuns().get(2).getOptions().get(0).getValue());
  }

  @Test
  void anElementThatIsCalledLikeAnAnalysisLeavesThatAlone() {
    Study study = pump().parameter("sweep", 2).run("r", "sweep", "over", "sweep=1,2").build();
    Renaming.rename(study.getParameters().get(2), "broom");
    assertEquals("sweep", study.getRuns().get(0).getAnalysis());
  }

  @ParameterizedTest
  @CsvSource({
    "worn, sweep",
    "lost, sweep",
    "wear, formula",
    "wear, passage",
    "down, list",
    "down, where",
    "pump, passage"
  })
  void whatIsDeletedIsAFindingOfItsRun(String deleted, String run) throws IOException {
    Study study = withEveryReference();
    Deletion.delete(List.of(Studies.named(namedIn(study), deleted).orElseThrow()));
    Study reopened = read(written(study, "sojourn"));
    assertTrue(
        findings(reopened)
            .lines()
            .anyMatch(
                line ->
                    line.startsWith("WARNING run '" + run + "': ")
                        && line.contains("'" + deleted + "'")),
        findings(reopened));
    assertRefused(() -> Runs.repeat(reopened, run, Progress.NONE), "run '" + run + "'");
  }

  @ParameterizedTest
  @CsvSource({
    "swep, over, life=1, Did you mean 'sweep'?",
    "sweep, ovre, life=1, Did you mean 'over'?",
    "transient, times, soon, 'soon' is not a number",
    "analyze, set, life, NAME=VALUE"
  })
  void aMalformedRunStopsNoOtherAnalysis(
      String analysis, String option, String value, String message) {
    Study study = pump().run("bad", analysis, option, value).build();
    assertSays(findings(study), "run 'bad'", message);
    assertEquals("", warnings(run("analyze", study, Map.of())));
  }

  @Test
  void aDuplicateHasItsOwnNameAndIsUndone() {
    Study study = withEveryReference();
    EditingDomain domain = Undoable.domainFor(study);
    Undoable.apply(study, "Duplicate", () -> Creation.duplicate(study.getRuns().get(0)));
    assertEquals(List.of("sweep", "sweep 2"), Names.all(study.getRuns().subList(0, 2)));
    assertEquals(RunSettings.of(study.getRuns().get(0)), RunSettings.of(study.getRuns().get(1)));
    domain.getCommandStack().undo();
    assertEquals(5, study.getRuns().size());
  }

  private static Result compare(Study study) {
    List<Comparison.Side> sides =
        study.getRuns().stream()
            .map(
                run ->
                    new Comparison.Side(
                        run.getName(), Runs.repeat(study, run.getName(), Progress.NONE)))
            .toList();
    return Comparison.of(sides.get(0), sides.get(1));
  }

  /** The reliability is exp(-t / life). Only the time 30 is in both runs. */
  @Test
  void aComparisonSubtractsAtTheTimesThatBothRunsHave() {
    Result both =
        compare(
            pump()
                .run("a", "first-passage", "scenario", "new", "target", "down", "times", "10,30")
                .run("b", "first-passage", "scenario", "worn", "target", "down", "times", "30,60")
                .build());
    List<Entry> differences =
        rowsOf(both, "reliability").filter(entry -> entry.scenario().equals("difference")).toList();
    assertEquals(List.of(30.0), differences.stream().map(Entry::time).toList());
    assertWithin(
        Math.exp(-1) - Math.exp(-1.0 / 3), (Value.Numeric) differences.get(0).value(), 1e-5);
    assertSays(both.tables().get(1).notes().get(0), "4 values have no partner");
  }

  @Test
  void aComparisonPairsScenariosByName() {
    Result both =
        compare(pump().run("a", "steady-state").run("b", "steady-state", "set", "life=10").build());
    assertEquals(
        0.5 - 0.25,
        ((Value.Numeric) find(both, "difference, worn", "limiting-probability", "down")).number(),
        1e-15);
  }

  @Test
  void runsWithNothingInCommonAreNotCompared() {
    Study study = pump().run("a", "sensitivity").run("b", "steady-state").build();
    assertSays(
        assertThrows(UsageException.class, () -> compare(study)).getMessage(),
        "no quantity in common");
  }
}
