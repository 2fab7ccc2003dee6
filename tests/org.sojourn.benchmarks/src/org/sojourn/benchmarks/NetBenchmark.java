package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.oristool.models.gspn.GSPNSteadyState;
import org.oristool.models.gspn.reachability.GSPNReachability;
import org.sojourn.model.Study;

/** State spaces and limits of the Kanban net, beside Sirio. Each pair must give the same answer. */
public final class NetBenchmark {
  private NetBenchmark() {}

  /** Takes the checkout and a scratch folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    double[] found = new double[2];
    Study two = InProcess.read(new Kanban(2).text());
    Study three = InProcess.read(new Kanban(3).text());
    Study five = InProcess.read(new Kanban(5).text());
    double ours =
        Comparison.median(
            20, 21, () -> found[0] = InProcess.answer("state-space", three, "markings", ""));
    double large =
        Comparison.median(1, 3, () -> InProcess.answer("state-space", five, "markings", ""));
    Comparison.print(
        "state space per edge (ms per million), Kanban N=5 / N=3",
        1e6 * large / InProcess.answer("state-space", five, "edges", ""),
        1e6 * ours / InProcess.answer("state-space", three, "edges", ""),
        2);
    double solved =
        Comparison.median(
            30, 21, () -> InProcess.answer("steady-state", two, "throughput", "enter"));
    Path file = Files.writeString(Path.of(arguments[1], "kanban.pnpro"), new Kanban(5).text());
    double command =
        Comparison.median(
            0,
            3,
            () ->
                CommandBenchmark.run(
                    "-Xmx1536m", arguments[0] + "/sojourn", "steady-state", file.toString()));

    double theirs =
        Comparison.median(
            0,
            1,
            () ->
                found[1] =
                    new Kanban(3)
                        .inSirio(GSPNReachability.builder().build()::compute)
                        .probsGraph()
                        .nodes()
                        .size());
    Comparison.print(
        "state space, Kanban N=3 / Sirio", ours, theirs, found[0] == found[1] ? 1.0 / 100 : 0);
    theirs =
        Comparison.median(
            0,
            1,
            () ->
                found[1] =
                    new Kanban(2)
                        .inSirio(GSPNSteadyState.builder().build()::compute).entrySet().stream()
                            .filter(each -> each.getKey().getTokens("card1") > 0)
                            .mapToDouble(Map.Entry::getValue)
                            .sum());
    Comparison.print(
        "steady state, Kanban N=2 / Sirio",
        solved,
        theirs,
        Math.abs(InProcess.answer("steady-state", two, "throughput", "enter") / found[1] - 1) < 1e-6
            ? 1.0 / 500
            : 0);
    Comparison.print(
        "the command steady-state, Kanban N=5, 1.5 GB heap / Sirio at N=2", command, theirs, 1);
  }
}
