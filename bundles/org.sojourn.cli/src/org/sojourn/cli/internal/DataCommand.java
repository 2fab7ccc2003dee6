package org.sojourn.cli.internal;

import java.util.Optional;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.DataAnalysis;
import org.sojourn.core.data.DataFiles;
import org.sojourn.core.result.Result;
import org.sojourn.report.Report;
import picocli.CommandLine.Model.CommandSpec;

/** Runs any analysis of data. */
record DataCommand(DataAnalysis analysis) implements Command {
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
    Invocation.declareFiles(
        spec,
        "The data, as CSV or .xlsx, also packed as .gz or .zip. Several files are one table.");
    Invocation.declare(spec, analysis.options());
    Invocation.declareOutput(spec, "Write there, in the format of its extension.");
    Invocation.declareEncoding(spec);
    Output.declarePlots(spec);
  }

  @Override
  public int run(Invocation invocation) {
    Output output = new Output(invocation, invocation.output());
    Arguments arguments = invocation.arguments();
    arguments.check(analysis);
    DataFiles data = invocation.data(arguments);
    Result result =
        data.analyse(analysis, arguments, invocation.warnings(), invocation.terminal().progress());
    output.write(
        Report.of(
            result,
            Optional.empty(),
            output.isReport() ? Report.origin(data.files(), Invocation.own(arguments)) : ""));
    return 0;
  }
}
