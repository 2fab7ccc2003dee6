package org.sojourn.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.Finding;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.io.Source;
import org.sojourn.core.run.Comparison;
import org.sojourn.math.Progress;
import org.sojourn.model.Run;
import org.sojourn.model.Study;
import org.sojourn.report.Report;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Repeats saved runs. One that fails does not stop the others, but makes the exit code 1. */
final class RunCommand implements Command {
  private static final String COMPARE = "--compare";

  @Override
  public String name() {
    return "run";
  }

  @Override
  public String description() {
    return "Repeats the runs that are saved in a study, or compares two of them.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Invocation.declareFile(spec, "STUDY", "A study with saved runs.", true);
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("1..*")
            .arity("0..*")
            .paramLabel("NAME")
            .type(String[].class)
            .description("The runs to repeat; by default all.")
            .build());
    spec.addOption(
        OptionSpec.builder(COMPARE)
            .description("Set two runs side by side, with their differences.")
            .build());
    Invocation.declareSelection(spec);
    Invocation.declareOutput(spec, "Write there, in the format of its extension.");
    Output.declarePlots(spec);
  }

  @Override
  public int run(Invocation invocation) {
    Output output = new Output(invocation, invocation.output());
    Selection selection = invocation.selection();
    Source source = invocation.source();
    Study study = invocation.study(source);
    List<Run> runs =
        chosen(study, List.of(invocation.parsed().matchedPositionalValue(1, new String[0])));
    boolean compared = invocation.parsed().hasMatchedOption(COMPARE);
    if (compared && runs.size() != 2) {
      throw new UsageException("--compare needs the names of two runs.");
    }
    Progress progress = invocation.terminal().progress();
    // A wrong name on the command line is no fault of a run.
    selection.evaluations(study, progress);
    selection.models(study);
    String file = invocation.fileName();
    Report report =
        new Report(Names.of(study) + ": saved runs", List.of(), Report.origin(file, source.bytes()))
            .withRuns(runs, file, selection, output.isIllustrated(), progress);
    boolean failed = report.findings().stream().anyMatch(Finding::isError);
    if (failed && (compared || report.parts().stream().allMatch(part -> part.source().isEmpty()))) {
      throw new StudyException(report.findings());
    }
    output.write(compared ? comparison(report) : report);
    return failed ? 1 : 0;
  }

  private static Report comparison(Report both) {
    List<Comparison.Side> sides =
        both.parts().stream().map(part -> new Comparison.Side(part.name(), part.result())).toList();
    return Report.of(
        Comparison.of(sides.get(0), sides.get(1)),
        Optional.empty(),
        both.origin()
            + both.parts().stream()
                .map(
                    part ->
                        " “" + part.name() + "” is: " + part.source().orElseThrow().command() + ".")
                .collect(Collectors.joining()));
  }

  private static List<Run> chosen(Study study, List<String> names) {
    if (study.getRuns().isEmpty()) {
      throw new StudyException(
          study,
          "it has no saved run",
          "Save one on the workbench's page Results, or use analyze.");
    }
    return names.isEmpty()
        ? study.getRuns()
        : names.stream()
            .distinct()
            .map(
                name ->
                    Studies.named(study.getRuns(), name)
                        .orElseThrow(
                            () ->
                                new UsageException(
                                    "the study has no run "
                                        + Names.quote(name)
                                        + ". "
                                        + Names.suggest(name, Names.all(study.getRuns())))))
            .toList();
  }
}
