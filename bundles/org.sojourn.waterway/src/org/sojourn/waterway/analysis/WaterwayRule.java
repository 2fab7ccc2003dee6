package org.sojourn.waterway.analysis;

import org.sojourn.core.Findings;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.validation.Rule;
import org.sojourn.model.Model;
import org.sojourn.waterway.model.Meeting;
import org.sojourn.waterway.model.Traffic;
import org.sojourn.waterway.model.WaterwayKind;

/** The numbers of each waterway make sense. */
public final class WaterwayRule implements Rule {
  @Override
  public void check(Evaluation evaluation, Findings findings) {
    for (Model model : evaluation.study().getModels()) {
      if (WaterwayKind.WATERWAY.isInstance(model)) {
        Traffic.check(evaluation, model, findings);
        for (Meeting meeting : Meeting.values()) {
          findings.attempt(() -> meeting.causation(evaluation, model));
        }
        model
            .getRewards()
            .forEach(
                reward ->
                    findings.warning(
                        reward,
                        "it is not used, as a waterway earns no rewards",
                        "Write a measure such as cost * collisions()."));
      }
    }
  }
}
