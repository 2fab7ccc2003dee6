package org.sojourn.semimarkov;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;

/**
 * What makes one policy better than another.
 *
 * @param discount the rate by which costs lose their worth, per unit of time
 */
public record Objective(Kind kind, Set<State> target, Set<State> avoided, double discount) {
  /** The five objectives, each with its function for measures. */
  public enum Kind {
    /** The least cost per unit of time in the long run. */
    AVERAGE("least_average_cost"),
    /** The least expected cost until the target, which must be certain. */
    TOTAL("least_cost"),
    /** The least expected time until the target, which must be certain. */
    TIME("least_time"),
    /** The greatest probability of reaching the target before a state to avoid. */
    REACH("best_reach"),
    /** The least expected discounted cost. */
    DISCOUNTED("least_discounted_cost");

    private final String function;

    Kind(String function) {
      this.function = function;
    }

    /** The name of its function. */
    public String function() {
      return function;
    }

    /** Whether it has a target. */
    public boolean isAimed() {
      return this != AVERAGE && this != DISCOUNTED;
    }
  }

  /** Throws an {@link IllegalArgumentException} if the parts do not suit the kind. */
  public Objective {
    target = Set.copyOf(target);
    avoided = Set.copyOf(avoided);
    if (kind == Kind.DISCOUNTED ? !(discount > 0 && Double.isFinite(discount)) : discount != 0) {
      throw new IllegalArgumentException(
          "the rate of discount must be above 0, and belongs to the discounted cost alone");
    }
    if (kind.isAimed() == target.isEmpty() || kind != Kind.REACH && !avoided.isEmpty()) {
      throw new IllegalArgumentException(
          kind.isAimed() && target.isEmpty()
              ? "the target holds no state"
              : "this objective takes no such states");
    }
  }

  /** The least cost per unit of time. */
  public static Objective average() {
    return new Objective(Kind.AVERAGE, Set.of(), Set.of(), 0);
  }

  /** The least expected cost, discounted by exp(-rate t). */
  public static Objective discounted(double rate) {
    return new Objective(Kind.DISCOUNTED, Set.of(), Set.of(), rate);
  }

  /** One of the three that have a target. */
  public static Objective towards(Kind kind, Set<State> target) {
    return new Objective(kind, target, Set.of(), 0);
  }

  /**
   * Checks a call such as {@code best_reach(port, avoid=lost)}, and returns what makes its
   * objective.
   *
   * @throws FormulaException if it makes no sense for the process
   */
  public static Function<Evaluation, Objective> read(Formula.Call call, SemiMarkovProcess process) {
    Kind kind =
        Arrays.stream(Kind.values())
            .filter(each -> each.function.equals(call.function()))
            .findFirst()
            .orElseThrow(
                () ->
                    new FormulaException(
                        call.function() + " is no objective",
                        Names.suggest(
                            call.function(),
                            Arrays.stream(Kind.values()).map(Kind::function).toList())));
    if (kind == Kind.AVERAGE) {
      call.arguments(0, 0);
      return evaluation -> average();
    }
    if (kind == Kind.DISCOUNTED) {
      String rate = new FormulaPrinter().number(call.arguments(1, 1).get(0));
      return evaluation ->
          checked(() -> discounted(evaluation.number(process, "rate of discount", rate)));
    }
    for (String label : call.labels()) {
      if (!label.isEmpty() && !(kind == Kind.REACH && label.equals("avoid"))) {
        throw new FormulaException(call.function() + " has no argument " + Names.quote(label), "");
      }
    }
    Objective objective =
        checked(
            () ->
                new Objective(kind, states(call, "", process), states(call, "avoid", process), 0));
    return evaluation -> objective;
  }

  private static Set<State> states(Formula.Call call, String label, SemiMarkovProcess process) {
    return new StateSets(process)
            .union(
                IntStream.range(0, call.parts().size())
                    .filter(i -> call.labels().get(i).equals(label))
                    .mapToObj(call.parts()::get)
                    .toList())
            .stream()
            .mapToObj(process.getStates()::get)
            .collect(Collectors.toSet());
  }

  private static Objective checked(Supplier<Objective> maker) {
    try {
      return maker.get();
    } catch (IllegalArgumentException wrong) {
      throw new FormulaException(wrong.getMessage(), "");
    }
  }
}
