package org.sojourn.core.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.UsageException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.model.Measure;
import org.sojourn.model.Model;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;

/** Reads what {@link Options#POLICY} and the policy of a process say. */
public final class PolicyText {
  /** Stands for the policy with the least average cost. */
  public static final String BEST = "best";

  private PolicyText() {}

  /**
   * The call of a function that the text stands for, unless it is a list of actions. Throws a
   * {@link FormulaException}.
   */
  public static Optional<Formula.Call> objective(Study study, String text) {
    String stripped = text.strip();
    Optional<Measure> measure = Studies.named(study.getMeasures(), stripped);
    if (measure.isEmpty() && !stripped.equals(BEST) && !stripped.matches("(?s)\\w+\\(.*\\)")) {
      return Optional.empty();
    }
    String formula =
        measure
            .map(found -> Objects.requireNonNullElse(found.getFormula(), ""))
            .orElse(stripped.equals(BEST) ? "least_average_cost()" : stripped);
    if (Formula.parse(formula) instanceof Formula.Call call) {
      return Optional.of(call);
    }
    throw new FormulaException(
        "the measure " + Names.quote(stripped) + " is no objective",
        "Its formula must be one call, such as least_time(port).");
  }

  /**
   * The action of each state, in a list such as {@code worn=service,poor=renew}. Each must be
   * offered by a state of one of the models.
   *
   * @throws FormulaException if one is not
   */
  public static Map<State, String> actions(List<? extends Model> models, String text) {
    Map<String, List<ProcessArc>> leaving =
        models.stream()
            .flatMap(model -> Studies.arcs(model).stream())
            .filter(ProcessArc.class::isInstance)
            .map(ProcessArc.class::cast)
            .collect(
                Collectors.groupingBy(
                    arc -> Names.of(arc.getSource()), LinkedHashMap::new, Collectors.toList()));
    Map<State, String> actions = new LinkedHashMap<>();
    for (String part : text.split(",", -1)) {
      String[] pair = part.split("=", 2);
      String state = pair[0].strip();
      if (pair.length < 2) {
        throw new FormulaException(
            Names.quote(state) + " is no pair of a state and its action, and no measure",
            "Write it like worn=service,poor=renew, or as best.");
      }
      if (!leaving.containsKey(state)) {
        throw new FormulaException(
            "there is no state " + Names.quote(state) + " that has actions",
            Names.suggest(state, leaving.keySet()));
      }
      String action = pair[1].strip();
      List<ProcessArc> offering =
          leaving.get(state).stream().filter(arc -> Studies.action(arc).equals(action)).toList();
      if (offering.isEmpty()) {
        throw new FormulaException(
            "the state " + Names.quote(state) + " has no action " + Names.quote(action),
            Names.suggest(
                action,
                leaving.get(state).stream()
                    .map(Studies::action)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList()));
      }
      if (actions.containsKey(offering.get(0).getSource())) {
        throw new FormulaException(
            "the state " + Names.quote(state) + " is named twice", "Give it one action.");
      }
      offering.forEach(arc -> actions.put((State) arc.getSource(), action));
    }
    return actions;
  }

  /** Throws a {@link UsageException} unless the option's text suits the study. */
  public static void check(Evaluation evaluation, String text) {
    Study study = evaluation.study();
    List<Model> choosing = study.getModels().stream().filter(Studies::hasChoices).toList();
    try {
      if (choosing.isEmpty()) {
        throw new FormulaException(
            "the study has no process with choices", "Leave the option out.");
      }
      if (objective(study, text).isEmpty()) {
        actions(study.getModels(), text);
      }
    } catch (FormulaException wrong) {
      throw new UsageException("--policy: " + wrong.getMessage() + ". " + wrong.mend());
    }
  }

  /**
   * Whether the model has choices, and neither the evaluation nor the model says how they are made.
   */
  public static boolean isLacking(Evaluation evaluation, Model model) {
    return Studies.hasChoices(model)
        && Studies.isBlank(((SemiMarkovProcess) model).getPolicy())
        && evaluation.setting(Options.POLICY.name()).isEmpty();
  }

  /** The advice for such a model, with an example from its own actions. */
  public static String mend(SemiMarkovProcess process) {
    String example =
        process.getArcs().stream()
            .filter(arc -> !Studies.action(arc).isEmpty())
            .limit(1)
            .map(arc -> Names.of(arc.getSource()) + "=" + Studies.action(arc))
            .collect(Collectors.joining());
    return "Give --policy \""
        + example
        + ",...\" or --policy best, or set the process's policy. The command policy finds the best actions.";
  }
}
