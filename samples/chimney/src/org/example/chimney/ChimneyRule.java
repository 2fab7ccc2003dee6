package org.example.chimney;

import org.sojourn.core.Findings;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.validation.Rule;
import org.sojourn.model.Model;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;

/** Warns of a chimney that is lower than a step beside it, which is most likely a slip. */
public final class ChimneyRule implements Rule {
  @Override
  public void check(Evaluation evaluation, Findings findings) {
    for (Model model : evaluation.study().getModels()) {
      if (model instanceof SemiMarkovProcess process) {
        for (ProcessArc arc : process.getArcs()) {
          if (evaluation.timing(arc, "time", arc.getTime()).law().orElse(null)
                  instanceof Chimney law
              && law.height(1) < Math.max(law.height(0), law.height(2))) {
            findings.warning(
                arc, "its chimney is lower than a step beside it", "Check before and after.");
          }
        }
      }
    }
  }
}
