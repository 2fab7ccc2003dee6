package org.sojourn.cli.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.ModelKind;
import org.sojourn.core.Names;
import org.sojourn.core.Plugins;
import org.sojourn.core.Sojourn;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.DataAnalysis;
import org.sojourn.core.analysis.Estimator;
import org.sojourn.core.analysis.Operation;
import org.sojourn.core.evaluation.LawFamily;
import org.sojourn.core.evaluation.ModelFunction;
import org.sojourn.core.io.StudyWriter;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.core.validation.Rule;
import org.sojourn.model.Element;
import org.sojourn.model.Study;
import org.sojourn.model.Variable;
import org.sojourn.stochastic.spi.Solver;
import picocli.CommandLine.Model.CommandSpec;

/** Lists what is installed, or what a study holds. */
final class ListCommand implements Command {

  @Override
  public String name() {
    return "list";
  }

  @Override
  public String description() {
    return "Lists the analyses, laws, functions, solvers, kinds of model and formats; or with a file, what it holds.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Invocation.declareFile(spec, "FILE", "A study, a transition table or a net.", false);
    Invocation.declareOutput(spec, "Write there, in the format of its extension.");
    Invocation.declareEncoding(spec);
  }

  @Override
  public int run(Invocation invocation) {
    Consumer<Result> printer = invocation.printer(invocation.output());
    printer.accept(invocation.file(0).isPresent() ? contents(invocation.study()) : installed());
    return 0;
  }

  private static Result installed() {
    List<Operation> operations =
        Stream.of(Analysis.EXTENSIONS, Estimator.EXTENSIONS, DataAnalysis.EXTENSIONS)
            .<Operation>flatMap(point -> point.all().stream())
            .toList();
    return new Result(
        "Sojourn " + Sojourn.VERSION,
        Stream.of(
                table(
                    "Analyses",
                    Quantity.of("analysis", "Gives"),
                    operations,
                    Operation::id,
                    Operation::description),
                table(
                    "Laws",
                    Quantity.of("law", "Example"),
                    LawFamily.inUse(),
                    LawFamily::name,
                    LawFamily::example),
                table(
                    "Functions for measures",
                    Quantity.of("function", "Usage"),
                    ModelFunction.EXTENSIONS.all(),
                    ModelFunction::name,
                    ModelFunction::usage),
                table(
                    "Solvers",
                    Quantity.of("solver", "Method"),
                    Solver.EXTENSIONS.all(),
                    Solver::name,
                    Solver::description),
                table(
                    "Kinds of model",
                    Quantity.of("kind", "Namespace"),
                    ModelKind.EXTENSIONS.all(),
                    kind -> Names.kind(kind.type()),
                    kind -> kind.type().getEPackage().getNsURI()),
                table(
                    "Formats to convert to",
                    Quantity.of("format", "Holds"),
                    StudyWriter.EXTENSIONS.all(),
                    StudyWriter::extension,
                    StudyWriter::title),
                table(
                    "Validation rules of plug-ins",
                    Quantity.of("rule", "Class"),
                    Rule.EXTENSIONS.all().stream()
                        .filter(rule -> Plugins.of(rule).isPresent())
                        .toList(),
                    rule -> rule.getClass().getSimpleName(),
                    rule -> rule.getClass().getName()))
            .filter(table -> !table.entries().isEmpty())
            .toList(),
        Plugins.leftOut());
  }

  private static Result contents(Study study) {
    Function<Element, String> description =
        element -> Objects.requireNonNullElse(element.getDescription(), "");
    Function<Variable, String> formula =
        variable -> Objects.requireNonNullElse(variable.getFormula(), "");
    return new Result(
        Names.of(study) + ": contents",
        Stream.of(
                table(
                    "Models",
                    Quantity.of("model", "Size"),
                    study.getModels(),
                    Names::of,
                    model ->
                        "a "
                            + Names.kind(model.eClass())
                            + (Studies.isGraph(model)
                                ? " of "
                                    + Studies.nodes(model).size()
                                    + " nodes and "
                                    + Studies.arcs(model).size()
                                    + " arcs"
                                : "")),
                table(
                    "Parameters",
                    Quantity.of("parameter", "Formula"),
                    study.getParameters(),
                    Names::of,
                    formula),
                table(
                    "Scenarios",
                    Quantity.of("scenario", "Description"),
                    study.getScenarios(),
                    Names::of,
                    description),
                table(
                    "Measures",
                    Quantity.of("measure", "Formula"),
                    study.getMeasures(),
                    Names::of,
                    formula),
                table(
                    "Decisions",
                    Quantity.of("decision", "Description"),
                    study.getDecisions(),
                    Names::of,
                    description),
                table(
                    "Runs",
                    Quantity.of("run", "Analysis"),
                    study.getRuns(),
                    Names::of,
                    run -> Objects.requireNonNullElse(run.getAnalysis(), "")))
            .filter(table -> !table.entries().isEmpty())
            .toList(),
        List.of());
  }

  private static <T> Table table(
      String title,
      Quantity quantity,
      List<T> items,
      Function<? super T, String> name,
      Function<? super T, String> text) {
    return Table.bySubject(
        title,
        "Name",
        items.stream()
            .map(
                item ->
                    Entry.of(
                        quantity,
                        item instanceof Variable variable
                            ? Subject.of(variable)
                            : new Subject(
                                name.apply(item),
                                Plugins.of(item).map(plugin -> "From " + plugin).orElse(""),
                                List.of()),
                        Value.of(text.apply(item))))
            .toList());
  }
}
