package org.sojourn.tests.semimarkov.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.core.builder.Builders.process;
import static org.sojourn.tests.support.Fixtures.CHECKOUT;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.evaluation;
import static org.sojourn.tests.support.Fixtures.example;
import static org.sojourn.tests.support.Fixtures.exampleFile;
import static org.sojourn.tests.support.Fixtures.findings;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.processOf;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.rowsOf;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.word;
import static org.sojourn.tests.support.Fixtures.written;
import static org.sojourn.tests.support.Outcome.sojourn;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Studies;
import org.sojourn.core.UsageException;
import org.sojourn.core.builder.Runs;
import org.sojourn.core.builder.StudyBuilder;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.math.Progress;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Actions;
import org.sojourn.model.edit.Fields;
import org.sojourn.semimarkov.Objective;
import org.sojourn.semimarkov.Policy;
import org.sojourn.tests.support.Outcome;

/** The best actions of processes with choices. */
class PolicyTest {
  /**
   * A worn part costs 10 in each 5 hours if it is renewed, and 4 + wear in each 5 if it is kept.
   */
  private static StudyBuilder part() {
    return process("part")
        .arc("new", "worn", 1, "4")
        .action("renew")
        .arc("worn", "new", 1, "1")
        .costs("10", "0")
        .action("keep")
        .arc("worn", "broken", 1, "0.5")
        .costs("4", "0")
        .action("")
        .arc("broken", "new", 1, "0.5")
        .costs("wear", "0")
        .inStudy()
        .parameter("wear", 20)
        .measure("cost", "least_average_cost()");
  }

  @Property(tries = 600, seed = "18")
  void noPolicyIsBetterAndTheOneFoundAttainsItsValue(
      @ForAll long seed, @ForAll Objective.Kind kind) {
    RandomChoices choices = new RandomChoices(seed);
    Study study = choices.study();
    List<State> states = processOf(study).getStates();
    Objective objective =
        new Objective(
            kind,
            kind.isAimed() ? Set.of(states.get(0)) : Set.of(),
            kind == Objective.Kind.REACH ? Set.of(states.get(1)) : Set.of(),
            kind == Objective.Kind.DISCOUNTED ? RandomChoices.DISCOUNT : 0);
    Policy found = Policy.best(evaluation(study), processOf(study), objective);
    double[] attained =
        choices.values(
            kind,
            states.stream()
                .mapToInt(state -> Integer.parseInt(found.action(state).orElse("a0").substring(1)))
                .toArray());
    List<double[]> all =
        choices.policies().stream().map(policy -> choices.values(kind, policy)).toList();
    for (State state : states) {
      int number = states.indexOf(state);
      DoubleSummaryStatistics values =
          all.stream().mapToDouble(each -> each[number]).summaryStatistics();
      double best = kind == Objective.Kind.REACH ? values.getMax() : values.getMin();
      double slack = Double.isFinite(best) ? 1e-6 * (1 + best) : 0;
      assertEquals(best, found.value(state).number(), slack, state.getName());
      assertEquals(best, attained[number], slack, state.getName());
    }
  }

  @Test
  void theRunnerUpLosesTheDifferenceOfOneCycle() {
    Result result = run("policy", part().build(), Map.of());
    assertEquals(2, number(result, "average-cost", ""), 1e-13);
    assertEquals("renew", word(result, "action", "worn"));
    assertEquals("keep", word(result, "runner-up", "worn"));
    assertEquals(24 - 10, number(result, "action-margin", "worn"), 1e-12);
  }

  @Test
  void aTieIsUndecided() {
    Study study = part().build();
    study.getParameters().get(0).setFormula("6");
    Result result = run("policy", study, Map.of());
    assertEquals("undecided", word(result, "action", "worn"));
    assertSays(word(result, "action-candidates", "worn"), "renew", "keep");
  }

  @Test
  void aLoopThatTiesButNeverArrivesIsNoCandidate() {
    Study study =
        process("ship")
            .action("wait")
            .arc("port", "port", 1, "1")
            .action("sail")
            .arc("port", "home", 0.9, "5")
            .arc("port", "lost", 0.1, "5")
            .build();
    Result result = run("policy", study, Map.of("objective", "reach", "target", "home"));
    assertEquals("sail", word(result, "action", "port"));
    assertEquals(0.9, number(result, "reach-probability", "port"), 1e-15);
  }

