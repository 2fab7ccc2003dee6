package org.sojourn.model.edit;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Options;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;

/** The arcs that leave a state, by their actions. Arcs that name none count as one action. */
public final class Actions {
  private Actions() {}

  /** The arcs of each action, in the order in which they first appear. */
  public static Map<String, List<ProcessArc>> of(State state) {
    return GraphEdits.row(state).stream()
        .collect(Collectors.groupingBy(Studies::action, LinkedHashMap::new, Collectors.toList()));
  }

  /** The exact sum of their probabilities, if all are plain numbers. */
  public static Optional<BigDecimal> sum(List<ProcessArc> arcs) {
    List<String> texts =
        arcs.stream().map(arc -> String.valueOf(arc.getProbability()).strip()).toList();
    boolean plain =
        texts.stream().allMatch(text -> text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d{1,3})?"));
    return plain
        ? Optional.of(texts.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add))
        : Optional.empty();
  }

  /**
   * Gives an arc's action another name, on all its arcs, and in the policies of the process and of
   * saved runs. Throws a {@link Refusal} if the state has an action of that name already.
   */
  public static void rename(ProcessArc arc, String name) {
    State state = (State) arc.getSource();
    String old = Studies.action(arc);
    if (name.isBlank() || name.contains(",") || !name.equals(old) && of(state).containsKey(name)) {
      throw new Refusal(
          "An action needs a name without a comma, which no other action of its state has.");
    }
    of(state).get(old).forEach(each -> each.setAction(name));
    UnaryOperator<String> follow =
        policy ->
            policy == null
                ? null
                : policy.replaceAll(
                    "(?<=^|,)(\\s*"
                        + Pattern.quote(Names.of(state))
                        + "\\s*=\\s*)"
                        + Pattern.quote(old)
                        + "(?=\\s*(,|$))",
                    "$1" + Matcher.quoteReplacement(name));
    SemiMarkovProcess process = (SemiMarkovProcess) state.eContainer();
    process.setPolicy(follow.apply(process.getPolicy()));
    ((Study) process.eContainer())
        .getRuns().stream()
            .flatMap(run -> run.getOptions().stream())
            .filter(option -> Options.POLICY.name().equals(option.getName()))
            .forEach(option -> option.setValue(follow.apply(option.getValue())));
  }

  /**
   * A new arc with the probability that is missing. Among named actions it completes the last that
   * is short of 1, or else starts another.
   */
  static ProcessArc nextArc(State state) {
    ProcessArc arc = StudyFactory.eINSTANCE.createProcessArc();
    Map<String, List<ProcessArc>> actions = of(state);
    Function<String, Optional<BigDecimal>> missing =
        name ->
            sum(actions.getOrDefault(name, List.of()))
                .map(BigDecimal.ONE::subtract)
                .filter(rest -> rest.signum() > 0);
    String action =
        actions.keySet().stream().allMatch(String::isEmpty)
            ? ""
            : actions.keySet().stream()
                .filter(name -> missing.apply(name).isPresent())
                .reduce((first, last) -> last)
                .orElseGet(
                    () -> Creation.freshName("action" + (actions.size() + 1), actions.keySet()));
    arc.setAction(action.isEmpty() ? null : action);
    missing
        .apply(action)
        .ifPresent(rest -> arc.setProbability(rest.stripTrailingZeros().toPlainString()));
    return arc;
  }

  static boolean canScale(List<ProcessArc> arcs) {
    return arcs.stream().noneMatch(arc -> Studies.isBlank(arc.getProbability()))
        && sum(arcs)
            .map(sum -> sum.signum() > 0 && sum.compareTo(BigDecimal.ONE) != 0)
            .orElse(true);
  }

  static void scale(List<ProcessArc> arcs) {
    String sum =
        sum(arcs)
            .map(total -> total.stripTrailingZeros().toPlainString())
            .orElseGet(
                () ->
                    arcs.stream().map(Actions::term).collect(Collectors.joining(" + ", "(", ")")));
    arcs.forEach(arc -> arc.setProbability(arcs.size() == 1 ? "1" : term(arc) + " / " + sum));
  }

  private static String term(ProcessArc arc) {
    return arc.getProbability().matches("[\\w.]+")
        ? arc.getProbability()
        : "(" + arc.getProbability() + ")";
  }
}
