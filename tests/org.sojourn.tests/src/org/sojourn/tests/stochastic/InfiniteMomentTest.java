package org.sojourn.tests.stochastic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.holds;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.numeric;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.rowsOf;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.warnings;
import static org.sojourn.tests.support.Fixtures.written;
import static org.sojourn.tests.support.Processes.assertHolds;
import static org.sojourn.tests.support.Processes.at;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.builder.NetBuilder;
import org.sojourn.core.result.Result;
import org.sojourn.math.law.Pareto;
import org.sojourn.math.law.Race;
import org.sojourn.model.Study;

/** Models with a time whose mean or variance is infinite. */
class InfiniteMomentTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static Study unit(String life, String repair) {
    return read(
        "from,to,probability,time\nup,down,1,\"%s\"\ndown,up,1,\"%s\"\n".formatted(life, repair));
  }

  /** Beside the unit, a lamp goes on at the rate 1 and off at the rate 3. */
  private static NetBuilder unitWithLamp(String repair) {
    return net("unit")
        .place("up", 1)
        .place("down", 0)
        .place("on", 0)
        .place("off", 1)
        .exponential("fail", 0.1)
        .moves("up", "down")
        .general("mend", repair)
        .moves("down", "up")
        .exponential("light", 1)
        .moves("off", "on")
        .exponential("dim", 3)
        .moves("on", "off");
  }

  @Test
  void aPassageHasItsCurveAndInfiniteMoments() {
    Result passage =
        run(
            "first-passage",
            unit("pareto(0.5, 2)", "exponential(rate=1)"),
            Map.of("target", "down", "times", "8"));
    assertEquals(1, number(passage, "reach-probability", ""));
    assertEquals(INFINITY, number(passage, "mean-time", ""));
    assertEquals(INFINITY, number(passage, "time-deviation", ""));
    // 1 - (2 / 8)^0.5.
    assertHolds(0.5, at(passage, "reached-by", "", 8), 1e-6);
  }

  @Test
  void anArcThatIsNeverTakenDoesNotCount() {
    Study study =
        read("from,to,probability,time\na,b,1,deterministic(2)\na,c,0,\"pareto(1, 1)\"\n");
    assertEquals(2, number(run("kernel", study, Map.of()), "mean-holding-time", "a"));
  }

  /** The sum of n times of the index a grows like n^(1/a), so the least index takes all. */
  @ParameterizedTest
  @ValueSource(strings = {"exponential(mean=1e9)", "loglogistic(1, 1e9)"})
  void theHeaviestTailTakesAllTheTime(String life) {
    Result limit = run("steady-state", unit(life, "shifted(1, pareto(0.9, 2))"), Map.of());
    assertEquals(1, number(limit, "limiting-probability", "down"));
    assertEquals(0, number(limit, "limiting-probability", "up"));
  }

  @Test
  void equalTailsHaveNoLongRun() {
    assertRefused(
        () -> run("steady-state", unit("pareto(0.5, 1)", "loglogistic(0.5, 2)"), Map.of()),
        "no long-run shares");
  }

  /** Pareto clocks of one scale race as one with the sum of their shapes, here 0.04 and 1.5. */
  @Test
  void theIndicesOfARaceAddUp() {
    assertEquals(
        INFINITY, new Race(List.of(new Pareto(0.02, 1), new Pareto(0.02, 1))).meanDuration());
    assertClose(
        3, new Race(List.of(new Pareto(0.75, 1), new Pareto(0.75, 1))).meanDuration(), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"0.8, infinite mean", "1.5, infinite variance"})
  void theLongRunIsNotSimulated(double shape, String cause) {
    String repair = "pareto(%s, 2)".formatted(shape);
    assertRefused(() -> run("simulate", unit("exponential(mean=10)", repair), Map.of()), cause);
    assertRefused(
        () -> run("simulate", unitWithLamp(repair).build(), Map.of("runs", "200")), cause);
  }

  /** The lamp is on for 1 / (1 + 3) of the time, and a repair of the shape 1.5 has the mean 6. */
  @ParameterizedTest
  @CsvSource({"0.8, 1", "1.5, 0.375"})
  void aNetHasItsLimit(double shape, double down) {
    Result limit =
        run("steady-state", unitWithLamp("pareto(%s, 2)".formatted(shape)).build(), Map.of());
    assertClose(down, number(limit, "mean-tokens", "down"), 1e-9);
    assertClose(0.25, number(limit, "mean-tokens", "on"), 1e-9);
    assertEquals((1 - down) / 10, number(limit, "throughput", "mend"), 1e-10);
  }

  @Test
  void aNetsPassageIsInfiniteIfSolvedAndLeftOutIfSimulated() {
    Study study =
        net("job")
            .place("busy", 1)
            .place("done", 0)
            .general("work", "pareto(0.8, 2)")
            .moves("busy", "done")
            .build();
    assertEquals(
        INFINITY,
        number(run("first-passage", study, Map.of("target", "done > 0")), "mean-time", ""));
    Result simulated = run("simulate", study, Map.of("target", "done > 0", "runs", "200"));
    assertEquals(0, rowsOf(simulated, "mean-time").count());
    assertSays(warnings(simulated), "infinite mean");
  }

  /** The solver does not draw, and so is an independent method. */
  @Test
  void aDelayThatATimeOutEndsIsSimulated() {
    Study study =
        unitWithLamp("pareto(0.8, 2)").exponential("replace", 0.2).moves("down", "up").build();
    assertTrue(
        holds(
            number(run("steady-state", study, Map.of()), "mean-tokens", "down"),
            numeric(
                run("simulate", study, Map.of("runs", "2000", "confidence", "0.999")),
                "mean-tokens",
                "down")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pnpro", "xml"})
  void noFileGetsAnInfiniteMeanAsANumber(String extension) {
    assertRefused(
        () -> written(unitWithLamp("loglogistic(shape=0.8, scale=2)").build(), extension),
        "no finite mean");
  }
}
