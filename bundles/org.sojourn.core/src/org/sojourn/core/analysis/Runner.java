package org.sojourn.core.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.Extensions;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.starts.StartReader;
import org.sojourn.core.validation.Validation;
import org.sojourn.math.Progress;
import org.sojourn.model.Decision;
import org.sojourn.model.Measure;
import org.sojourn.model.Model;
import org.sojourn.model.Parameter;
import org.sojourn.model.PublishedFigure;
import org.sojourn.model.Run;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;

/**
 * The one way from a study to a result: bind the scenarios, validate, analyse, set side by side.
 */
public final class Runner {
  private static final Extensions<StartReader> START_READERS =
      new Extensions<>("analyses", "startReader", StartReader.class);

  private Runner() {}

  /**
   * Runs an analysis.
   *
   * @throws StudyException if the study is invalid or the analysis cannot answer
   * @throws UsageException if the selection or an argument is wrong
   */
  public static Result run(
      Analysis analysis, Study study, Selection asked, Arguments arguments, Progress progress) {
    return run(analysis, study, asked, arguments, Set.of(), progress);
  }

  /**
   * The same, where some options were filled in for the user. Any other option that has no effect
   * gets a warning.
   *
   * @param presets the names of those options
   */
  public static Result run(
      Analysis analysis,
      Study study,
      Selection asked,
      Arguments arguments,
      Set<String> presets,
      Progress progress) {
    arguments.check(analysis);
    WatchedTexts texts = new WatchedTexts(arguments.texts());
    Arguments watched = new Arguments(texts);
    Selection selection = analysis.narrow(study, asked, watched);
    List<Model> models = accepted(analysis, study, selection.models(study));
    arguments.find(Options.FROM).ifPresent(state -> checkStart(study, state));
    List<Evaluation> evaluations =
        selection.evaluations(study, progress).stream()
            .map(evaluation -> withSettings(evaluation, arguments))
            .toList();
    Supplier<Sources> sources = sources(analysis, study, models, selection, arguments);
    Predicate<Finding> concerns = finding -> concerns(finding, analysis, models, sources);
    Findings findings = new Findings();
    Validation.of(evaluations).stream().filter(concerns).forEach(findings);
    findings.throwIfAnyError();
    checkPolicy(analysis, models, evaluations.get(0), arguments);
    WatchedModels chosen = new WatchedModels(models);
    Map<String, Table> tables = new LinkedHashMap<>();
    Validation.acrossScenarios(
            evaluations,
            evaluation -> {
              Findings own = new Findings();
              Request request = new Request(evaluation, chosen, watched);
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
              evaluation.warnings().list().stream().filter(concerns).forEach(own);
              return own.list();
            })
        .forEach(findings);
    findings.throwIfAnyError();
    IdleOptions.warn(analysis, texts, presets, evaluations, findings);
    IdleOptions.warn(study, asked, IdleOptions.ranges(analysis, arguments), sources, findings);
    if (asked.model().isPresent()
        && study.getModels().size() > 1
        && !chosen.wasRead()
        && !presets.contains("model")) {
      findings.warning(
          null,
          "--model has no effect here, as each measure says which model it asks",
          "Leave it out.");
    }
    List<Table> compared = analysis.compare(study, List.copyOf(tables.values()));
    return new Result(title(analysis, study, compared), compared, findings.list());
  }

  /**
   * Throws a {@link UsageException} unless some process of the study can start as {@link
   * Options#FROM} says.
   */
  public static void checkStart(Study study, String start) {
    START_READERS.all().forEach(reader -> reader.check(study, start));
  }

  private static void checkPolicy(
      Analysis analysis, List<Model> models, Evaluation evaluation, Arguments arguments) {
    if (Options.of(analysis).contains(Options.POLICY)) {
      arguments.find(Options.POLICY).ifPresent(text -> PolicyText.check(evaluation, text));
    }
    for (Model model :
        analysis.isPerModel() && !analysis.takesChoices() ? models : List.<Model>of()) {
      if (PolicyText.isLacking(evaluation, model)) {
        throw new UsageException(
            analysis.id()
                + " needs --policy, as the "
                + Names.describe(model)
                + " has choices. "
                + PolicyText.mend((SemiMarkovProcess) model));
      }
    }
  }

  /**
   * Tables name their scenarios only where they compare several, so the title names a single one.
   */
  private static String title(Analysis analysis, Study study, List<Table> tables) {
    String name = Names.of(study);
    List<String> scenarios =
        study.getScenarios().isEmpty()
            ? List.of()
            : tables.stream()
                .flatMap(table -> table.entries().stream())
                .map(Entry::scenario)
                .filter(scenario -> !scenario.isEmpty())
                .distinct()
                .limit(2)
                .toList();
    return (name.isEmpty()
            ? analysis.title()
            : name + ": " + analysis.title().toLowerCase(Locale.ROOT))
        + (scenarios.size() == 1 ? " (scenario " + scenarios.get(0) + ")" : "");
  }

  /** They are traced when first needed, which in most runs is never. */
  private static Supplier<Sources> sources(
      Analysis analysis,
      Study study,
      List<Model> models,
      Selection selection,
      Arguments arguments) {
    List<EObject> parts = new ArrayList<>(models);
    if (!analysis.isPerModel()) {
      parts.addAll(study.getMeasures());
      parts.addAll(study.getDecisions());
    }
    List<String> typed = new ArrayList<>(arguments.texts().values());
    typed.addAll(selection.overrides().values());
    typed.add(Objects.requireNonNullElse(study.getHorizon(), ""));
    AtomicReference<Sources> traced = new AtomicReference<>();
    return () ->
        traced.updateAndGet(known -> known != null ? known : new Sources(study, parts, typed));
  }

  private static Evaluation withSettings(Evaluation plain, Arguments arguments) {
    Evaluation evaluation = plain;
    for (Option<?> option :
        List.of(
            Options.FROM,
            Options.ELAPSED,
            Options.MAX_MARKINGS,
            Options.SEED,
            Options.RUNS,
            Options.TOLERANCE,
            Options.SOLVER,
            Options.POLICY)) {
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

  /**
   * A fault in another model, a measure or a decision does not stop the analysis of a model, and
   * one in a saved run concerns no other. A warning about one goes with the result if the model
   * rests on it. A parameter that only other models use may be left with no value.
   */
  private static boolean concerns(
      Finding finding, Analysis analysis, List<Model> models, Supplier<Sources> sources) {
    EObject element = finding.element();
    if (element instanceof Run) {
      return false;
    }
    if (element instanceof Parameter open
        && Studies.isBlank(open.getFormula())
        && analysis.isPerModel()
        && open.eContainer() instanceof Study study
        && models.size() < study.getModels().size()) {
      return sources.get().contains(open);
    }
    Optional<EObject> apart =
        element instanceof Measure || element instanceof PublishedFigure
            ? Optional.of(element)
            : Studies.enclosing(element, Model.class)
                .filter(model -> !models.contains(model))
                .map(EObject.class::cast)
                .or(() -> Studies.enclosing(element, Decision.class));
    return !analysis.isPerModel()
        || apart.isEmpty()
        || !finding.isError() && sources.get().contains(apart.get());
  }
}
