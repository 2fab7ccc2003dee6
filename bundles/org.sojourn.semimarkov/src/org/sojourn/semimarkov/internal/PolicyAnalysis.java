package org.sojourn.semimarkov.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.PolicyText;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.semimarkov.Objective;
import org.sojourn.semimarkov.Policy;
import org.sojourn.semimarkov.StateSets;
import org.sojourn.semimarkov.solution.ProcessAnalysis;
import org.sojourn.stochastic.spi.Passages;

/** The best action in each state of a process with choices. */
public final class PolicyAnalysis implements ProcessAnalysis {
  private static final Option<String> OBJECTIVE =
      Option.choice(
              "objective",
              "What is best: the least cost per unit of time, the least cost or time until the target, the greatest chance of reaching it, or the least discounted cost.",
              Arrays.stream(Objective.Kind.values())
                  .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                  .toList())
          .orElse("average");
  private static final Option<Double> DISCOUNT =
      Option.between(
              "discount",
              "For the discounted cost: the rate of discount, per unit of time.",
              0,
              Double.POSITIVE_INFINITY)
          .labelled("Rate of discount");

  @Override
  public String id() {
    return "policy";
  }

  @Override
  public String title() {
    return "Best policy";
  }

  @Override
  public String description() {
    return "The best action in each state of a process with choices, with the runner-up and its margin.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OBJECTIVE, Passages.TARGET, Passages.AVOID, DISCOUNT, Options.FROM);
  }

  @Override
  public boolean takesChoices() {
    return true;
  }

  @Override
  public List<Table> run(Request request) {
    SemiMarkovProcess process = request.model(SemiMarkovProcess.class);
    Objective objective = objective(request, process);
    if (!Studies.hasChoices(process)) {
      request
          .evaluation()
          .warnings()
          .warning(
              process,
              "no state offers several actions, so there is nothing to choose",
              "Name the actions of its arcs.");
    }
    PolicyTables tables =
        new PolicyTables(request, Policy.best(request.evaluation(), process, objective));
    return List.of(tables.fromTheStart(), tables.byState(""));
  }

  /**
   * For each measure that is an objective its course from the start, and the whole policy of the
   * one that the process follows.
   */
  @Override
  public List<Table> overview(Request request) {
    SemiMarkovProcess process = request.model(SemiMarkovProcess.class);
    if (!Studies.hasChoices(process)) {
      return List.of();
    }
    Evaluation evaluation = request.evaluation();
    Map<String, PolicyTables> found = new LinkedHashMap<>();
    String followed =
        evaluation
            .setting(Options.POLICY.name())
            .orElse(Objects.requireNonNullElse(process.getPolicy(), ""))
            .strip();
    List<String> measures =
        Names.all(
            evaluation.study().getMeasures().stream()
                .filter(measure -> measure.getModel() == null || measure.getModel() == process)
                .toList());
    return request.attempt(
        "the overview has no best policy",
        any -> {
          Stream.concat(
                  measures.stream(),
                  Stream.of(followed.isEmpty() && measures.isEmpty() ? PolicyText.BEST : followed))
              .distinct()
              .forEach(
                  text ->
                      objectiveIn(text, evaluation, process)
                          .ifPresent(
                              objective ->
                                  found.put(
                                      text,
                                      new PolicyTables(
                                          request, Policy.best(evaluation, process, objective)))));
          if (found.isEmpty()) {
            return List.of();
          }
          String shown = found.containsKey(followed) ? followed : found.keySet().iterator().next();
          List<Entry> courses = new ArrayList<>();
          found.forEach(
              (name, tables) ->
                  courses.addAll(
                      tables.course(
                          Studies.named(evaluation.study().getMeasures(), name)
                              .map(Subject::of)
                              .orElse(Subject.NONE.called(name)))));
          return Stream.of(
                  Table.bySubject("Best course from the start", "Objective", courses),
                  found.get(shown).byState(shown))
              .filter(table -> !table.entries().isEmpty())
              .toList();
        });
  }

  private static Optional<Objective> objectiveIn(
      String text, Evaluation evaluation, SemiMarkovProcess process) {
    try {
      return PolicyText.objective(evaluation.study(), text)
          .map(call -> Objective.read(call, process).apply(evaluation));
    } catch (FormulaException otherMeasure) {
      return Optional.empty();
    }
  }

  /** An action is chosen on entering a state, so a stay that is under way has no best action. */
  static void refuseElapsed(Evaluation evaluation, SemiMarkovProcess process) {
    if (evaluation.setting(Evaluation.ELAPSED).map(Double::parseDouble).orElse(0.0) > 0) {
      throw new StudyException(
          process,
          "its best policy is that of a state just entered, so no time can have been spent there",
          "Leave out --elapsed.");
    }
  }

  private static Objective objective(Request request, SemiMarkovProcess process) {
    Arguments given = request.arguments();
    String word = given.get(OBJECTIVE);
    Objective.Kind kind = Objective.Kind.valueOf(word.toUpperCase(Locale.ROOT));
    Optional<Objective> named =
        given
            .find(Options.POLICY)
            .flatMap(text -> objectiveIn(text, request.evaluation(), process));
    if (named.isPresent()) {
      if (!Studies.isBlank(given.texts().get(OBJECTIVE.name()))) {
        throw new UsageException("--objective and --policy both name an objective. Leave one out.");
      }
      return named.get();
    }
    for (Option<?> option : List.of(Passages.TARGET, DISCOUNT)) {
      boolean needed = option == DISCOUNT ? kind == Objective.Kind.DISCOUNTED : kind.isAimed();
      if (needed != given.find(option).isPresent()) {
        throw new UsageException(
            needed
                ? "--objective " + word + " needs --" + option.name() + "."
                : "--"
                    + option.name()
                    + " does not go with the objective "
                    + word
                    + ". Give --objective "
                    + (option == DISCOUNT ? "discounted." : "total, time or reach."));
      }
    }
    try {
      return new Objective(
          kind,
          states(given, Passages.TARGET, process),
          kind == Objective.Kind.REACH ? states(given, Passages.AVOID, process) : Set.of(),
          given.find(DISCOUNT).orElse(0.0));
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(
          (kind.isAimed() ? "--target: " : "--discount: ") + wrong.getMessage() + ".");
    }
  }

  private static Set<State> states(
      Arguments given, Option<String> option, SemiMarkovProcess process) {
    try {
      return given.find(option).stream()
          .flatMap(
              text ->
                  new StateSets(process).parse(text).stream().mapToObj(process.getStates()::get))
          .collect(Collectors.toSet());
    } catch (FormulaException wrong) {
      throw new UsageException(
          "--" + option.name() + ": " + wrong.getMessage() + ". " + wrong.mend());
    }
  }
}
