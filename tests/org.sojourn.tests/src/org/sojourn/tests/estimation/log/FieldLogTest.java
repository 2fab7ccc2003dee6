package org.sojourn.tests.estimation.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Logs.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.model.Study;
import org.sojourn.tests.support.Fixtures;
import org.sojourn.tests.support.Logs;

/**
 * Lists of intervals, filters and groups. An exponential mean is all the time over the ends seen.
 */
class FieldLogTest {
  private static final String FLEET =
      "ship,class,time (h),state;A,ferry,0,sea;A,ferry,4,port;A,ferry,5,sea;A,ferry,11,port;A,ferry,14,sea;"
          + "B,tanker,0,sea;B,tanker,100,port;B,tanker,130,sea;B,tanker,330,dock;B,tanker,340,port;B,tanker,350,sea";

  private static Logs.Estimated read(String log, String... options) {
    return estimate(
        log.replace(';', '\n'),
        Stream.concat(Stream.of("law", "exponential"), Stream.of(options)).toArray(String[]::new));
  }

  private static double mean(Logs.Estimated found, String state) {
    return found.value("mean-holding-time", state).number();
  }

  private static double in(Result result, String scenario, String measure, String subject) {
    return ((Value.Numeric) Fixtures.find(result, scenario, measure, subject)).number();
  }

  @Test
  void theLastPortCallIsComplete() {
    Logs.Estimated found =
        read("vessel,arrival (h),departure (h);A,0,2;A,12,16;A,36,42;B,5,9", "gap-state", "sea");
    assertClose(15, mean(found, "sea"), 1e-9);
    assertClose(4, mean(found, "port"), 1e-9);
    assertEquals(0, found.value("censored", "sea").number());
  }

  @Test
  void aStoppageInsideAnotherOpensNoGap() {
    Logs.Estimated found =
        read(
            "machine,state,start (h),end (h);M,jam,0,10;M,power,2,3;M,jam,30,31",
            "gap-state",
            "running");
    assertClose(20, mean(found, "running"), 1e-9);
    assertClose((2 + 7 + 1) / 3.0, mean(found, "jam"), 1e-9);
  }

  @Test
  void aGapTooLongToBeKnownCountsForNoState() {
    Logs.Estimated found =
        read(
            "start (h),end (h);0,1;11,12;900,901;921,922",
            "gap-state",
            "running",
            "max-gap",
            "100");
    assertClose(15, mean(found, "running"), 1e-9);
    assertEquals(4, found.value("complete", "stopped").number());
  }

  @Test
  void aListOfVoyagesIsToldHowToBeRead() {
    assertRefused(
        () -> read("ship,departure (h),arrival (h);A,0,20;A,24,50", "gap-state", "port"),
        "--start and --end");
  }

  @ParameterizedTest
  @CsvSource({
    "class=Ferry, 5",
    "class!=ferry, 150",
    "class=ferry; class=tanker, 77.5",
    "class=tanker; ship=B, 150"
  })
  void aFilterPicksRows(String filter, double sea) {
    assertClose(sea, mean(read(FLEET, "filter", filter), "sea"), 1e-9);
  }

  @Test
  void aFilterThatMeetsNoRowNamesTheNearestValue() {
    assertRefused(() -> read(FLEET, "filter", "class=tankr"), "no row has 'tankr'", "tanker");
  }

  @Test
  void aFilterThatCutsIntoAHistoryIsWarnedOf() {
    assertSays(read(FLEET, "filter", "state!=dock").warnings(), "only some of the rows of 'B'");
  }

  /** The ferry is at sea for 5 hours in 7, and the tanker for 300 in 350. */
  @Test
  void eachGroupIsAScenarioOfTheStudy() {
    Result limits = Fixtures.run("steady-state", read(FLEET, "by", "class").study(), Map.of());
    assertClose(5 / 7.0, in(limits, "ferry", "limiting-probability", "sea"), 1e-8);
    assertClose(300 / 350.0, in(limits, "tanker", "limiting-probability", "sea"), 1e-8);
  }

  @Test
  void groupsMayHaveLawsOfDifferentFamilies() {
    Study study =
        estimate(
                "kind,from,to,hours\n"
                    + "x,a,b,5\n".repeat(4)
                    + "y,a,b,1\ny,a,b,30\ny,a,b,8\nx,b,a,2\ny,b,a,2",
                "by",
                "kind")
            .study();
    Result kernel = Fixtures.run("kernel", study, Map.of("times", "4.9"));
    assertEquals(0, in(kernel, "x", "kernel", "a->b"));
    assertClose(-Math.expm1(-4.9 / 13), in(kernel, "y", "kernel", "a->b"), 1e-8);
  }

  @Test
  void aHoldingTimeBelongsToTheGroupOfTheRowThatBeginsIt() {
    Result found =
        read(
                "season,time (h),state;winter,0,a;winter,10,b;winter,12,a;summer,42,b;summer,43,a;summer,45,b;winter,48,a",
                "by",
                "season")
            .result();
    assertClose(20, in(found, "winter", "mean-holding-time", "a"), 1e-9);
    assertClose(2, in(found, "summer", "mean-holding-time", "b"), 1e-9);
  }

  @Test
  void theNextLogUpdatesTheSameScenariosAndParameters() {
    Study study = read(FLEET, "by", "class").study();
    int parameters = study.getParameters().size();
    Logs.Estimated next =
        estimate(
            Fixtures.source(FLEET.replace("ferry,14", "ferry,20").replace(';', '\n')),
            Optional.of(Fixtures.processOf(study)),
            "by",
            "class",
            "law",
            "exponential",
            "bootstrap",
            "20");
    assertEquals(
        List.of(2, parameters), List.of(study.getScenarios().size(), study.getParameters().size()));
    assertClose(0.5, in(next.result(), "ferry", "limiting-probability", "sea"), 1e-8);
  }

  @Test
  void aRemarkBelowTheDataIsNamed() {
    Logs.Estimated found =
        read("state,duration (h),notes;up,10,;down,2,oil;up,5,;,,From the meter");
    assertClose(15, mean(found, "up"), 1e-9);
    assertSays(found.warnings(), "From the meter");
  }
}
