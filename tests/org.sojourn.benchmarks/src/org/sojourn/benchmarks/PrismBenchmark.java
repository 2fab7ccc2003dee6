package org.sojourn.benchmarks;

import static org.sojourn.benchmarks.Outcome.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Large Markov chains beside PRISM, as whole commands. The models are those of the Quantitative
 * Verification Benchmark Set. The true values are from direct solutions, or from iterations that
 * were run to rest and lie within that set's sound bounds where it has any.
 */
public final class PrismBenchmark {
  private static final String BEST_OPTIONS = "-sparse -epsilon 1e-7 -maxiters 1000000";

  /** The true values are known to about this relative error. */
  private static final double KNOWN = 2e-9;

  private static final String BELOW_MINIMUM =
      "!(left_up >= 6 & left_switch_up > 0 | right_up >= 6 & right_switch_up > 0"
          + " | left_up + right_up >= 6 & left_switch_up > 0 & right_switch_up > 0 & backbone_up > 0)";

  private final String sojourn;
  private final Path ourModels;
  private final Path scratch;
  private final String prism = System.getenv().getOrDefault("PRISM", "");
  private final Path prismModels = Path.of(System.getenv().getOrDefault("PRISM_MODELS", ""));
  private final List<Double> limitRatios = new ArrayList<>();

  /**
   * One question for both tools.
   *
   * @param row the measure, subject and time of our answer
   * @param theirs the name of PRISM's model, and then its options
   */
  private record Work(String title, List<String> ours, String row, String theirs, double truth) {}

  private PrismBenchmark(String[] arguments) {
    ourModels = Path.of(arguments[0], "tests/org.sojourn.benchmarks/models");
    scratch = Path.of(arguments[1]);
    sojourn = arguments[2];
  }

  /** Takes the checkout, a scratch folder and the product's launcher. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    PrismBenchmark benchmark = new PrismBenchmark(arguments);
    if (benchmark.hasPrism()) {
      benchmark.limits();
      benchmark.others();
    } else {
      System.out.println(
          "PRISM is left out. Set PRISM to its launcher, and PRISM_MODELS to a folder with the .prism"
              + " and .props files of kanban, cluster, fms and tandem.");
    }
    benchmark.largest();
  }

  private boolean hasPrism() {
    return Files.isRegularFile(Path.of(prism))
        && Stream.of("kanban", "cluster", "fms", "tandem")
            .flatMap(name -> Stream.of(name + ".prism", name + ".props"))
            .allMatch(file -> Files.isRegularFile(prismModels.resolve(file)));
  }

  private void limits() throws IOException, InterruptedException {
    String kanban = "kanban -bgs -prop throughput -const t=5";
    List<String> ours = List.of("steady-state", kanban(5));
    limit(new Work("Kanban N=5", ours, "throughput,enter,", kanban, 0.3071247593), 1, true);
    limit(cluster(128, 0.002062108906506), 3, true);
    limit(cluster(256, 0.00303444802), 1, true);
    String fms = "fms -bgs -prop productivity -const n=6";
    limit(
        new Work("FMS n=6", analyze("fms", "n=6"), "productivity,,", fms, 88.85191357456), 1, true);
    limit(tandem(255, 255.8280969804), 3, false);
    limit(tandem(1023, 1023.829438141), 1, true);
    double mean = Math.exp(limitRatios.stream().mapToDouble(Math::log).average().orElseThrow());
    print("geometric mean of the limits: %.3f (target 0.33: %s)", mean, verdict(mean <= 0.33));
  }

  private Work cluster(int size, double truth) {
    return new Work(
        "cluster N=" + size,
        analyze("cluster", "N=" + size),
        "not_premium,,",
        "cluster -gs -prop premium_steady -const N=" + size,
        truth);
  }

  private Work tandem(int size, double truth) {
    return new Work(
        "tandem c=" + size,
        analyze("tandem", "c=" + size),
        "customers,,",
        "tandem -bgs -prop customers -const c=" + size,
        truth);
  }

  private void limit(Work work, int rounds, boolean isLarge)
      throws IOException, InterruptedException {
    limitRatios.add(compare(work, rounds, 0.5, isLarge));
  }

  private void others() throws IOException, InterruptedException {
    List<String> year =
        List.of(
            "transient",
            model("cluster"),
            "--set",
            "N=8",
            "--where",
            BELOW_MINIMUM,
            "--times",
            "8760");
    String theirs = "cluster -prop qos2 -const N=8,t=8760";
    compare(
        new Work("cluster N=8, a year", year, "probability,,8760", theirs, 2.427606481097e-6),
        3,
        1,
        false);
    List<String> count = List.of("state-space", kanban(10));
    compare(
        new Work("counting Kanban N=10", count, "markings,,", "kanban -const t=10", 1_005_927_208),
        1,
        0.5,
        false);
  }

  /** The throughput is the same at both ends of the line, whatever the solver thinks. */
  private void largest() throws IOException, InterruptedException {
    Outcome ours = ours(1, "-Xmx2g", List.of("steady-state", kanban(6)));
    double entering = ours.row("throughput,enter,");
    print(
        "Kanban N=6 in a 2 GB heap: %.2f s, %.0f MB, throughput %.9f (target solved: %s)",
        ours.seconds(),
        ours.megabytes(),
        entering,
        verdict(Math.abs(ours.row("throughput,leave,") / entering - 1) < 2e-8));
  }

