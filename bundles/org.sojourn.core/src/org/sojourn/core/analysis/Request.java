package org.sojourn.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sojourn.core.StudyException;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.InputBounds;
import org.sojourn.core.result.Table;
import org.sojourn.math.NumericalException;
import org.sojourn.model.Model;
import org.sojourn.model.PetriNet;

/**
 * What an analysis is asked to work on.
 *
 * @param models one model, unless the analysis is about the whole study
 */
public record Request(Evaluation evaluation, List<Model> models, Arguments arguments) {
  private static final String GLANCED_MARKINGS = "200000";

  /** The model, as the type that the analysis accepts. */
  public <M extends Model> M model(Class<M> type) {
    return type.cast(models.get(0));
  }

  /** The symbol of the study's unit of time; may be empty. */
  public String timeUnit() {
    return TimeUnits.symbol(evaluation.study().getTimeUnit());
  }

  /**
   * Does the work on each model that the analysis accepts and that has any policy it needs, marking
   * the tables if need be.
   */
  public List<Table> eachModel(Analysis analysis, Function<Request, List<Table>> work) {
    List<Model> accepted =
        models.stream()
            .filter(
                model ->
                    analysis.refusal(model).isEmpty()
                        && (analysis.takesChoices() || !PolicyText.isLacking(evaluation, model)))
            .toList();
    List<Table> tables = new ArrayList<>();
    for (Model model : accepted) {
      try {
        InputBounds.tables(
                evaluation, model, each -> work.apply(new Request(each, List.of(model), arguments)))
            .forEach(table -> tables.add(accepted.size() > 1 ? table.about(model) : table));
      } catch (NumericalException failure) {
        throw new StudyException(model, failure.getMessage(), "");
      }
    }
    return tables;
  }

  /**
   * Does work for the overview, which must stay quick and must not hold back the advice: it
   * explores only a small net, and a failure is a warning.
   *
   * @param lacking what the overview then has, such as "no curves"
   */
  public List<Table> glance(String lacking, Function<Request, List<Table>> work) {
    String limit = Options.MAX_MARKINGS.name();
    return new Request(
            !(models.get(0) instanceof PetriNet) || evaluation.setting(limit).isPresent()
                ? evaluation
                : evaluation.with(limit, GLANCED_MARKINGS),
            models,
            arguments)
        .attempt("the overview has " + lacking, work);
  }

  /** Does work whose failure is only a warning, which starts with the clause for its outcome. */
  public List<Table> attempt(String outcome, Function<Request, List<Table>> work) {
    try {
      return work.apply(this);
    } catch (StudyException failure) {
      failure
          .findings()
          .forEach(
              finding ->
                  evaluation
                      .warnings()
                      .warning(
                          finding.element(), outcome + ", as " + finding.cause(), finding.mend()));
      return List.of();
    }
  }
}
