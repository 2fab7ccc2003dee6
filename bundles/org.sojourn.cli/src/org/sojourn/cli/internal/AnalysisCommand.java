package org.sojourn.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Runner;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.io.Source;
import org.sojourn.core.result.Result;
import org.sojourn.core.run.RunSettings;
import org.sojourn.math.Progress;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;
import org.sojourn.report.Chart;
import org.sojourn.report.Provenance;
import org.sojourn.report.Report;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Runs any analysis. */
record AnalysisCommand(Analysis analysis) implements Command {
  private static final String WITHOUT_RUNS = "--without-runs";

  @Override
  public String name() {
    return analysis.id();
  }

  @Override
  public String description() {
    return analysis.description();
  }

  @Override
  public void declare(CommandSpec spec) {
    declare(spec, Options.of(analysis), analysis.needsStudy());
    Output.declarePlots(spec);
    if (isOverview()) {
      spec.addOption(
          OptionSpec.builder(WITHOUT_RUNS)
              .description("Leave the study's saved runs out of a report in HTML or PDF.")
              .build());
    }
  }

  /** Declares a command that reads a study and writes a result. */
  static void declare(CommandSpec spec, List<Option<?>> options, boolean needsFile) {
    Invocation.declareFile(spec, "FILE", "A study, a transition table or a net.", needsFile);
    Invocation.declare(spec, options);
    Invocation.declareSelection(spec);
    Invocation.declareOutput(spec, "Write there, in the format of its extension.");
    Invocation.declareEncoding(spec);
  }

  @Override
  public int run(Invocation invocation) {
    Output output = new Output(invocation, invocation.output());
    Selection selection = invocation.selection();
    invocation.arguments().check(analysis);
    Optional<Source> source = invocation.file(0).map(any -> invocation.source());
    Study study = source.map(invocation::study).orElseGet(StudyFactory.eINSTANCE::createStudy);
    RunSettings asked = new RunSettings(analysis, selection, invocation.arguments());
    // A plot of the curves up to a study's horizon wants more points than a table.
    Arguments arguments =
        (output.isIllustrated() ? asked.withPoints(study, Chart.SMOOTH_POINTS) : asked).arguments();
    Progress progress = invocation.terminal().progress();
    Result result =
        Runner.run(
            analysis,
            study,
            selection,
            Invocation.own(arguments),
            asked.text(Options.POINTS).isEmpty() ? Set.of(Options.POINTS.name()) : Set.of(),
            progress);
    String file = invocation.fileName();
    Report report =
        Report.of(
            result,
            Optional.of(new Provenance(file, study, analysis, selection, arguments)),
            source
                .filter(any -> output.isReport())
                .map(read -> Report.origin(file, read.bytes()))
                .orElse(""));
    boolean withRuns =
        isOverview() && output.isReport() && !invocation.parsed().hasMatchedOption(WITHOUT_RUNS);
    output.write(
        withRuns ? report.withRuns(study.getRuns(), file, selection, true, progress) : report);
    return 0;
  }

  private boolean isOverview() {
    return analysis.id().equals("analyze");
  }
}
