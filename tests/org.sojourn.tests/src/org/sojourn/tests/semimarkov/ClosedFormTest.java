package org.sojourn.tests.semimarkov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.core.builder.Builders.process;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.exampleFile;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.parameter;
import static org.sojourn.tests.support.Fixtures.rowsOf;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Outcome.sojourn;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.core.builder.SemiMarkovBuilder;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.model.Study;

/** Formulas of the limits, and the matrices of the kernel. */
class ClosedFormTest {
  /** Some states absorb or loop, so that there may be several closed classes. */
  private static Study random(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int size = random.nextInt(2, 8);
    SemiMarkovBuilder process = process("random");
    for (int state = 0; state < size; state++) {
      int[] targets =
          random
              .ints(0, size)
              .distinct()
              .limit(random.nextInt(state == 0 ? 1 : 0, Math.min(size, 3) + 1))
              .toArray();
      boolean racing = random.nextInt(4) == 0;
      for (int i = 0; i < targets.length; i++) {
        String scale = "life * " + random.nextInt(1, 9);
        if (racing) {
          process.race("s" + state, "s" + targets[i], "exponential(mean=" + scale + ")");
        } else {
          String share =
              targets.length == 1
                  ? "1"
                  : i == 0 ? "share" : "(1 - share) / " + (targets.length - 1);
          List<String> laws =
              List.of(
                  "%s",
                  "gamma(shape=2, scale=%s)",
                  "weibull(shape=2, scale=%s)",
                  "uniform(1, %s)",
                  "shifted(2, exponential(mean=%s))",
                  "pareto(shape=3, scale=%s)",
                  "lognormal(mu=log(%s), sigma=0.5)");
          process.arc(
              "s" + state,
              "s" + targets[i],
              share,
              laws.get(random.nextInt(laws.size())).formatted(scale));
        }
      }
    }
    return process.inStudy().parameter("life", 3).parameter("share", 0.3).build();
  }

  private static void assertAgree(Result formulas, Study values) {
    Result solved = run("steady-state", values, Map.of());
    formulas
        .entries()
        .forEach(
            entry ->
                assertEquals(
                    number(solved, entry.quantity().id(), entry.subject().name()),
                    ask(values, entry.value().display()),
                    1e-12,
                    entry.value().display()));
  }

  @Property(tries = 100, seed = "18")
  void formulasOverSymbolsAgreeWithTheSolver(@ForAll long seed) {
    Study study = random(seed);
    Result formulas = run("closed-form", study, Map.of());
    Result kernel = run("kernel", study, Map.of());
    rowsOf(kernel, "transition-probability").forEach(row -> define(study, "p_", row));
    rowsOf(kernel, "mean-holding-time").forEach(row -> define(study, "T_", row));
    assertAgree(formulas, study);
  }

  private static void define(Study study, String prefix, Entry row) {
    double number = ((Value.Numeric) row.value()).number();
    if (Double.isFinite(number)) {
      parameter(study, prefix + row.subject().name().replace("->", "_"), Double.toString(number));
    }
  }

  @Property(tries = 100, seed = "19")
  void formulasOverParametersHoldForOtherValues(@ForAll long seed) {
    Study study = random(seed);
    Result formulas = run("closed-form", study, Map.of("parameters", "yes"));
    study.getParameters().get(0).setFormula("7");
    study.getParameters().get(1).setFormula("0.85");
    assertAgree(formulas, study);
  }

  @Test
  void aStarHasThePublishedFormulasWithOneDenominator() {
    assertSays(
        sojourn("closed-form", exampleFile("storm-safety")).out(),
        "P_able = T_able / D",
        "P_engine = p_able_engine * T_engine / D",
        "D = T_able + p_able_engine * T_engine + p_able_propeller * T_propeller + p_able_steering * T_steering");
  }

  @Test
  void aDenseProcessIsRefusedWithTheLimit() {
    SemiMarkovBuilder dense = process("dense");
    IntStream.range(0, 400).forEach(arc -> dense.arc("s" + arc / 20, "s" + arc % 20, 0.05, "1"));
    assertRefused(() -> run("closed-form", dense.build(), Map.of()), "limit", "steady-state");
  }

  @Test
  void latexHasTheMatricesWithZeroForAMissingArc() {
    assertSays(
        sojourn("kernel", exampleFile("storm-safety"), "--format", "latex").out(),
        "0 & Q_{01}(t) & Q_{02}(t) & Q_{03}(t)",
        "0 & 0.62 & 0.11 & 0.27",
        "1 & 0 & 0 & 0");
  }
}
