package org.sojourn.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Estimator;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.result.Result;
import org.sojourn.model.Model;
import org.sojourn.model.Study;
import org.sojourn.report.Report;
import picocli.CommandLine.Model.CommandSpec;

/** Runs any estimator. */
record EstimateCommand(Estimator estimator) implements Command {
  private static final Option<Path> INTO =
      Option.of(
          "into",
          "STUDY",
          "Start from this study, keeping its layout, measures and decisions; -o saves the outcome.",
          Invocation::path);

  @Override
  public String name() {
    return estimator.id();
  }

  @Override
  public String description() {
    return estimator.description();
  }

  @Override
  public void declare(CommandSpec spec) {
    Invocation.declareFile(spec, "FILE", "A log, as CSV or .xlsx.", true);
    Invocation.declare(spec, estimator.options());
    Invocation.declare(spec, List.of(INTO, Invocation.MODEL));
    Invocation.declareOutput(
        spec, "Save the model there if it ends in .sojourn, and else the result.");
    Invocation.declareEncoding(spec);
    Output.declarePlots(spec);
  }

  @Override
  public int run(Invocation invocation) {
    Optional<Path> saved =
        invocation
            .output()
            .filter(file -> StudyFiles.extensionOf(file).equals(StudyFiles.EXTENSION));
    saved.ifPresent(invocation::protectInput);
    Output output =
        new Output(invocation, saved.isPresent() ? Optional.empty() : invocation.output());
    Arguments arguments = estimator.own(invocation.arguments());
    arguments.check(estimator);
    Optional<Path> base =
        invocation
            .arguments()
            .find(INTO)
            .or(() -> saved.filter(file -> holdsWork(invocation, file)));
    if (base.isEmpty() && invocation.arguments().find(Invocation.MODEL).isPresent()) {
      invocation.warnings().warning(null, "--model has no effect without --into", "");
    }
    Optional<Model> into = base.map(file -> model(invocation, file));

    Source start = invocation.source(Source::start);
    Estimator.Estimate estimate =
        estimator.estimate(
            new Inquiry(
                start.name(),
                StudyFiles.openRows(invocation.file(0).orElseThrow(), start, invocation.warnings()),
                arguments,
                into,
                invocation.warnings(),
                invocation.terminal().progress()));
    saved.ifPresent(file -> StudyFiles.save(estimate.study(), file));
    Result result =
        new Result(
            start.name() + ": " + estimator.title().toLowerCase(Locale.ROOT),
            estimate.tables(),
            List.of());
    output.write(Report.of(result, Optional.empty(), output.isReport() ? origin(invocation) : ""));
    return 0;
  }

  /** An estimate has no provenance of an analysis, so this says all that is needed to repeat it. */
  private static String origin(Invocation invocation) {
    Path log = invocation.file(0).orElseThrow();
    String checksum = "";
    if (Files.isRegularFile(log)) {
      try (InputStream in = Files.newInputStream(log)) {
        checksum = Report.origin(invocation.fileName(), in) + " ";
      } catch (IOException failure) {
        throw StudyException.at(0, "cannot read the file again: " + failure.getMessage(), "");
      }
    }
    String options =
        new TreeMap<>(Invocation.own(invocation.arguments()).texts())
            .entrySet().stream()
                .map(option -> "--" + option.getKey() + " " + option.getValue())
                .collect(Collectors.joining(" "));
    return checksum
        + (options.isEmpty()
            ? "All options had their defaults."
            : "The options were " + options + ".");
  }

  private static Model model(Invocation invocation, Path file) {
    invocation.terminal().about(file, Finding::line);
    Study study = StudyFiles.read(file);
    return new Selection(Optional.empty(), invocation.arguments().find(Invocation.MODEL), Map.of())
        .onlyModel(study);
  }

  /**
   * A study with decisions, or measures and a layout, is somebody's work, and is updated rather
   * than replaced.
   */
  private static boolean holdsWork(Invocation invocation, Path file) {
    List<Study> found = new ArrayList<>();
    new Findings().attempt(() -> found.add(StudyFiles.read(file)));
    boolean holds =
        found.stream()
            .anyMatch(
                study ->
                    !study.getDecisions().isEmpty()
                        || !study.getMeasures().isEmpty()
                            && study.getModels().stream()
                                .flatMap(model -> Studies.nodes(model).stream())
                                .anyMatch(node -> node.getPosition() != null));
    if (holds) {
      invocation
          .warnings()
          .warning(
              null,
              file + " holds a study with measures of its own, which is updated and not replaced",
              "To start afresh, name a new file.");
    }
    return holds;
  }
}
