package org.sojourn.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Studies;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Estimator;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.data.DataFiles;
import org.sojourn.core.data.LogChoices;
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

  private static final Option<Boolean> AGAIN =
      Option.flag(
          "again",
          "Use the options that the study of --into was last estimated with, but for those given here.");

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
    Invocation.declareFiles(
        spec,
        "A log, as CSV, .xlsx or XES, also packed as .gz or .zip. Several files are one log.");
    Invocation.declare(spec, estimator.options());
    Invocation.declare(spec, List.of(INTO, AGAIN, Invocation.MODEL));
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
    estimator.own(invocation.arguments()).check(estimator);
    Optional<Path> base =
        invocation
            .arguments()
            .find(INTO)
            .or(() -> saved.filter(file -> holdsWork(invocation, file)));
    if (base.isEmpty() && invocation.arguments().find(Invocation.MODEL).isPresent()) {
      invocation.warnings().warning(null, "--model has no effect without --into", "");
    }
    Optional<Model> into = base.map(file -> model(invocation, file));

    Arguments arguments = arguments(invocation, into);
    DataFiles data = invocation.data(arguments);
    Estimator.Estimate estimate =
        data.read(
            invocation.warnings(),
            (rows, warnings) ->
                estimator.estimate(
                    new Inquiry(
                        data.name(),
                        rows,
                        estimator.own(arguments),
                        into,
                        warnings,
                        invocation.terminal().progress())));
    LogChoices.keep(into, estimate.study(), estimator, arguments);
    saved.ifPresent(file -> StudyFiles.save(estimate.study(), file));
    Result result =
        new Result(
            data.name() + ": " + estimator.title().toLowerCase(Locale.ROOT),
            estimate.tables(),
            List.of());
    output.write(
        Report.of(
            result,
            Optional.empty(),
            output.isReport() ? Report.origin(invocation.files(), Invocation.own(arguments)) : ""));
    return 0;
  }

  private Arguments arguments(Invocation invocation, Optional<Model> into) {
    Map<String, String> texts = new HashMap<>();
    if (invocation.arguments().get(AGAIN)) {
      texts.putAll(
          LogChoices.of(
              into.orElseThrow(
                  () -> new UsageException("--again needs a study. Name one with --into.")),
              estimator));
    }
    texts.putAll(invocation.arguments().texts());
    return new Arguments(texts);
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
