package org.sojourn.core.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Progress;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;

/**
 * Which part of a study to run on, and with which parameters.
 *
 * @param scenario the name of one scenario, or nothing for all
 * @param model the name of one model, or nothing for all that suit
 * @param overrides formulas by the name of their parameter, which beat those of scenarios
 */
public record Selection(
    Optional<String> scenario, Optional<String> model, Map<String, String> overrides) {
  /** The whole study as it stands. */
  public static final Selection ALL = new Selection(Optional.empty(), Optional.empty(), Map.of());

  /** An evaluation for each selected scenario. Throws a {@link UsageException} for a wrong name. */
  public List<Evaluation> evaluations(Study study, Progress progress) {
    List<Evaluation> plain =
        scenario
            .map(
                name ->
                    List.of(
                        Evaluation.of(
                            study,
                            Optional.of(find("scenario", study.getScenarios(), name)),
                            progress)))
            .orElseGet(() -> Evaluation.ofScenarios(study, progress));
    return plain.stream()
        .map(
            evaluation -> {
              Evaluation changed = evaluation;
              for (Map.Entry<String, String> override : overrides.entrySet()) {
                changed = changed.with(parameter(study, override.getKey()), override.getValue());
              }
              return changed;
            })
        .toList();
  }

  /**
   * The parameter of a name. Where models have their own, such as {@code lock/N} and {@code
   * bridge/N}, the bare name means that of the selected model.
   */
  Parameter parameter(Study study, String name) {
    List<String> names = Names.all(study.getParameters());
    List<String> owned =
        Names.all(study.getModels()).stream()
            .map(owner -> owner + "/" + name)
            .filter(names::contains)
            .toList();
    if (names.contains(name) || owned.isEmpty()) {
      return find("parameter", study.getParameters(), name);
    }
    return model
        .flatMap(owner -> Studies.named(study.getParameters(), owner + "/" + name))
        .orElseThrow(
            () ->
                new UsageException(
                    "the parameter "
                        + Names.quote(name)
                        + " belongs to single models. Pick one with --model, or name one of: "
                        + Names.list(owned)
                        + "."));
  }

  /** The one selected scenario, for a format, named as in "a table", that holds no more. */
  public Evaluation onlyEvaluation(Study study, String format) {
    List<Evaluation> evaluations = evaluations(study, Progress.NONE);
    if (evaluations.size() > 1) {
      throw new UsageException(
          format
              + " holds one scenario. Pick it with --scenario: "
              + Names.list(Names.all(study.getScenarios()))
              + ".");
    }
    return evaluations.get(0);
  }

  /** The selected models. */
  public List<Model> models(Study study) {
    return model
        .map(name -> List.of(find("model", study.getModels(), name)))
        .orElse(study.getModels());
  }

  /** The one selected model, for a format that holds no more. */
  public Model onlyModel(Study study) {
    List<Model> models = models(study);
    if (models.isEmpty()) {
      throw new StudyException(study, "it has no model", "Add a process or a net.");
    }
    if (models.size() > 1) {
      throw new UsageException(
          "one model is needed here. Pick it with --model: " + Names.list(Names.all(models)) + ".");
    }
    return models.get(0);
  }

  private static <T extends NamedElement> T find(String kind, List<T> elements, String name) {
    return Studies.named(elements, name)
        .orElseThrow(
            () ->
                new UsageException(
                    "the study has no "
                        + kind
                        + " "
                        + Names.quote(name)
                        + ". "
                        + Names.suggest(name, Names.all(elements))));
  }
}
