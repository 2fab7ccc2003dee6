package org.sojourn.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.oristool.models.stpn.TransientSolution;
import org.oristool.models.stpn.trans.RegTransient;
import org.oristool.models.stpn.trees.DeterministicEnablingState;
import org.oristool.models.stpn.trees.StochasticTransitionFeature;
import org.oristool.petrinet.Marking;
import org.oristool.petrinet.PetriNet;
import org.oristool.petrinet.Place;
import org.oristool.petrinet.Transition;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.math.Digits;
import org.sojourn.model.Study;

/** Curves over time, and simulation. */
public final class TimeBenchmark {
  private static final double RATE = 0.1;
  private static final int REPAIR = 2;
  private static final int HORIZON = 20;
  private static final String STEP = "0.001";

  private TimeBenchmark() {}

  /** Takes the checkout and a scratch folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    fixedRepair();
    String sojourn = arguments[0] + "/sojourn";
    String file = arguments[0] + "/examples/autonomous-voyage.sojourn";
    Study voyage = StudyFiles.read(Path.of(file));
    Optional<String> route = Optional.of("great-circle");
    Comparison.print(
        "voyage, 200 points to 1000 h, warm / start-up of the command",
        Comparison.median(
            50, 21, () -> InProcess.run("transient", voyage, route, Map.of("times", "5:1000:5"))),
        Comparison.median(1, 7, () -> CommandBenchmark.run("", sojourn, "--version")),
        0.25);
    Function<String, Comparison.Work> simulation =
        threads ->
            () ->
                InProcess.run(
                    "simulate",
                    voyage,
                    route,
                    Map.of("times", "300", "runs", "4000000", "threads", threads));
    new Comparison("simulate, 4 million voyages, 2 threads / 1", 1 / 1.7, 2, 7)
        .print(simulation.apply("2"), simulation.apply("1"));
    for (String shape : List.of("band", "grid", "random")) {
      List<Comparison.Work> sizes = new ArrayList<>();
      for (int size : new int[] {10_000, 1000}) {
        String table = CommandBenchmark.table(Path.of(arguments[1]), shape, size);
        sizes.add(
            () ->
                CommandBenchmark.run(
                    "-Xmx1g",
                    sojourn,
                    "transient",
                    table,
                    "--times",
                    "100:1000:100",
                    "--format",
                    "csv"));
      }
      new Comparison("transient, " + shape + ", 10,000 / 1,000 states, 1 GB heap", 20, 0, 1)
          .print(sizes.get(0), sizes.get(1));
    }
  }

  private static void fixedRepair() throws IOException, InterruptedException {
    Study study =
        InProcess.read(
            "from,to,probability,time\nup,down,1,exponential(rate="
                + RATE
                + ")\ndown,up,1,deterministic("
                + REPAIR
                + ")");
    double[] errors = new double[2];
    double ours =
        Comparison.median(
            5,
            11,
            () ->
                errors[0] =
                    InProcess.rows(
                            InProcess.run(
                                "transient",
                                study,
                                Optional.empty(),
                                Map.of("times", "0:" + HORIZON + ":0.1")),
                            "state-probability",
                            "up")
                        .mapToDouble(entry -> Math.abs(InProcess.number(entry) - up(entry.time())))
                        .max()
                        .orElseThrow());
    double theirs = Comparison.median(0, 1, () -> errors[1] = sirioError());
    Comparison.print(
        "fixed repair, error "
            + Digits.above(errors[0])
            + " / Sirio, error "
            + Digits.above(errors[1]),
        ours,
        theirs,
        errors[0] <= 1e-6 ? 1.0 / 50 : 0);
  }

  /** Up at t after k repairs means exactly k failures in t - 2k hours of running. */
  private static double up(double time) {
    return IntStream.rangeClosed(0, (int) (time / REPAIR))
        .mapToDouble(
            repairs -> {
              double mean = RATE * (time - REPAIR * repairs);
              return IntStream.rangeClosed(1, repairs)
                  .mapToDouble(k -> mean / k)
                  .reduce(Math.exp(-mean), (a, b) -> a * b);
            })
        .sum();
  }

  private static double sirioError() {
    PetriNet net = new PetriNet();
    Place up = net.addPlace("up");
    Place down = net.addPlace("down");
    Transition fail = net.addTransition("fail");
    Transition repair = net.addTransition("repair");
    fail.addFeature(StochasticTransitionFeature.newExponentialInstance(String.valueOf(RATE)));
    repair.addFeature(StochasticTransitionFeature.newDeterministicInstance(String.valueOf(REPAIR)));
    net.addPrecondition(up, fail);
    net.addPostcondition(fail, down);
    net.addPrecondition(down, repair);
    net.addPostcondition(repair, up);
    Marking start = new Marking();
    start.setTokens(up, 1);
    TransientSolution<DeterministicEnablingState, Marking> solution =
        RegTransient.builder()
            .timeBound(BigDecimal.valueOf(HORIZON))
            .timeStep(new BigDecimal(STEP))
            .build()
            .compute(net, start);
    int row = solution.getRegenerations().indexOf(solution.getInitialRegeneration());
    int column = solution.getColumnStates().indexOf(start);
    return IntStream.range(0, solution.getSamplesNumber())
        .mapToDouble(
            step ->
                Math.abs(
                    solution.getSolution()[step][row][column]
                        - up(step * Double.parseDouble(STEP))))
        .max()
        .orElseThrow();
  }
}
