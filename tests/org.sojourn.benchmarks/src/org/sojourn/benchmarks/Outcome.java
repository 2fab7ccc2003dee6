package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a whole command has cost and printed. GNU time measures its memory.
 *
 * @param megabytes its peak resident memory
 */
record Outcome(double seconds, double megabytes, String output) {
  private static final String MOST_SECONDS = "900";

  /** Runs a command so many times, and gives the run of the median time. */
  static Outcome of(int rounds, String javaOptions, List<String> command)
      throws IOException, InterruptedException {
    List<Outcome> runs = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      runs.add(once(javaOptions, command));
    }
    runs.sort(Comparator.comparingDouble(Outcome::seconds));
    return runs.get(rounds / 2);
  }

  /** The same for a command of Sojourn's, with its rows as CSV. */
  static Outcome ofSojourn(int rounds, String javaOptions, String launcher, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher));
    command.addAll(arguments);
    command.addAll(List.of("--format", "csv"));
    return of(rounds, javaOptions, command);
  }

  private static Outcome once(String javaOptions, List<String> command)
      throws IOException, InterruptedException {
    Path peak = Files.createTempFile("peak", ".txt");
    try {
      Stream<String> watched =
          Stream.of("time", "-q", "-f", "%M", "-o", peak.toString(), "timeout", MOST_SECONDS);
      ProcessBuilder builder =
          new ProcessBuilder(Stream.concat(watched, command.stream()).toList())
              .redirectErrorStream(true);
      builder.environment().put("JAVA_OPTS", javaOptions);
      long start = System.nanoTime();
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      process.waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Outcome(seconds, Double.parseDouble(Files.readString(peak)) / 1024, output);
    } finally {
      Files.delete(peak);
    }
  }

  /** The number that follows the first match of a regular expression; NaN if there is none. */
  double after(String pattern) {
    Matcher found = Pattern.compile(pattern + "(\\d[-+.\\deE]*)").matcher(output);
    return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
  }

  /** The value of one of Sojourn's CSV rows, given as its measure, subject and time. */
  double row(String key) {
    return after("," + Pattern.quote(key) + ",");
  }

  static String verdict(boolean met) {
    return met ? "met" : "MISSED";
  }
}
