package org.sojourn.cli.internal;

import java.util.List;
import java.util.function.Consumer;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Runner;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.result.Result;
import picocli.CommandLine.Model.CommandSpec;

/** Runs any analysis. */
record AnalysisCommand(Analysis analysis) implements Command {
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
    declare(spec, analysis.options());
  }

  /** Declares a command that reads a study and writes a result. */
  static void declare(CommandSpec spec, List<Option<?>> options) {
    Invocation.declareFile(spec, "FILE", "A study, a transition table or a net.", true);
    Invocation.declare(spec, options);
    Invocation.declareSelection(spec);
    Invocation.declareOutput(spec, "Write there, in the format of its extension.");
    Invocation.declareEncoding(spec);
  }

  @Override
  public int run(Invocation invocation) {
    Consumer<Result> printer = invocation.printer(invocation.output());
    Selection selection = invocation.selection();
    invocation.arguments().check(analysis);
    printer.accept(
        Runner.run(
            analysis,
            invocation.study(),
            selection,
            invocation.arguments(),
            invocation.terminal().progress()));
    return 0;
  }
}
