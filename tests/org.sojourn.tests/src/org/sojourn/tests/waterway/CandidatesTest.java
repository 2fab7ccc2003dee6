package org.sojourn.tests.waterway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.rowsOf;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.warnings;
import static org.sojourn.tests.waterway.Waterways.FERRIES;
import static org.sojourn.tests.waterway.Waterways.STRAIT;
import static org.sojourn.tests.waterway.Waterways.analysed;
import static org.sojourn.tests.waterway.Waterways.table;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.UsageException;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;

/** Pedersen's formulas against geometry and quadrature, and how their sums are split. */
class CandidatesTest {
  /** A knot in metres per year. */
  private static final double KNOT = 1852 * 24 * 365.25;

  /** The width of a hull's shadow on an axis at that angle to its keel, from its four corners. */
  private static double shadow(double length, double breadth, double angle) {
    return 2
        * Stream.of(1, -1)
            .flatMap(
                bow ->
                    Stream.of(1, -1)
                        .map(
                            side ->
                                (bow * length * Math.cos(angle) + side * breadth * Math.sin(angle))
                                    / 2))
            .max(Double::compare)
            .orElseThrow();
  }

  @Property(tries = 60, seed = "1")
  void crossingShipsMeetAsOftenAsTheirShadowsSweepEachOther(
      @ForAll @IntRange(max = 360) int course,
      @ForAll @IntRange(min = 10, max = 170) int turn,
      @ForAll @IntRange(min = 2, max = 40) int knots,
      @ForAll boolean toPort) {
    int other = Math.floorMod(course + (toPort ? -turn : turn), 360);
    double a = Math.toRadians(course);
    double b = Math.toRadians(other);
    double x = 14 * Math.cos(a) - knots * Math.cos(b);
    double y = 14 * Math.sin(a) - knots * Math.sin(b);
    double normal = Math.atan2(y, x) + Math.PI / 2;
    double swept =
        (shadow(200, 30, normal - a) + shadow(90, 16, normal - b)) * Math.hypot(x, y) * KNOT;
    // The pairs of ships per square metre of relative position.
    double density = 9000 / (14 * KNOT) * 2000 / (knots * KNOT) / Math.abs(Math.sin(a - b));
    Result result =
        analysed(
            "one,9,"
                + course
                + ",a,9000,14,200,30,0,100,two\ntwo,4,"
                + other
                + ",b,2000,"
                + knots
                + ",90,16,50,70,one");
    assertClose(density * swept, number(result, "candidates", "crossing"), 1e-12);
  }

  @Property(tries = 60, seed = "2")
  void shipsOnOneLegMeetAsOftenAsTheyPassAndOverlap(
      @ForAll @IntRange(min = -3000, max = 3000) int offset, @ForAll boolean opposed) {
    // Simpson's rule over the overlap of the hulls, at up to 21 standard deviations.
    double mean = 200 + (opposed ? offset : -offset);
    double overlap =
        IntStream.rangeClosed(0, 1000)
                .mapToDouble(
                    i ->
                        (i % 1000 == 0 ? 1 : 2 + 2 * (i % 2))
                            * Math.exp(-Math.pow((-25 + 0.05 * i - mean) / 150, 2) / 2))
                .sum()
            * 0.05
            / 3
            / (150 * Math.sqrt(2 * Math.PI));
    // A ship passes all that set out within the sum, or the difference, of the two times of
    // transit.
    double window = 10 * 1852 / KNOT * (1 / 10.0 + (opposed ? 1 : -1) / 15.0);
    Result result =
        analysed(
            "leg,10,350,a,4000,10,200,30,200,90,\nleg,10,"
                + (opposed ? 170 : 350)
                + ",b,3000,15,90,20,"
                + offset
                + ",120,");
    assertClose(
        4000 * 3000 * window * overlap,
        number(result, "candidates", opposed ? "head-on" : "overtaking"),
        1e-10);
  }

  @Test
  void withoutSpreadShipsAlwaysMeetOrNever() {
    String north = "leg,10,0,a,1000,10,100,20,0,0,\n";
    assertClose(
        1000 * 1000 * 2 / (24 * 365.25),
        number(analysed(north + "leg,10,180,b,1000,10,100,20,19,0,"), "candidates", ""),
        1e-14);
    assertEquals(
        Double.POSITIVE_INFINITY,
        number(
            analysed(north + "leg,10,180,b,1000,10,100,20,21,0,"), "years-between-collisions", ""));
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "356, 10", "175, 170", "180, 170"})
  void aShallowCrossingCountsAsTheLimitWithAWarning(int course, int limit) {
    String rows = "main,10,0,a,5000,15,190,30,0,200,\nslip,5,%d,b,1500,10,90,14,0,120,main";
    Result shallow = analysed(rows.formatted(course));
    Result held = analysed(rows.formatted(limit));
    assertEquals(number(held, "candidates", ""), number(shallow, "candidates", ""));
    assertSays(warnings(shallow), "leg 'slip'", "counts as " + limit);
    assertEquals("", warnings(held));
  }

  @ParameterizedTest
  @CsvSource({
    "leg, candidates",
    "leg, collisions-per-year",
    "pair, candidates",
    "pair, collisions-per-year"
  })
  void thePartsAddUpToTheWhole(String part, String measure) {
    Result result = analysed(STRAIT + FERRIES);
    for (String kind : List.of("", "head-on", "overtaking", "crossing")) {
      assertClose(
          number(result, measure, kind),
          rowsOf(result, part + "-" + (kind.isEmpty() ? "" : kind + "-") + measure)
              .mapToDouble(row -> ((Value.Numeric) row.value()).number())
              .sum(),
          1e-14);
    }
  }

  @Test
  void aLegGetsItsOwnEncountersAndHalfOfItsCrossings() {
    Result both = analysed(STRAIT + FERRIES);
    assertClose(
        number(analysed(STRAIT), "candidates", "") + number(both, "candidates", "crossing") / 2,
        number(both, "leg-candidates", "strait"),
        1e-14);
  }

  @Test
  void theOptionReplacesOnlyTheFactorsThatItNames() {
    Result result = run("waterway", table(STRAIT + FERRIES), Map.of("causation", "crossing=0.5"));
    assertClose(
        5e-5 * number(result, "candidates", "head-on")
            + 1.1e-4 * number(result, "candidates", "overtaking")
            + 0.5 * number(result, "candidates", "crossing"),
        number(result, "collisions-per-year", ""),
        1e-14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "crossing=1.3",
        "crossing=-1",
        "bend=0.1",
        "0.1",
        "crossing=0.1,crossing=0.2",
        "crossing=x"
      })
  void aWrongFactorIsWrongUsage(String text) {
    assertSays(
        assertThrows(
                UsageException.class,
                () -> run("waterway", table(STRAIT), Map.of("causation", text)))
            .getMessage(),
        "--causation");
  }
}
