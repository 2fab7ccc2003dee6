package org.sojourn.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.run.RunSettings;
import org.sojourn.math.Progress;
import org.sojourn.model.Run;
import org.sojourn.model.Study;

/**
 * Results that are written as one document.
 *
 * @param origin a sentence on the study's file, as from {@link #origin}; may be empty
 */
public record Report(String title, List<Part> parts, String origin) {
  /**
   * One result.
   *
   * @param run the saved run that it is of, if any
   */
  public record Part(Optional<Run> run, Result result, Optional<Provenance> source) {
    /** The name of its run; empty if it has none. */
    public String name() {
      return run.map(Names::of).orElse("");
    }

    /** The title of one of its tables, after that name. */
    String titleOf(Table table) {
      return run.isEmpty() ? table.title() : name() + ": " + table.title();
    }

    /**
     * Repeats a saved run.
     *
     * @param file the name of the study's file
     * @param presets the options among the settings that the user did not ask for
     */
    static Part of(
        Run run, RunSettings settings, Set<String> presets, String file, Progress progress) {
      return new Part(
          Optional.of(run),
          settings.run(run, presets, progress),
          Optional.of(
              new Provenance(
                  file,
                  (Study) run.eContainer(),
                  settings.analysis(),
                  settings.selection(),
                  settings.arguments())));
    }
  }

  public Report {
    parts = List.copyOf(parts);
  }

  /** A report of one result. */
  public static Report of(Result result, Optional<Provenance> source, String origin) {
    return new Report(result.title(), List.of(new Part(Optional.empty(), result, source)), origin);
  }

  /** A sentence that names a file, and gives the SHA-256 checksum of its content. */
  public static String origin(String file, byte[] content) {
    MessageDigest digest = digest();
    digest.update(content);
    return origin(file, digest);
  }

  /** The same for content of any size. */
  public static String origin(String file, InputStream content) throws IOException {
    MessageDigest digest = digest();
    content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return origin(file, digest);
  }

  /** All that is needed to repeat work on files of data, which has no {@link Provenance}. */
  public static String origin(List<Path> files, Arguments arguments) {
    StringBuilder checksum = new StringBuilder();
    for (Path file : files.stream().filter(Files::isRegularFile).toList()) {
      try (InputStream in = Files.newInputStream(file)) {
        checksum.append(origin(file.getFileName().toString(), in)).append(' ');
      } catch (IOException failure) {
        throw StudyException.at(0, "cannot read the file again: " + failure.getMessage(), "");
      }
    }
    String options =
        new TreeMap<>(arguments.texts())
            .entrySet().stream()
                .filter(option -> !option.getValue().isBlank())
                .map(option -> "--" + option.getKey() + " " + option.getValue())
                .collect(Collectors.joining(" "));
    return checksum
        + (options.isEmpty()
            ? "All options had their defaults."
            : "The options were " + options + ".");
  }

  private static String origin(String file, MessageDigest digest) {
    return "The file "
        + file
        + " has the SHA-256 checksum "
        + HexFormat.of().formatHex(digest.digest())
        + ".";
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }

  /**
   * The same, followed by the results of saved runs. One that fails has its errors in their place.
   *
   * @param file the name of the study's file
   * @param selection what overrides the runs' own scenario, model and parameters, where it names
   *     any
   * @param smooth whether curves get the points that a plot needs
   */
  public Report withRuns(
      List<Run> runs, String file, Selection selection, boolean smooth, Progress progress) {
    List<Part> all = new ArrayList<>(parts);
    for (Run run : runs) {
      Findings faults = new Findings();
      boolean done =
          faults.attempt(
              () -> {
                RunSettings asked = RunSettings.of(run).overriddenBy(selection);
                RunSettings settings =
                    smooth
                        ? asked.withPoints((Study) run.eContainer(), Chart.SMOOTH_POINTS)
                        : asked;
                all.add(
                    Part.of(
                        run,
                        settings,
                        settings.equals(asked) ? Set.of() : Set.of(Options.POINTS.name()),
                        file,
                        (task, fraction) ->
                            progress.report(Names.of(run) + ": " + task, fraction)));
              });
      if (!done) {
        all.add(
            new Part(
                Optional.of(run),
                new Result(Names.of(run), List.of(), faults.list()),
                Optional.empty()));
      }
    }
    return new Report(title, all, origin);
  }

  /** The findings of all parts, once each. One that holds for some runs only names them. */
  public List<Finding> findings() {
    Map<Finding, List<Part>> holders = new LinkedHashMap<>();
    parts.forEach(
        part ->
            part.result
                .findings()
                .forEach(
                    finding ->
                        holders.computeIfAbsent(finding, any -> new ArrayList<>()).add(part)));
    List<Finding> findings = new ArrayList<>();
    holders.forEach(
        (finding, own) ->
            findings.add(
                own.get(0).run.isEmpty()
                        || finding.element() instanceof Run
                        || own.size() == parts.size() && own.size() > 1
                    ? finding
                    : finding.within(
                        (own.size() == 1 ? "run " : "runs ")
                            + Names.list(
                                own.stream().map(part -> Names.quote(part.name())).toList()))));
    return findings;
  }

  /** Whether any part is of a saved run, whose rows must then name it. */
  boolean hasRuns() {
    return parts.stream().anyMatch(part -> part.run.isPresent());
  }
}
