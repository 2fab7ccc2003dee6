package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Whole commands, each in a process of its own: start-up, and growth with the number of states. */
public final class CommandBenchmark {
  private CommandBenchmark() {}

  /** Takes the checkout, a scratch folder, and a class path with only EMF and the metamodel. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String sojourn = arguments[0] + "/sojourn";
    for (String name : List.of("collision-avoidance", "port-manoeuvres")) {
      String file = arguments[0] + "/examples/" + name + ".sojourn";
      new Comparison("analyze " + name + " / bare EMF load", 2, 2, 11)
          .print(
              () -> run("", sojourn, "analyze", file),
              () -> run("", "java", "-cp", arguments[2], BareLoad.class.getName(), file));
    }
    for (String shape : List.of("band", "grid", "random")) {
      String large = table(Path.of(arguments[1]), shape, 100_000);
      String small = table(Path.of(arguments[1]), shape, 10_000);
      new Comparison("steady-state, " + shape + ", 100,000 / 10,000 states, 1 GB heap", 15, 0, 3)
          .print(
              () -> run("-Xmx1g", sojourn, "steady-state", large, "--format", "csv"),
              () -> run("-Xmx1g", sojourn, "steady-state", small, "--format", "csv"));
    }
  }

  /**
   * Four arcs from each state: to near neighbours, to those on a torus, or three of them anywhere.
   */
  static String table(Path folder, String shape, int size) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int side = (int) Math.sqrt(size);
    StringBuilder text = new StringBuilder("from,to,probability,time\n");
    for (int state = 0; state < size; state++) {
      int[] steps =
          switch (shape) {
            case "band" -> new int[] {1, -1, 2, -2};
            case "grid" -> new int[] {1, -1, side, -side};
            default ->
                IntStream.concat(IntStream.of(1), random.ints(2, size).distinct().limit(3))
                    .toArray();
          };
      int share = random.nextInt(20, 30);
      for (int i = 0; i < steps.length; i++) {
        text.append(
            "s%d,s%d,0.%d,\"weibull(shape=1.5, scale=%d)\"\n"
                .formatted(
                    state,
                    Math.floorMod(state + steps[i], size),
                    i < 2 ? share : 50 - share,
                    random.nextInt(1, 100)));
      }
    }
    return Files.writeString(folder.resolve(shape + size + ".csv"), text).toString();
  }

  static void run(String javaOptions, String... command) throws IOException, InterruptedException {
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    process.environment().put("JAVA_OPTS", javaOptions);
    if (process.start().waitFor() != 0) {
      throw new IOException("failed: " + String.join(" ", command));
    }
  }
}
