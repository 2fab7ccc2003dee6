package org.sojourn.tests.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.evaluation;
import static org.sojourn.tests.support.Fixtures.example;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.run;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.model.Study;
import org.sojourn.report.Chart;
import org.sojourn.tests.support.Processes;

/** Measures and advice over a range of one or two parameters. */
class SweepTest {

  /** The service factor divides the odds of the port's risk. */
  private static final double RISK = ask(example("port-manoeuvres"), "collision_risk");

  private static final Result PORT =
      run(
          "sweep",
          example("port-manoeuvres"),
          Map.of("over", "service=0.5..2/4", "measure", "collision_risk"));

  private static final Result GRID =
      run("sweep", harbour(), Map.of("over", "load=0,1,3", "and", "berths=1,1.5,2"));

  /** The state space changes with the berths, and not with the load. */
  private static Study harbour() {
    return net("harbour")
        .place("busy", 0)
        .capacity("busy", "berths")
        .exponential("come", "load")
        .output("busy")
        .exponential("go", "busy")
        .input("busy")
        .inStudy()
        .parameter("berths", 2)
        .parameter("load", 1)
        .measure("full", "probability(busy == berths)")
        .build();
  }

  @Test
  void twiceTheServiceTimeHalvesTheOddsOfTheRisk() {
    assertClose(
        RISK / (RISK + 2 * (1 - RISK)),
        Processes.at(PORT, "collision_risk", "", 2).number(),
        1e-12);
  }

  @Test
  void aSweepFindsWhereTheAdviceChanges() {
    // The accepted risk of 0.01 has the odds 1 / 99.
    assertClose(
        99 * RISK / (1 - RISK), number(PORT, "advice-change", "tugs: engage tugs->no tugs"), 1e-8);
  }

  @Test
  void theCurveMarksWhereTheAdviceChanges() {
    Table curve = PORT.tables().get(0);
    assertClose(99 * RISK / (1 - RISK), curve.marks().get(0).time(), 1e-8);
    assertSays(Chart.of(curve).orElseThrow().draw(600, 300).svg(), "no tugs from 1.293");
  }

  @Test
  void aNetIsNotExploredAnewWhenOnlyARateChanges() {
    Study study = harbour();
    AtomicInteger explorations = new AtomicInteger();
    Evaluation base = evaluation(study);
    for (double load : new double[] {1, 2, 3}) {
      base.withValues(
              Map.of(study.getParameters().get(1), load),
              (task, share) -> explorations.addAndGet(task.equals("Exploring: 1 markings") ? 1 : 0))
          .value(study.getMeasures().get(0));
    }
    assertEquals(1, explorations.get());
  }

  /** Erlang's loss formula gives 3 / (1 + 3) for one berth, and 4.5 / (1 + 3 + 4.5) for two. */
  @Test
  void aSweepFollowsANetWhoseShapeChanges() {
    assertEquals(0, Processes.at(GRID, "full", "berths=1", 0).number());
    assertClose(0.75, Processes.at(GRID, "full", "berths=1", 3).number(), 1e-13);
    assertClose(4.5 / 8.5, Processes.at(GRID, "full", "berths=2", 3).number(), 1e-13);
  }

  @Test
  void pointsThatMakeTheStudyInvalidAreCounted() {
    assertSays(GRID.findings().get(0).message(), "3 of 9 points", "berths = 1.5");
  }
}
