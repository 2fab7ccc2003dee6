package org.sojourn.ui.internal.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.run.RunSettings;
import org.sojourn.model.Model;
import org.sojourn.model.Parameter;
import org.sojourn.model.Run;
import org.sojourn.model.Scenario;
import org.sojourn.model.Study;
import org.sojourn.report.Chart;

/**
 * What is to be run: a saved run, or else a draft. The draft keeps its texts when its analysis
 * changes, and holds the present situation, which the strip and the advice go by.
 */
public final class RunChoice {
  private static final String SMOOTH = String.valueOf(Chart.SMOOTH_POINTS);

  private final Study study;
  private final Map<String, String> texts = new HashMap<>(Map.of(Options.POINTS.name(), SMOOTH));
  private final Map<Parameter, String> overrides = new LinkedHashMap<>();
  private Analysis drafted = overview();
  private Optional<Scenario> scenario = Optional.empty();
  private Optional<Run> saved = Optional.empty();

  public RunChoice(Study study) {
    this.study = study;
  }

  public static Analysis overview() {
    return Analysis.withId("analyze").orElseThrow();
  }

  /** The saved run that is open, unless it has been deleted. */
  public Optional<Run> saved() {
    return saved.filter(study.getRuns()::contains);
  }

  public void open(Run run) {
    saved = Optional.of(run);
  }

  /** Turns to the draft, with that analysis. */
  public void draft(Analysis analysis) {
    saved = Optional.empty();
    drafted = analysis;
  }

  /** The analysis of the saved run if that is installed, and else the draft's. */
  public Analysis analysis() {
    return saved().flatMap(run -> Analysis.withId(run.getAnalysis())).orElse(drafted);
  }

  /** The scenario of the picker, or nothing for all. */
  public Optional<String> scenario() {
    return scenario.filter(study.getScenarios()::contains).map(Names::of);
  }

  public void pickScenario(Optional<String> name) {
    scenario = name.flatMap(wanted -> Studies.named(study.getScenarios(), wanted));
  }

  /** The draft's text for an option, whether its analysis has that or not. */
  public String text(Option<?> option) {
    return texts.getOrDefault(option.name(), "");
  }

  public void set(Option<?> option, String text) {
    texts.put(option.name(), text);
  }

  /** Gives the draft these formulas in place of those of the parameters. */
  public void override(Map<String, String> formulas) {
    overrides.clear();
    formulas.forEach(
        (name, formula) ->
            Studies.named(study.getParameters(), name)
                .ifPresent(parameter -> overrides.put(parameter, formula)));
  }

  /**
   * An analysis in the present situation: the picked scenario, state, elapsed time, policy and
   * figures.
   */
  public RunSettings situated(Analysis analysis) {
    return drafted(analysis, List.of(Options.FROM, Options.ELAPSED, Options.POLICY))
        .inScenario(scenario());
  }

  /** What the form shows; nothing if the saved run cannot be read. */
  public Optional<RunSettings> own() {
    List<RunSettings> found = new ArrayList<>();
    new Findings()
        .attempt(
            () ->
                found.add(
                    saved()
                        .map(RunSettings::of)
                        .orElseGet(() -> drafted(drafted, Options.of(drafted)))));
    return found.stream().findFirst();
  }

  /**
   * What is run. The picker's scenario fills in for one that is not named, and so does the model in
   * front for a draft.
   */
  public Optional<RunSettings> effective(Optional<Model> front) {
    return own()
        .map(
            settings ->
                saved().isPresent()
                    ? completed(settings)
                    : settings.on(
                        new Selection(
                            scenario(),
                            front.filter(any -> study.getModels().size() > 1).map(Names::of),
                            settings.selection().overrides())));
  }

  /** A saved run's settings, as they are run in the workbench. */
  public RunSettings completed(RunSettings settings) {
    return settings
        .inScenario(settings.selection().scenario().or(this::scenario))
        .withPoints(study, Chart.SMOOTH_POINTS);
  }

  /**
   * The options that were filled in for the user: the model in front, and the points of a smooth
   * curve.
   */
  public static Set<String> presets(RunSettings settings) {
    return SMOOTH.equals(settings.text(Options.POINTS))
        ? Set.of(RunSettings.MODEL, Options.POINTS.name())
        : Set.of(RunSettings.MODEL);
  }

  /** The settings without those of the presets that made no difference to their result. */
  public static RunSettings essential(RunSettings settings, Optional<Result> result) {
    boolean curves =
        settings.text(Options.TIMES).isEmpty()
            && result.stream()
                .flatMap(found -> found.tables().stream())
                .anyMatch(table -> table.layout() == Table.Layout.BY_TIME);
    Selection selection = settings.selection();
    boolean asksModel =
        settings.analysis().isPerModel() || settings.text(Options.MEASURE).contains("(");
    return (curves || !SMOOTH.equals(settings.text(Options.POINTS))
            ? settings
            : settings.with(Options.POINTS, ""))
        .on(
            new Selection(
                selection.scenario(),
                selection.model().filter(any -> asksModel),
                selection.overrides()));
  }

  private RunSettings drafted(Analysis analysis, List<Option<?>> options) {
    Map<String, String> formulas = new LinkedHashMap<>();
    study.getParameters().stream()
        .filter(overrides::containsKey)
        .forEach(parameter -> formulas.put(Names.of(parameter), overrides.get(parameter)));
    return new RunSettings(
        analysis,
        new Selection(Optional.empty(), Optional.empty(), formulas),
        new Arguments(options.stream().collect(Collectors.toMap(Option::name, this::text))));
  }
}
