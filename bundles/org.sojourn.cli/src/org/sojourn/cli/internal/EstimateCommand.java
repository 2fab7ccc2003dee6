package org.sojourn.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.sojourn.core.analysis.Estimator;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.result.Result;
import picocli.CommandLine.Model.CommandSpec;

/** Runs any estimator. */
record EstimateCommand(Estimator estimator) implements Command {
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
    Invocation.declareFile(spec, "FILE", "A log, as CSV.", true);
    Invocation.declare(spec, estimator.options());
    Invocation.declareOutput(
        spec, "Save the model there if it ends in .sojourn, and else the result.");
    Invocation.declareEncoding(spec);
  }

  @Override
  public int run(Invocation invocation) {
    Optional<Path> model =
        invocation
            .output()
            .filter(file -> StudyFiles.extensionOf(file).equals(StudyFiles.EXTENSION));
    model.ifPresent(invocation::protectInput);
    Consumer<Result> printer =
        invocation.printer(model.isPresent() ? Optional.empty() : invocation.output());
    invocation.arguments().check(estimator);
    Source source = invocation.source();
    Estimator.Estimate estimate =
        estimator.estimate(
            source.name(),
            StudyFiles.readSheet(source, invocation.warnings()),
            invocation.arguments(),
            invocation.warnings());
    model.ifPresent(file -> StudyFiles.save(estimate.study(), file));
    printer.accept(
        new Result(
            source.name() + ": " + estimator.title().toLowerCase(Locale.ROOT),
            estimate.tables(),
            List.of()));
    return 0;
  }
}
