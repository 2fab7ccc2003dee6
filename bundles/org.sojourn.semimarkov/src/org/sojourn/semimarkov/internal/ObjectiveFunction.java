package org.sojourn.semimarkov.internal;

import java.util.function.Function;
import org.sojourn.core.evaluation.Answer;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.ModelFunction;
import org.sojourn.core.evaluation.Question;
import org.sojourn.model.Model;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.semimarkov.Objective;
import org.sojourn.semimarkov.Policy;

/**
 * The functions by which a measure asks what a process with choices comes to under its best policy.
 */
public abstract class ObjectiveFunction implements ModelFunction {
  private final Objective.Kind kind;
  private final String usage;

  ObjectiveFunction(Objective.Kind kind, String usage) {
    this.kind = kind;
    this.usage = usage;
  }

  @Override
  public String name() {
    return kind.function();
  }

  @Override
  public String usage() {
    return name() + usage;
  }

  @Override
  public boolean accepts(Model model) {
    return model instanceof SemiMarkovProcess;
  }

  @Override
  public boolean takesElements() {
    return kind.isAimed();
  }

  @Override
  public Answer bind(Question question) {
    SemiMarkovProcess process = (SemiMarkovProcess) question.model();
    Function<Evaluation, Objective> objective = Objective.read(question.call(), process);
    if (kind == Objective.Kind.DISCOUNTED) {
      question.number(question.call().parts().get(0));
    }
    return () -> {
      Evaluation evaluation = question.evaluation();
      PolicyAnalysis.refuseElapsed(evaluation, process);
      evaluation.note(
          question.measure().getName() + ": under the best policy, by policy iteration.");
      return Policy.best(evaluation, process, objective.apply(evaluation)).value();
    };
  }

  /** See {@link Objective.Kind#AVERAGE}. */
  public static final class Average extends ObjectiveFunction {
    public Average() {
      super(Objective.Kind.AVERAGE, "(): the least cost per unit of time in the long run");
    }
  }

  /** See {@link Objective.Kind#TOTAL}. */
  public static final class Total extends ObjectiveFunction {
    public Total() {
      super(Objective.Kind.TOTAL, "(target): the least expected cost until the target");
    }
  }

  /** See {@link Objective.Kind#TIME}. */
  public static final class Time extends ObjectiveFunction {
    public Time() {
      super(Objective.Kind.TIME, "(target): the least expected time until the target");
    }
  }

  /** See {@link Objective.Kind#REACH}. */
  public static final class Reach extends ObjectiveFunction {
    public Reach() {
      super(
          Objective.Kind.REACH,
          "(target, avoid=states): the greatest probability of reaching the target");
    }
  }

  /** See {@link Objective.Kind#DISCOUNTED}. */
  public static final class Discounted extends ObjectiveFunction {
    public Discounted() {
      super(
          Objective.Kind.DISCOUNTED, "(rate): the least expected cost, discounted by exp(-rate t)");
    }
  }
}