  @Test
  void anotherAnalysisTakesAListOfActionsOrTheBestOnes() {
    Study study = part().build();
    assertEquals(
        0.1,
        number(
            run("steady-state", study, Map.of("policy", "worn=keep")),
            "limiting-probability",
            "broken"),
        1e-14);
    assertEquals(
        0,
        number(
            run("steady-state", study, Map.of("policy", "best")),
            "limiting-probability",
            "broken"));
    assertSays(
        assertThrows(UsageException.class, () -> run("steady-state", study, Map.of())).getMessage(),
        "--policy");
  }

  @Test
  void aSweepChoosesAnewAtEachPoint() {
    List<Double> costs =
        rowsOf(run("sweep", part().build(), Map.of("over", "wear=1,20", "measure", "cost")), "cost")
            .map(entry -> ((Value.Numeric) entry.value()).number())
            .toList();
    assertEquals(1, costs.get(0), 1e-13);
    assertEquals(2, costs.get(1), 1e-13);
  }

  @Test
  void anActionThatDoesNotAddUpIsNamedWithItsState() {
    assertSays(
        findings(
            process("ship")
                .action("sail")
                .arc("port", "sea", 0.7, "1")
                .arc("port", "lost", 0.1, "1")
                .action("wait")
                .arc("port", "port", 1, "1")
                .build()),
        "ERROR",
        "'port'",
        "'sail'",
        "0.8");
  }

  @Property(tries = 40, seed = "19")
  void aTableAndAStudyFileKeepActionsAndCosts(@ForAll long seed) throws IOException {
    Study study = new RandomChoices(seed).study();
    for (String format : List.of("csv", "sojourn")) {
      assertEquals(arcs(study), arcs(read(written(study, format))), format);
    }
  }

  private static List<String> arcs(Study study) {
    return processOf(study).getArcs().stream()
        .map(
            arc ->
                String.join(
                    " ",
                    arc.getSource().getName(),
                    arc.getAction(),
                    arc.getTarget().getName(),
                    arc.getCost(),
                    arc.getCostRate()))
        .toList();
  }

  @Test
  void aLogIsNotEstimatedIntoAProcessWithChoices() {
    Outcome outcome =
        sojourn(
            "estimate",
            CHECKOUT.resolve("examples/port-log-synthetic.csv"),
            "--into",
            exampleFile("voyage-routes"));
    assertEquals(1, outcome.code());
    assertSays(outcome.err(), "several actions");
  }

  @Test
  void theBreakEvenFeeOfTheExampleMakesBothAlternativesCostTheSame() {
    Study study = example("port-tug-fee");
    double without = ask(study, "yearly_cost");
    Studies.named(study.getParameters(), "fee")
        .orElseThrow()
        .setFormula(Double.toString(ask(study, "break_even_fee")));
    double fee = ask(study, "break_even_fee");
    Studies.named(study.getParameters(), "with_tugs").orElseThrow().setFormula("1");
    assertClose(without, ask(study, "yearly_cost"), 1e-12);
    assertClose(fee, ask(study, "break_even_fee"), 1e-12);
  }

  @Test
  void publishedFiguresStandBesideTheirMeasureAlone() {
    Study study = example("collision-avoidance");
    assertEquals(8.6e-6, number(run("analyze", study, Map.of()), "compared-figure", "DNV 2002"));
    assertFalse(
        rowsOf(run("analyze", study, Map.of("measure", "Pa")), "compared-figure")
            .findAny()
            .isPresent());
  }

  @Test
  void aRenamedActionOrStateIsFollowedByThePolicies() {
    Study study = part().run("Kept", "steady-state", "policy", "worn=keep").build();
    processOf(study).setPolicy("worn=keep");
    Actions.rename(processOf(study).getArcs().get(2), "run on");
    Fields.set(
        processOf(study).getStates().get(1), StudyPackage.Literals.NAMED_ELEMENT__NAME, "old");
    assertEquals("old=run on", processOf(study).getPolicy());
    assertEquals(
        0.1,
        number(Runs.repeat(study, "Kept", Progress.NONE), "limiting-probability", "broken"),
        1e-14);
  }
}
