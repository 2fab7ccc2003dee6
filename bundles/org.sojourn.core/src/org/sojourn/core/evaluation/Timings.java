package org.sojourn.core.evaluation;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.MathFunction;
import org.sojourn.core.formula.Operator;
import org.sojourn.math.Digits;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Mixture;
import org.sojourn.math.law.Shifted;
import org.sojourn.math.law.TruncatedNormal;
import org.sojourn.model.Element;

/** Reads the time of an arc or a transition, which is a law or a formula for its mean. */
final class Timings {
  /** A cut at zero that raises the mean of a normal law by more than this share gets a warning. */
  private static final double NOTICEABLE_CUT = 1e-3;

  private Timings() {}

  static Timing read(Formula formula, StudyScope scope, Element owner) {
    checkExp(formula, scope, owner);
    LawNames.warnOfStandIns(formula, scope.evaluation(), owner);
    Optional<Law> law = LawArguments.lawOf(formula, scope);
    double mean = law.isPresent() ? law.get().mean() : formula.evaluate(scope);
    if (mean < 0) {
      throw new FormulaException(
          "a mean time cannot be negative, but is " + Digits.plain(mean), "");
    }
    law.ifPresent(found -> checkCut(found, scope, owner));
    return new Timing(mean, law);
  }

  /**
   * Textbooks write Exp(0.001) for an exponential law, of that rate or that mean. Only a lower-case
   * exp of a formula over variables, as in exp(mu + 1), can be taken for a power of e without a
   * word.
   */
  private static void checkExp(Formula formula, StudyScope scope, Element owner) {
    if (!(formula instanceof Formula.Call call)
        || MathFunction.named(call.function()).orElse(null) != MathFunction.EXP) {
      return;
    }
    String cause = call.function() + " could mean the exponential law or a power of e";
    String mend =
        "Write exponential(rate=...) or exponential(mean=...) for the law, or 1 * exp(...) for the power.";
    if (!call.function().equals(MathFunction.EXP.word())
        || call.names().findAny().isEmpty()
        || call.labels().stream().anyMatch(label -> !label.isEmpty())) {
      throw new FormulaException(cause, mend);
    }
    if (!(call.parts().get(0) instanceof Formula.Series series)
        || !List.of(Operator.PLUS, Operator.MINUS).contains(series.operators().get(0))) {
      scope
          .evaluation()
          .warnings()
          .warning(owner, "in its time, " + cause + ", and is read as the power", mend);
    }
  }

  private static void checkCut(Law law, StudyScope scope, Element owner) {
    if (law instanceof Mixture mixture) {
      mixture.parts().forEach(part -> checkCut(part.law(), scope, owner));
    } else if (law instanceof Shifted shifted) {
      checkCut(shifted.law(), scope, owner);
    } else if (law instanceof TruncatedNormal normal
        && normal.mean() - normal.centre() > NOTICEABLE_CUT * normal.mean()) {
      scope
          .evaluation()
          .warnings()
          .warning(
              owner,
              "a time is never negative, so its normal law is cut at zero, which raises the mean from "
                  + Digits.trimmed(normal.centre(), 4)
                  + " to "
                  + Digits.trimmed(normal.mean(), 4),
              "A gamma or a lognormal law can keep the mean.");
    }
  }
}
