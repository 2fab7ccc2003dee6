package org.sojourn.semimarkov.internal;

import java.util.BitSet;
import org.sojourn.core.Findings;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.validation.Rule;
import org.sojourn.model.Model;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.StateGroup;
import org.sojourn.semimarkov.Kernel;

/** A process has a kernel, and all its states can be reached. */
public final class ProcessRule implements Rule {
  @Override
  public void check(Evaluation evaluation, Findings findings) {
    for (Model model : evaluation.study().getModels()) {
      if (model instanceof SemiMarkovProcess process) {
        checkGroups(process, findings);
        findings.attempt(() -> checkReach(Kernel.of(evaluation, process), evaluation, findings));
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

  private static void checkReach(Kernel kernel, Evaluation evaluation, Findings findings) {
    // Whoever picks a later start means to leave earlier states behind.
    if (evaluation.setting(Evaluation.FROM).isEmpty()) {
      BitSet missed = kernel.embedded().reachableFrom(kernel.initial());
      missed.flip(0, kernel.size());
      missed.stream()
          .forEach(
              state ->
                  findings.warning(
                      kernel.state(state),
                      "it is unreachable from the start",
                      "Add an arc to it, or delete it."));
    }
  }
}
