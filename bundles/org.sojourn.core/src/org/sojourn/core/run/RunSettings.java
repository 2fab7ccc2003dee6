package org.sojourn.core.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Runner;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.result.Result;
import org.sojourn.math.Progress;
import org.sojourn.model.Run;
import org.sojourn.model.RunOption;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;

/** An analysis with all that it is asked, whether that is saved as a {@link Run} or not. */
public record RunSettings(Analysis analysis, Selection selection, Arguments arguments) {
  /** The option that names the one scenario of a run. */
  public static final String SCENARIO = "scenario";

  /** The option that names its one model. */
  public static final String MODEL = "model";

  /** The option that overrides a parameter, as {@code name=formula}. It may be repeated. */
  public static final String SET = "set";

  /** Blank texts are dropped, so that settings that ask the same are equal. */
  public RunSettings {
    Map<String, String> texts = new HashMap<>(arguments.texts());
    texts.values().removeIf(String::isBlank);
    arguments = new Arguments(texts);
  }

  /**
   * Reads a saved run. Its options are not checked against the study.
   *
   * @throws StudyException if its analysis is not installed, or an option is malformed
   */
  public static RunSettings of(Run run) {
    String id = Objects.requireNonNullElse(run.getAnalysis(), "");
    Analysis analysis =
        Analysis.withId(id)
            .orElseThrow(
                () ->
                    new StudyException(
                        run,
                        "there is no analysis " + Names.quote(id),
                        "If it comes from a plug-in, install that. "
                            + Names.suggest(
                                id,
                                Analysis.EXTENSIONS.all().stream().map(Analysis::id).toList())));
    Map<String, String> texts = new HashMap<>();
    Map<String, String> overrides = new LinkedHashMap<>();
    for (RunOption option : run.getOptions()) {
      if (Studies.isBlank(option.getName()) || Studies.isBlank(option.getValue())) {
        throw new StudyException(
            run, "one of its options lacks a name or a value", "Give it both, or delete it.");
      }
      boolean overriding = option.getName().equals(SET);
      String[] pair =
          overriding
              ? option.getValue().split("=", 2)
              : new String[] {option.getName(), option.getValue()};
      if (pair.length < 2) {
        throw new StudyException(
            run, "its option set is " + Names.quote(pair[0]), "Write it as NAME=VALUE.");
      }
      if ((overriding ? overrides : texts).put(pair[0].strip(), pair[1]) != null) {
        throw new StudyException(
            run, "it gives " + Names.quote(pair[0]) + " twice", "Keep one of the two.");
      }
    }
    Selection selection =
        new Selection(
            Optional.ofNullable(texts.remove(SCENARIO)),
            Optional.ofNullable(texts.remove(MODEL)),
            overrides);
    return new RunSettings(analysis, selection, new Arguments(texts));
  }

  /** Makes the run hold these settings. What it holds already is left untouched. */
  public void storeIn(Run run) {
    if (!analysis.id().equals(run.getAnalysis())) {
      run.setAnalysis(analysis.id());
    }
    List<RunOption> options = options();
    if (!EcoreUtil.equals(options, run.getOptions())) {
      run.getOptions().clear();
      run.getOptions().addAll(options);
    }
  }

  /** The selection, and then the analysis's options in the order in which it declares them. */
  public List<RunOption> options() {
    List<RunOption> options = new ArrayList<>();
    selection.scenario().ifPresent(name -> options.add(option(SCENARIO, name)));
    selection.model().ifPresent(name -> options.add(option(MODEL, name)));
    selection
        .overrides()
        .forEach((name, formula) -> options.add(option(SET, name + "=" + formula)));
    Stream.concat(
            analysis.options().stream().map(Option::name),
            arguments.texts().keySet().stream().sorted())
        .distinct()
        .filter(arguments.texts()::containsKey)
        .forEach(name -> options.add(option(name, arguments.texts().get(name))));
    return options;
  }

  /** The text of an option; empty if it is not given. */
  public String text(Option<?> option) {
    return arguments.texts().getOrDefault(option.name(), "");
  }

  /** The same with another text for an option, which may be empty. */
  public RunSettings with(Option<?> option, String text) {
    return new RunSettings(analysis, selection, arguments.with(option, text));
  }

  /** The same on another part of the study. */
  public RunSettings on(Selection other) {
    return new RunSettings(analysis, other, arguments);
  }

  /** The same in one scenario, or in all. */
  public RunSettings inScenario(Optional<String> scenario) {
    return on(new Selection(scenario, selection.model(), selection.overrides()));
  }

  /**
   * The same, where the scenario, the model and the parameters that another selection names win.
   */
  public RunSettings overriddenBy(Selection other) {
    Map<String, String> overrides = new LinkedHashMap<>(selection.overrides());
    overrides.putAll(other.overrides());
    return on(
        new Selection(
            other.scenario().or(selection::scenario),
            other.model().or(selection::model),
            overrides));
  }

  /**
   * The same with so many points up to the study's horizon, if it has one and no times are given.
   */
  public RunSettings withPoints(Study study, int points) {
    boolean applies =
        analysis.options().contains(Options.POINTS)
            && text(Options.POINTS).isEmpty()
            && text(Options.TIMES).isEmpty()
            && !Studies.isBlank(study.getHorizon());
    return applies ? with(Options.POINTS, String.valueOf(points)) : this;
  }

  /**
   * Runs the analysis.
   *
   * @param presets the options that were filled in for the user, and so need have no effect
   */
  public Result run(Study study, Set<String> presets, Progress progress) {
    return Runner.run(analysis, study, selection, arguments, presets, progress);
  }

  /** The same for a saved run, which gets the blame for an option that is wrong. */
  public Result run(Run saved, Set<String> presets, Progress progress) {
    Study study = (Study) saved.eContainer();
    RunCheck.of(this, saved, progress);
    try {
      return run(study, presets, progress);
    } catch (UsageException wrong) {
      throw RunCheck.blame(saved, wrong);
    }
  }

  private static RunOption option(String name, String value) {
    RunOption option = StudyFactory.eINSTANCE.createRunOption();
    option.setName(name);
    option.setValue(value);
    return option;
  }
}
