package org.sojourn.core.internal;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.validation.Rule;
import org.sojourn.model.Assignment;
import org.sojourn.model.Model;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;
import org.sojourn.model.Variant;

/** Parameters have values, and the formulas of measures, variants and rewards make sense. */
public final class FormulaRule implements Rule {
  @Override
  public void check(Evaluation evaluation, Findings findings) {
    Study study = evaluation.study();
    study.getParameters().forEach(parameter -> findings.attempt(() -> evaluation.value(parameter)));
    study.getParameters().stream()
        .filter(parameter -> !Studies.isBlank(parameter.getDistribution()))
        .forEach(parameter -> checkDistribution(parameter, evaluation, findings));
    study.getMeasures().forEach(measure -> findings.attempt(() -> evaluation.check(measure)));
    study.getMeasures().stream()
        .flatMap(measure -> measure.getPublished().stream())
        .forEach(
            figure ->
                findings.attempt(() -> evaluation.check(figure, "formula", figure.getFormula())));
    study.getScenarios().forEach(scenario -> checkAssignments(scenario, evaluation, findings));
    if (!Studies.isBlank(study.getHorizon())) {
      findings.attempt(() -> evaluation.check(study, "horizon", study.getHorizon()));
    }
    for (Model model : study.getModels()) {
      model.getRewards().stream()
          .flatMap(reward -> reward.getItems().stream())
          .forEach(
              item -> {
                if (!EcoreUtil.isAncestor(model, item.getElement())) {
                  findings.error(
                      item,
                      "it is not tied to anything in " + Names.describe(model),
                      "Pick what earns it.");
                }
                findings.attempt(() -> evaluation.check(item, "amount", item.getAmount()));
              });
    }
  }

  /**
   * Only the analysis of uncertainty needs it, so a value that it does not suit must not stop any
   * other.
   */
  private static void checkDistribution(
      Parameter parameter, Evaluation evaluation, Findings findings) {
    Findings own = new Findings();
    own.attempt(() -> evaluation.uncertainty(parameter));
    own.list().stream()
        .filter(fault -> fault.cause().contains("its distribution"))
        .forEach(fault -> findings.warning(fault.element(), fault.cause(), fault.mend()));
  }

  static void checkAssignments(Variant variant, Evaluation evaluation, Findings findings) {
    Set<Parameter> assigned = new HashSet<>();
    for (Assignment assignment : variant.getAssignments()) {
      if (assignment.getParameter() == null) {
        findings.error(assignment, "it names no parameter", "Pick one, or delete the assignment.");
      } else if (!assigned.add(assignment.getParameter())) {
        findings.error(
            assignment, "the parameter is assigned twice", "Delete one of the assignments.");
      }
      findings.attempt(() -> evaluation.check(assignment, "formula", assignment.getFormula()));
    }
  }
}
