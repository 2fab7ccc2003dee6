package org.sojourn.whatif.internal;

import java.util.Arrays;
import java.util.List;
import org.sojourn.core.evaluation.Advice;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.model.Measure;

/** The measures and the advice of one evaluation. */
record Reading(double[] values, List<String> advice, boolean simulated) {
  static Reading of(Evaluation evaluation, List<Measure> measures) {
    double[] values = new double[measures.size()];
    Arrays.setAll(values, number -> evaluation.value(measures.get(number)));
    List<String> advice =
        evaluation.study().getDecisions().stream()
            .map(decision -> Advice.of(decision, evaluation).text())
            .toList();
    return new Reading(values, advice, evaluation.isSimulated());
  }
}
