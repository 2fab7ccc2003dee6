package org.sojourn.whatif.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.sojourn.core.decision.AdviceTable;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.Ruling;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.model.Decision;
import org.sojourn.model.Parameter;

/**
 * Finds the nearest value of each parameter, above and below its own, at which a decision gives
 * other advice while all else stays. These are the switching values of decision analysis. The
 * search goes outwards in steps of 10%, or of 50% if the measure is simulated, and then bisects the
 * step in which the advice changed. It costs about 50 analyses for each parameter, and misses
 * advice that comes and goes within one step.
 */
final class TurningPoints {
  private static final Quantity PRESENT =
      Quantity.of("present-value", "Now").painted(Quantity.Paint.MATRIX);
  private static final Quantity TURNING = Quantity.of("turning-value", "Turns at");
  private static final Quantity ADVICE = Quantity.of("turning-advice", "To");
  private static final Quantity SEARCHED = Quantity.of("holds-to", "Holds as far as");

  /** How far a search got, and the advice that it found there if that is another. */
  private record Outcome(
      Parameter parameter,
      double present,
      boolean upwards,
      Value.Numeric at,
      Optional<String> advice) {
    double distance() {
      return advice.isEmpty() ? Double.POSITIVE_INFINITY : Math.abs(at.number() / present - 1);
    }
  }

  private final Evaluation base;
  private final Decision decision;
  private final String advice;
  private final boolean simulated;
  private final double factor;
  private final Reevaluation runs;

  TurningPoints(Evaluation base, Decision decision, Ruling ruling, double factor) {
    this.base = base;
    this.decision = decision;
    this.factor = factor;
    advice = ruling.text();
    simulated = ruling.isStatistical();
    runs = new Reevaluation(base, "Looking for turning points");
  }

  /** The nearest change comes first. */
  Table of(List<Parameter> parameters) {
    double[] values = parameters.stream().mapToDouble(base::value).toArray();
    Outcome[] outcomes = new Outcome[2 * values.length];
    runs.forEach(
        outcomes.length,
        task -> outcomes[task] = search(parameters.get(task / 2), values[task / 2], task % 2 == 1));
    List<Entry> entries = new ArrayList<>();
    for (Outcome outcome :
        Arrays.stream(outcomes).sorted(Comparator.comparingDouble(Outcome::distance)).toList()) {
      Subject subject =
          Subject.of(outcome.parameter)
              .called(
                  decision.getName()
                      + "/"
                      + outcome.parameter.getName()
                      + (outcome.upwards ? "/up" : "/down"));
      entries.add(Entry.of(PRESENT, subject, Value.of(outcome.present)));
      entries.add(Entry.of(outcome.advice.isPresent() ? TURNING : SEARCHED, subject, outcome.at));
      outcome.advice.ifPresent(other -> entries.add(Entry.of(ADVICE, subject, Value.of(other))));
    }
    return Table.bySubject(
        AdviceTable.TURNING_POINTS.title(decision),
        "Parameter",
        entries,
        "Each parameter is changed alone, in steps of "
            + (simulated ? 50 : 10)
            + "%, within a factor of "
            + Digits.plain(factor)
            + " and while the study stays valid. One that is 0 is not changed.");
  }

  private Outcome search(Parameter parameter, double present, boolean upwards) {
    boolean growing = upwards == present > 0;
    double end = growing ? present * factor : present / factor;
    double ratio = Math.pow(simulated ? 1.5 : 1.1, growing ? 1 : -1);
    boolean whole =
        present != 0
            && present == Math.rint(present)
            && rule(parameter, present + 0.5).isEmpty()
            && rule(parameter, present + 1).isPresent();
    double firm = present;
    double at = present;
    while (Double.isFinite(end) && (upwards ? at < end : at > end)) {
      double next = upwards ? Math.min(end, at * ratio) : Math.max(end, at * ratio);
      at = !whole ? next : upwards ? Math.ceil(next) : Math.floor(next);
      Optional<Ruling> ruling = rule(parameter, at);
      if (ruling.isEmpty()) {
        break;
      }
      if (ruling.get().text().equals(advice)) {
        firm = at;
      } else if (ruling.get().isDecided()) {
        return turn(
            new Outcome(parameter, present, upwards, exact(at), Optional.of(ruling.get().text())),
            firm,
            whole);
      }
    }
    return new Outcome(parameter, present, upwards, exact(firm), Optional.empty());
  }

  /**
   * The bounds are the last value that firmly gives the advice, and the first that firmly gives
   * another.
   */
  private Outcome turn(Outcome found, double firm, boolean whole) {
    Parameter parameter = found.parameter;
    double other =
        bisect(
            parameter,
            found.at.number(),
            firm,
            whole,
            ruling -> ruling.isDecided() && !ruling.text().equals(advice));
    double last =
        whole
            ? other
            : bisect(parameter, firm, other, false, ruling -> ruling.text().equals(advice));
    return new Outcome(
        parameter,
        found.present,
        found.upwards,
        whole
            ? exact(other)
            : new Value.Numeric(
                last / 2 + other / 2, Math.min(last, other), Math.max(last, other), simulated),
        rule(parameter, other).map(Ruling::text));
  }

  /**
   * The value nearest to the second of the two at which the test still holds, as it does at the
   * first.
   */
  private double bisect(
      Parameter parameter, double holds, double fails, boolean whole, Predicate<Ruling> test) {
    double good = holds;
    double bad = fails;
    double resolution = whole ? 1 : (simulated ? 0.03 : 1e-7) * Math.abs(holds);
    while (Math.abs(good - bad) > resolution) {
      double middle = whole ? Math.rint(good / 2 + bad / 2) : good / 2 + bad / 2;
      if (rule(parameter, middle).filter(test).isPresent()) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  private Optional<Ruling> rule(Parameter parameter, double value) {
    return runs.attempt(
        0, Map.of(parameter, value), evaluation -> Ruling.atOnce(decision, evaluation));
  }

  private static Value.Numeric exact(double value) {
    return (Value.Numeric) Value.of(value);
  }
}
