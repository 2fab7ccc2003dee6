package org.sojourn.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sojourn.core.Finding;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.core.validation.Validation;
import org.sojourn.model.Model;
import org.sojourn.model.Study;
import picocli.CommandLine.Model.CommandSpec;

/** Reports every finding, and exits with 1 if any is an error. */
final class ValidateCommand implements Command {
  @Override
  public String name() {
    return "validate";
  }

  @Override
  public String description() {
    return "Finds what is wrong with a study, and says how to mend it.";
  }

  @Override
  public void declare(CommandSpec spec) {
    AnalysisCommand.declare(spec, List.of(), true);
  }

  @Override
  public int run(Invocation invocation) {
    Consumer<Result> printer = invocation.printer(invocation.output());
    Selection selection = invocation.selection();
    Study study = invocation.study();
    List<Model> models = selection.models(study);
    Validation.of(selection.evaluations(study, invocation.terminal().progress())).stream()
        .filter(
            finding ->
                Studies.enclosing(finding.element(), Model.class)
                    .map(models::contains)
                    .orElse(true))
        .forEach(invocation.warnings());
    List<Finding> findings = invocation.warnings().list();
    long errors = findings.stream().filter(Finding::isError).count();
    List<Table> tables =
        new ArrayList<>(
            List.of(
                Table.byQuantity(
                    errors == 0 ? "The study is valid" : "The study is not valid",
                    List.of(
                        Entry.of(Quantity.of("errors", "Errors"), Subject.NONE, Value.of(errors)),
                        Entry.of(
                            Quantity.of("warnings", "Warnings"),
                            Subject.NONE,
                            Value.of(findings.size() - errors))))));
    // In text on the screen, the error stream has them already.
    if (!findings.isEmpty()
        && (invocation.output().isPresent() || invocation.parsed().hasMatchedOption("--format"))) {
      tables.add(
          Table.bySubject(
              "Findings", "Element", findings.stream().map(ValidateCommand::entry).toList()));
    }
    printer.accept(new Result(Names.of(study) + ": validation", tables, findings));
    return errors == 0 ? 0 : 1;
  }

  private static Entry entry(Finding finding) {
    Quantity severity =
        finding.isError() ? Quantity.of("error", "Error") : Quantity.of("warning", "Warning");
    return Entry.of(
        severity,
        new Subject(Names.of(finding.element()), "", List.of()),
        Value.of(finding.message()));
  }
}
