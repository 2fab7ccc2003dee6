package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** How the time of the command {@code policy} grows with the number of states. */
public final class PolicyBenchmark {
  private PolicyBenchmark() {}

  /** Takes the checkout and a scratch folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    for (String shape : List.of("band", "random")) {
      String large = table(Path.of(arguments[1]), shape, 100_000);
      String small = table(Path.of(arguments[1]), shape, 10_000);
      for (String objective : List.of("average", "total --target s0")) {
        new Comparison(
                "policy " + objective + ", " + shape + ", 100,000 / 10,000 states, 1 GB heap",
                15,
                0,
                1)
            .print(
                () -> solve(arguments[0], large, objective),
                () -> solve(arguments[0], small, objective));
      }
    }
  }

  private static void solve(String checkout, String table, String objective)
      throws IOException, InterruptedException {
    CommandBenchmark.run(
        "-Xmx1g",
        Stream.concat(
                Stream.of(checkout + "/sojourn", "policy", table, "--format", "csv", "--objective"),
                Stream.of(objective.split(" ")))
            .toArray(String[]::new));
  }

  /** Each of three actions leads to the state before, or else a little way on or anywhere. */
  private static String table(Path folder, String shape, int size) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("from,action,to,probability,time,cost\n");
    for (int state = 0; state < size; state++) {
      for (int action = 0; action < 3; action++) {
        int share = random.nextInt(70, 95);
        int[] steps = {-1, random.nextInt(1, shape.equals("band") ? 3 : size - 1)};
        for (int i = 0; i < steps.length; i++) {
          text.append(
              "s%d,a%d,s%d,%d%%,%d,%d\n"
                  .formatted(
                      state,
                      action,
                      Math.floorMod(state + steps[i], size),
                      i == 0 ? share : 100 - share,
                      random.nextInt(1, 100),
                      random.nextInt(1, 100)));
        }
      }
    }
    return Files.writeString(folder.resolve("choices-" + shape + size + ".csv"), text).toString();
  }
}
