package org.sojourn.semimarkov.tuples;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.validation.Rule;
import org.sojourn.model.Dimension;
import org.sojourn.model.Model;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;

/** The states of a process with dimensions hold every tuple, and each tuple once. */
public final class TupleRule implements Rule {
  @Override
  public void check(Evaluation evaluation, Findings findings) {
    for (Model model : evaluation.study().getModels()) {
      if (model instanceof SemiMarkovProcess process && !process.getDimensions().isEmpty()) {
        findings.attempt(() -> check(process, new TupleSpace(process), findings));
        process.getDimensions().forEach(dimension -> checkWording(dimension, findings));
      } else if (model instanceof SemiMarkovProcess process) {
        process.getStates().stream()
            .filter(state -> !Studies.isBlank(state.getCondition()))
            .forEach(
                state ->
                    findings.warning(
                        state,
                        "it has a condition, but its process has no dimensions",
                        "Add some, or clear the condition."));
      }
    }
  }

  private static void checkWording(Dimension dimension, Findings findings) {
    if (!Studies.isBlank(dimension.getWording())
        && !Studies.isBlank(dimension.getValues())
        && dimension.getWording().split(",", -1).length
            != dimension.getValues().split(",", -1).length) {
      findings.warning(
          dimension,
          "its wording is not used, as it has not one phrase for each value",
          "Give as many phrases as values, joined by commas.");
    }
  }

  private static void check(SemiMarkovProcess process, TupleSpace tuples, Findings findings) {
    Map<State, BitSet> held = new LinkedHashMap<>();
    process
        .getStates()
        .forEach(state -> findings.attempt(() -> held.put(state, tuples.heldBy(state))));
    BitSet covered = new BitSet();
    held.forEach(
        (state, own) -> {
          if (own.isEmpty()) {
            findings.warning(state, "no tuple meets its condition", "Widen the condition.");
          }
          if (own.intersects(covered)) {
            reportOverlaps(state, held, tuples, findings);
          }
          covered.or(own);
        });
    covered.flip(0, tuples.count());
    if (!covered.isEmpty() && held.size() == process.getStates().size()) {
      findings.error(
          process,
          "its aggregation is not complete: no state holds " + list(tuples, covered),
          "Widen a condition, or add a state.");
    }
  }

  private static void reportOverlaps(
      State state, Map<State, BitSet> held, TupleSpace tuples, Findings findings) {
    held.keySet().stream()
        .takeWhile(other -> other != state)
        .filter(other -> held.get(other).intersects(held.get(state)))
        .forEach(
            other -> {
              BitSet shared = (BitSet) held.get(other).clone();
              shared.and(held.get(state));
              findings.error(
                  state,
                  "it is not disjoint from "
                      + Names.quote(Names.of(other))
                      + ": both hold "
                      + list(tuples, shared),
                  "Narrow one of the conditions.");
            });
  }

  private static String list(TupleSpace tuples, BitSet numbers) {
    return Names.list(numbers.stream().mapToObj(tuples::text).toList());
  }
}
