package org.sojourn.benchmarks;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Runner;
import org.sojourn.core.analysis.Selection;
import org.sojourn.model.Study;

/** What it costs to evaluate a study many times. */
public final class WhatIfBenchmark {
  private static final int POINTS = 10;

  private WhatIfBenchmark() {}

  /** Takes the checkout. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String sojourn = arguments[0] + "/sojourn";
    String file = arguments[0] + "/examples/collision-avoidance.sojourn";
    new Comparison("uncertainty, 10,000 samples of one scenario / analyze", 3, 1, 11)
        .print(
            () ->
                CommandBenchmark.run(
                    "", sojourn, "uncertainty", file, "--samples=10000", "--scenario=head-on"),
            () -> CommandBenchmark.run("", sojourn, "analyze", file));
    new Comparison("uncertainty, 10,000 samples in each of 3 scenarios / analyze", 3, 1, 11)
        .print(
            () -> CommandBenchmark.run("", sojourn, "uncertainty", file, "--samples", "10000"),
            () -> CommandBenchmark.run("", sojourn, "analyze", file));

    Study kanban =
        InProcess.read(
            new Kanban(3)
                .text()
                .replace("delay='1.0'", "delay='arrivals'")
                .replace("</gspn>", "<constant name='arrivals' value='1'/></gspn>"));
    Arguments sweep =
        new Arguments(
            Map.of("over", "arrivals=0.5..1.5/" + POINTS, "measure", "throughput(enter)"));
    AtomicInteger explorations = new AtomicInteger();
    new Comparison("sweep of " + POINTS + " rates, Kanban N=3 / one steady state", POINTS, 1, 3)
        .print(
            () -> {
              explorations.set(0);
              Runner.run(
                  Analysis.withId("sweep").orElseThrow(),
                  kanban,
                  Selection.ALL,
                  sweep,
                  (task, share) ->
                      explorations.addAndGet(task.endsWith("Exploring: 1 markings") ? 1 : 0));
            },
            () -> InProcess.answer("steady-state", kanban, "throughput", "enter"));
    System.out.println(
        "state spaces built in that sweep: "
            + explorations
            + (explorations.get() == 1 ? " (target 1: met)" : " (target 1: MISSED)"));
  }
}
