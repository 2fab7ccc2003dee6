package org.sojourn.semimarkov;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.PolicyText;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;

/**
 * Makes one process of a process with choices, by the policy of the evaluation or else by its own.
 */
final class GivenPolicy {
  private GivenPolicy() {}

  static Kernel kernel(Evaluation evaluation, Choices choices) {
    if (!choices.offersAny()) {
      return choices.kernel(Map.of());
    }
    SemiMarkovProcess process = choices.process();
    String text = evaluation.setting(Options.POLICY.name()).orElse(process.getPolicy());
    if (Studies.isBlank(text)) {
      throw new StudyException(
          process, "it has choices, so this needs --policy", PolicyText.mend(process));
    }
    try {
      Optional<Formula.Call> objective = PolicyText.objective(evaluation.study(), text);
      return objective.isPresent()
          ? best(
              evaluation, choices, Objective.read(objective.get(), process).apply(evaluation), text)
          : listed(evaluation, choices, PolicyText.actions(evaluation.study().getModels(), text));
    } catch (FormulaException wrong) {
      throw new StudyException(
          process, "in its policy " + Names.quote(text) + ", " + wrong.getMessage(), wrong.mend());
    }
  }

  /** The actions that the evaluation's policy lists, which the search for the best must keep. */
  static Map<State, String> fixed(Evaluation evaluation) {
    return evaluation
        .setting(Options.POLICY.name())
        .filter(text -> PolicyText.objective(evaluation.study(), text).isEmpty())
        .map(text -> PolicyText.actions(evaluation.study().getModels(), text))
        .orElse(Map.of());
  }

  private static Kernel listed(Evaluation evaluation, Choices choices, Map<State, String> picked) {
    Kernel kernel = choices.kernel(picked);
    List<String> open =
        open(choices, picked, kernel.embedded().reachableFrom(kernel.initial()).stream());
    if (!open.isEmpty()) {
      throw new StudyException(
          choices.process(),
          "its policy names no action for " + Names.list(open),
          "Add each to --policy, as state=action.");
    }
    List<String> unreached = open(choices, picked, IntStream.range(0, choices.size()));
    if (!unreached.isEmpty()) {
      evaluation
          .warnings()
          .warning(
              choices.process(),
              "its policy never reaches "
                  + Names.list(unreached)
                  + ", where the first action is assumed",
              "");
    }
    return kernel;
  }

  private static Kernel best(
      Evaluation evaluation, Choices choices, Objective objective, String text) {
    Policy policy = Policy.best(evaluation, choices.process(), objective);
    Map<State, String> picked = new HashMap<>();
    choices
        .process()
        .getStates()
        .forEach(state -> policy.action(state).ifPresent(action -> picked.put(state, action)));
    Kernel kernel = choices.kernel(picked);
    BitSet reached = kernel.embedded().reachableFrom(kernel.initial());
    List<String> tied =
        reached.stream()
            .mapToObj(choices::state)
            .filter(state -> policy.candidates(state).size() > 1)
            .map(state -> Names.of(state) + "=" + picked.get(state))
            .toList();
    if (!tied.isEmpty()) {
      evaluation
          .warnings()
          .warning(
              choices.process(),
              "several policies are best by " + text + ", and this one has " + Names.list(tied),
              "To analyse another, list its actions in --policy.");
    }
    List<String> open = open(choices, picked, reached.stream());
    if (!open.isEmpty()) {
      evaluation
          .warnings()
          .warning(
              choices.process(),
              text + " calls for no action in " + Names.list(open) + ", where the first is assumed",
              "For another, list the actions in --policy.");
    }
    return kernel;
  }

  /** Those of the states that have a choice and no action picked. */
  private static List<String> open(Choices choices, Map<State, String> picked, IntStream states) {
    return states
        .filter(state -> choices.allowed(state, picked).size() > 1)
        .mapToObj(choices::state)
        .map(Names::of)
        .toList();
  }
}
