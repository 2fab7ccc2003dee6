package org.sojourn.tests.formats.prism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.tests.support.Fixtures.evaluation;
import static org.sojourn.tests.support.Fixtures.example;
import static org.sojourn.tests.support.Fixtures.netOf;
import static org.sojourn.tests.support.Fixtures.rowsOf;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.written;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.core.Names;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.tests.support.RandomNets;

/** PRISM itself solves what is written for it, and finds the same mean tokens in each place. */
@EnabledIfEnvironmentVariable(
    named = "PRISM",
    matches = ".+",
    disabledReason = "PRISM names no launcher of PRISM")
class RealPrismTest {
  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, 48);
  }

  /** What keeps an example from being a Markov chain with one start is made exponential. */
  @ParameterizedTest
  @CsvSource({
    "tug-assistance, false",
    "fairway-ship-types, false",
    "collision-avoidance, true",
    "collision-independent-factors, true",
    "collision-in-time, true",
    "collision-two-ships, true"
  })
  void anExampleAgrees(String name, boolean startsWithAChoice) throws IOException {
    Study study = example(name);
    study.getDecisions().clear();
    study.getMeasures().clear();
    study.getRuns().clear();
    study.getScenarios().retainAll(study.getScenarios().stream().limit(1).toList());
    netOf(study).getTransitions().stream()
        .filter(each -> each.getKind() != TransitionKind.EXPONENTIAL)
        .filter(each -> startsWithAChoice || each.getKind() != TransitionKind.IMMEDIATE)
        .forEach(RealPrismTest::makeExponential);
    compare(study);
  }

  @Test
  void formulasOfTheMarkingAgree() throws IOException {
    compare(
        net("formulas")
            .place("init", 5)
            .place("x", 0)
            .capacity("x", 6)
            .exponential("half", "sqrt(init) + exp(-x) + log(1 + x) + abs(x - 2) ^ 1.5 + 7 / 2")
            .input("init", "ceil(init / 2)")
            .output("x", "if(x > 2 | !(init == 1), 1, 2)")
            .exponential("back", 3e9 / 1e9)
            .input("x", 2)
            .reset("x")
            .reset("init")
            .output("init", "min(x, 5)")
            .infiniteServers()
            .exponential("drop", "(x > 0) * 0.25")
            .inhibitor("init", "x")
            .reset("x")
            .output("x", "max(0, x - 1)")
            .build());
  }

  /**
   * Half have reset arcs. Half get a command for each transition, and half one for each marking.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomNetAgrees(long seed) throws IOException {
    Study study = seed % 2 == 0 ? RandomNets.any(seed) : RandomNets.withResets(seed);
    netOf(study).getPlaces().get(2).setTokens(null);
    netOf(study).getTransitions().stream()
        .filter(transition -> seed % 4 < 2 && transition.getKind() == TransitionKind.IMMEDIATE)
        .forEach(RealPrismTest::makeExponential);
    compare(study);
  }

  private static void makeExponential(Transition transition) {
    transition.setRate(Objects.requireNonNullElse(transition.getWeight(), "1.5"));
    transition.setKind(TransitionKind.EXPONENTIAL);
    transition.setPriority(0);
  }

  private void compare(Study study) throws IOException {
    List<String> places =
        Names.all(FiringRule.of(evaluation(study), netOf(study)).net().getPlaces());
    List<Double> ours = new ArrayList<>();
    StringBuilder queries = new StringBuilder();
    Result limit = run("steady-state", study, Map.of());
    Result early = run("transient", study, Map.of("times", "1.5"));
    for (int place = 0; place < places.size(); place++) {
      ours.addAll(List.of(tokens(limit, places.get(place)), tokens(early, places.get(place))));
      queries.append("R{%1$d}=? [S];\nR{%1$d}=? [I=1.5];\n".formatted(place + 1));
    }
    Path model = Files.writeString(folder.resolve("net.prism"), written(study, "prism"));
    Path properties = Files.writeString(folder.resolve("net.props"), queries);
    Process prism =
        new ProcessBuilder(
                System.getenv("PRISM"),
                model.toString(),
                properties.toString(),
                "-gs",
                "-epsilon",
                "1e-9",
                "-maxiters",
                "1000000")
            .redirectErrorStream(true)
            .start();
    String said = new String(prism.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    List<Double> theirs =
        Pattern.compile("(?m)^Result: (\\S+)")
            .matcher(said)
            .results()
            .map(match -> Double.valueOf(match.group(1)))
            .toList();
    assertEquals(ours.size(), theirs.size(), said);
    for (int i = 0; i < ours.size(); i++) {
      assertEquals(theirs.get(i), ours.get(i), 1e-7, places.get(i / 2));
    }
  }

  private static double tokens(Result result, String place) {
    return rowsOf(result, "mean-tokens")
        .filter(row -> row.subject().name().equals(place))
        .mapToDouble(row -> ((Value.Numeric) row.value()).number())
        .findFirst()
        .orElseThrow();
  }
}
