package org.sojourn.core.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Starts;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.validation.Validation;
import org.sojourn.math.Progress;
import org.sojourn.model.Decision;
import org.sojourn.model.Measure;
import org.sojourn.model.Model;
import org.sojourn.model.Study;

/**
 * The one way from a study to a result: bind the scenarios, validate, analyse, set side by side.
 */
public final class Runner {
  private Runner() {}

  /**
   * Runs an analysis.
   *
   * @throws StudyException if the study is invalid or the analysis cannot answer
   * @throws UsageException if the selection or an argument is wrong
   */
  public static Result run(
      Analysis analysis, Study study, Selection asked, Arguments arguments, Progress progress) {
    arguments.check(analysis);
    Selection selection = analysis.narrow(study, asked, arguments);
    List<Model> models = accepted(analysis, study, selection.models(study));
    arguments.find(Options.FROM).ifPresent(state -> Starts.check(study, state));
    List<Evaluation> evaluations =
        selection.evaluations(study, progress).stream()
            .map(evaluation -> withSettings(evaluation, arguments))
            .toList();
    Findings findings = new Findings();
    Validation.of(evaluations).stream()
        .filter(finding -> concerns(finding, analysis, models))
        .forEach(findings);
    findings.throwIfAnyError();

    Map<String, Table> tables = new LinkedHashMap<>();
    Validation.acrossScenarios(
            evaluations,
            evaluation -> {
              Findings own = new Findings();
              Request request = new Request(evaluation, models, arguments);
              String scenario = evaluation.scenario().map(Names::of).orElse("");
              own.attempt(
                  () ->
                      (analysis.isPerModel()
                              ? request.eachModel(analysis, analysis::run)
                              : analysis.run(request))
                          .forEach(
                              table ->
                                  tables.merge(
                                      table.title(),
                                      scenario.isEmpty() ? table : inScenario(table, scenario),
                                      Table::merge)));
              evaluation.warnings().list().stream()
                  .filter(finding -> concerns(finding, analysis, models))
                  .forEach(own);
              return own.list();
            })
        .forEach(findings);
    findings.throwIfAnyError();
    String name = Names.of(study);
    return new Result(
        name.isEmpty() ? analysis.title() : name + ": " + analysis.title().toLowerCase(Locale.ROOT),
        analysis.compare(study, List.copyOf(tables.values())),
        findings.list());
  }

  private static Evaluation withSettings(Evaluation plain, Arguments arguments) {
    Evaluation evaluation = plain;
    for (Option<?> option :
        List.of(Options.FROM, Options.ELAPSED, Options.MAX_MARKINGS, Options.SEED)) {
      if (!arguments.texts().getOrDefault(option.name(), "").isBlank()) {
        evaluation = evaluation.with(option.name(), arguments.get(option).toString());
      }
    }
    return evaluation;
  }

  private static Table inScenario(Table table, String scenario) {
    return table.map(
        entry ->
            new Entry(scenario, entry.quantity(), entry.subject(), entry.time(), entry.value()));
  }

  private static List<Model> accepted(Analysis analysis, Study study, List<Model> models) {
    List<Model> accepted =
        models.stream().filter(model -> analysis.refusal(model).isEmpty()).toList();
    if (accepted.isEmpty() && analysis.isPerModel()) {
      if (models.isEmpty()) {
        throw new StudyException(study, "it has no model", "Add a process or a net.");
      }
      throw new StudyException(
          models.stream()
              .map(
                  model ->
                      Finding.error(
                          model,
                          analysis.id()
                              + " does not apply, as "
                              + analysis.refusal(model).orElseThrow(),
                          ""))
              .toList());
    }
    return accepted;
  }

  /** A fault in another model, a measure or a decision does not stop the analysis of a model. */
  private static boolean concerns(Finding finding, Analysis analysis, List<Model> models) {
    EObject element = finding.element();
    boolean elsewhere =
        Studies.enclosing(element, Model.class)
            .filter(model -> !models.contains(model))
            .isPresent();
    boolean downstream =
        element instanceof Measure || Studies.enclosing(element, Decision.class).isPresent();
    return !analysis.isPerModel() || !elsewhere && !downstream;
  }
}
