package org.sojourn.tests.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.core.builder.Builders.process;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.assertWithin;
import static org.sojourn.tests.support.Fixtures.exampleFile;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.numeric;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.subjects;
import static org.sojourn.tests.support.Outcome.sojourn;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.builder.StudyBuilder;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Result;
import org.sojourn.model.Goal;
import org.sojourn.model.Study;
import org.sojourn.report.advice.Brief;
import org.sojourn.tests.support.PrintedPdf;

/** The advice for an operator, with its turning points and its chances. */
class AdviseTest {
  /** The share of time down is repair / (life + repair), and a spare is kept above a fifth. */
  private static StudyBuilder pump(double life, double repair) {
    return process("pump")
        .arc("up", "down", 1, "exponential(mean=life)")
        .arc("down", "up", 1, "exponential(mean=repair)")
        .inStudy()
        .parameter("life", life)
        .parameter("repair", repair)
        .measure("lost", "probability(down)")
        .thresholdDecision("spare", "lost", "no spare")
        .above("0.2", "keep a spare");
  }

  private static Brief brief(Study study, Map<String, String> options) {
    return Brief.of(run("advise", study, options).tables(), "").get(0);
  }

  /** The share is a fifth where the life is four repairs. */
  @Property(tries = 25, seed = "17")
  void turningPointsLieWhereTheMeasureMeetsItsThreshold(
      @ForAll @DoubleRange(min = 5, max = 300) double life) {
    Assume.that(life != 40);
    Result result = run("advise", pump(life, 10).build(), Map.of());
    assertWithin(
        40,
        numeric(result, "turning-value", life < 40 ? "spare/life/up" : "spare/life/down"),
        1e-4);
    assertWithin(
        life / 4,
        numeric(result, "turning-value", life < 40 ? "spare/repair/down" : "spare/repair/up"),
        1e-4);
  }

  @Test
  void aTurningPointPastTheFactorIsNotClaimed() {
    Result result = run("advise", pump(90, 10).build(), Map.of("factor", "2"));
    assertEquals(List.of(), subjects(result, "turning-value"));
    assertEquals(45, number(result, "holds-to", "spare/life/down"), 1e-12);
  }

  /**
   * By Erlang's loss formula at a load of 1, three berths turn away 1/16 of the ships, and two 1/5.
   */
  @Test
  void aCountTurnsAtAWholeNumber() {
    Study study =
        net("quay")
            .place("free", "berths")
            .place("taken", 0)
            .exponential("arrive", 1)
            .moves("free", "taken")
            .exponential("leave", 1)
            .infiniteServers()
            .moves("taken", "free")
            .inStudy()
            .parameter("berths", 6)
            .measure("full", "probability(free == 0)")
            .thresholdDecision("quay", "full", "enough")
            .above("0.1", "build")
            .build();
    assertEquals(2, number(run("advise", study, Map.of()), "turning-value", "quay/berths/down"));
  }

  /** A life that is uniform from 20 to 100 is under 40 in a quarter of the cases. */
  @Test
  void theChanceIsThatOfTheParametersDistribution() {
    Result result =
        run("advise", pump(60, 10).distribution("life", "uniform(20, 100)").build(), Map.of());
    assertWithin(0.25, numeric(result, "advice-probability", "spare/keep a spare"), 0.06);
  }

  @Test
  void aTieIsShownAsUndecidedWithNoTurningPoints() {
    Brief brief = brief(pump(40, 10).build(), Map.of());
    assertEquals("Undecided", brief.advice());
    assertSays(brief.basis().get(0), "no spare", "keep a spare");
    assertEquals(Optional.empty(), brief.turns().table());
  }

  @Test
  void aStateThatMakesNoDifferenceIsSaidToMakeNone() {
    assertSays(
        String.join(" ", brief(pump(90, 10).build(), Map.of("from", "down")).basis()),
        "same as from the study's own start");
  }

  @Test
  void aChoiceOfTheGreatestRanksDownwards() {
    Study study =
        process("p")
            .arc("a", "a", 1, "1")
            .inStudy()
            .parameter("gain", 1)
            .measure("income", "gain")
            .choiceDecision("plan", "income", Goal.MAXIMISE)
            .alternative("stay", "0")
            .alternative("grow", "2")
            .set("gain", "5")
            .alternative("shrink", "3")
            .build();
    assertEquals(
        List.of("grow", "stay", "shrink"),
        brief(study, Map.of()).rankings().get(0).rows().stream().map(Grid.Row::label).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "port-manoeuvres, --seed=1, Engage tugs",
    "storm-safety, --set=weather=6, Wait for the storm to end",
    "autonomous-voyage, --scenario=azores, Any route"
  })
  void theAdviceOfEachExampleFillsOneSheetAtFullSize(
      String name, String option, String advice, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("advice.pdf");
    assertEquals(
        0, sojourn("advise", exampleFile(name), option, "--samples", 50, "-o", file).code());
    PrintedPdf sheet = PrintedPdf.read(file);
    assertEquals(1, sheet.pages());
    assertTrue(sheet.smallestText() >= 8);
    assertSays(sheet.text(), advice, Brief.RANKED, Brief.SURE, Brief.TURNS);
  }
}
