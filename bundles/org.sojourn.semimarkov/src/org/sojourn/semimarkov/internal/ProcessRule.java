package org.sojourn.semimarkov.internal;

import java.util.List;
import org.sojourn.core.Findings;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.PolicyText;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.validation.Rule;
import org.sojourn.model.Model;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.StateGroup;
import org.sojourn.semimarkov.Choices;
import org.sojourn.semimarkov.Objective;

/**
 * Each action of a process has a row of the kernel, its costs and its policy make sense, and all
 * states can be reached.
 */
public final class ProcessRule implements Rule {
  @Override
  public void check(Evaluation evaluation, Findings findings) {
    for (Model model : evaluation.study().getModels()) {
      if (model instanceof SemiMarkovProcess process) {
        checkGroups(process, findings);
        findings.attempt(() -> checkReach(Choices.of(evaluation, process), evaluation, findings));
        checkCosts(process, evaluation, findings);
        checkPolicy(process, evaluation, findings);
      }
    }
  }

  private static void checkGroups(SemiMarkovProcess process, Findings findings) {
    for (StateGroup group : process.getGroups()) {
      if (group.getStates().isEmpty()) {
        findings.warning(group, "it has no states", "Add some, or delete it.");
      } else if (group.getStates().stream().anyMatch(state -> state.eContainer() != process)) {
        findings.error(group, "it holds a state of another process", "Take that state out.");
      }
    }
  }

  private static void checkReach(Choices choices, Evaluation evaluation, Findings findings) {
    // Whoever picks a later start means to leave earlier states behind.
    if (evaluation.setting(Evaluation.FROM).isEmpty()) {
      choices
          .unreachable()
          .forEach(
              state ->
                  findings.warning(
                      state,
                      "it is unreachable from the start",
                      "Add an arc to it, or delete it."));
    }
  }

  private static void checkCosts(
      SemiMarkovProcess process, Evaluation evaluation, Findings findings) {
    for (ProcessArc arc : process.getArcs()) {
      if (!Studies.isBlank(arc.getCost())) {
        findings.attempt(() -> evaluation.check(arc, "cost", arc.getCost()));
      }
      if (!Studies.isBlank(arc.getCostRate())) {
        findings.attempt(() -> evaluation.check(arc, "cost rate", arc.getCostRate()));
      }
    }
  }

  private static void checkPolicy(
      SemiMarkovProcess process, Evaluation evaluation, Findings findings) {
    if (Studies.isBlank(process.getPolicy())) {
      return;
    }
    if (!Studies.hasChoices(process)) {
      findings.warning(
          process, "its policy has no effect, as no state offers several actions", "Clear it.");
      return;
    }
    try {
      PolicyText.objective(evaluation.study(), process.getPolicy())
          .ifPresentOrElse(
              call -> Objective.read(call, process),
              () -> PolicyText.actions(List.of(process), process.getPolicy()));
    } catch (FormulaException wrong) {
      findings.error(process, "in its policy, " + wrong.getMessage(), wrong.mend());
    }
  }
}