  /** Prints a row, and returns the ratio of the times. */
  private double compare(Work work, int rounds, double target, boolean countsMemory)
      throws IOException, InterruptedException {
    Outcome ours = ours(rounds, "", work.ours);
    Outcome theirs = Outcome.of(rounds, "", prismCommand(work));
    double answer = theirs.after(work.theirs.contains("-prop") ? "Result: " : "States: +");
    double theirError =
        Math.abs((work.theirs.contains("premium") ? 1 - answer : answer) / work.truth - 1);
    double ourError = Math.abs(ours.row(work.row) / work.truth - 1);
    boolean isAccurate = ourError <= Math.max(KNOWN, theirError);
    double time = isAccurate ? ours.seconds() / theirs.seconds() : Double.NaN;
    double memory = ours.megabytes() / theirs.megabytes();
    print(
        "%-21s %6.2f s, %4.0f MB, error %7.1e; PRISM %6.2f s, %4.0f MB, error %7.1e: time %.3f (target %s: %s), memory %.2f%s",
        work.title,
        ours.seconds(),
        ours.megabytes(),
        ourError,
        theirs.seconds(),
        theirs.megabytes(),
        theirError,
        time,
        target,
        verdict(time <= target),
        memory,
        countsMemory ? " (target 1.5: " + verdict(memory <= 1.5) + ")" : "");
    return time;
  }

  /** Without a property it only builds the model, with decision diagrams. */
  private List<String> prismCommand(Work work) {
    List<String> words = List.of(work.theirs.split(" "));
    Path stem = prismModels.resolve(words.get(0));
    List<String> command = new ArrayList<>(List.of(prism, stem + ".prism"));
    if (words.contains("-prop")) {
      command.add(stem + ".props");
      command.addAll(List.of(BEST_OPTIONS.split(" ")));
    }
    command.addAll(words.subList(1, words.size()));
    return command;
  }

  private Outcome ours(int rounds, String javaOptions, List<String> arguments)
      throws IOException, InterruptedException {
    return Outcome.ofSojourn(rounds, javaOptions, sojourn, arguments);
  }

  private List<String> analyze(String name, String setting) {
    return List.of("analyze", model(name), "--set", setting);
  }

  private String model(String name) {
    return ourModels.resolve(name + ".sojourn").toString();
  }

  private String kanban(int cards) throws IOException {
    return Files.writeString(scratch.resolve("kanban" + cards + ".pnpro"), new Kanban(cards).text())
        .toString();
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
