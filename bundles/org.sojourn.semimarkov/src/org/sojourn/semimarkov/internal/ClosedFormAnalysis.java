package org.sojourn.semimarkov.internal;

import java.util.List;
import java.util.function.Function;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.semimarkov.ClosedForm;
import org.sojourn.semimarkov.solution.ProcessAnalysis;

/** The embedded and the limiting probabilities as formulas. */
public final class ClosedFormAnalysis implements ProcessAnalysis {
  private static final Option<Boolean> PARAMETERS =
      Option.flag(
              "parameters",
              "Write them over the study's parameters, in place of p_FROM_TO and T_STATE.")
          .labelled("Over the study's parameters");

  @Override
  public String id() {
    return "closed-form";
  }

  @Override
  public String title() {
    return "Closed forms";
  }

  @Override
  public String description() {
    return "The limiting and the embedded probabilities of a process, as formulas.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PARAMETERS, Options.FROM);
  }

  @Override
  public List<Table> run(Request request) {
    SemiMarkovProcess process = request.model(SemiMarkovProcess.class);
    boolean parameters = request.arguments().get(PARAMETERS);
    ClosedForm forms =
        parameters
            ? ClosedForm.overParameters(request.evaluation(), process)
            : ClosedForm.of(request.evaluation(), process);
    String note =
        (parameters
                ? ""
                : "p is the probability that the second state follows the first, and T is a state's mean holding time. ")
            + "The formulas hold while the same arcs have probabilities above 0.";
    return List.of(
        table(
            process,
            Quantity.of("limiting-probability", "Limiting probability"),
            "P_",
            forms::limitingProbability,
            note),
        table(
            process,
            Quantity.of("embedded-probability", "Embedded probability"),
            "pi_",
            forms::embeddedProbability,
            note));
  }

  private static Table table(
      SemiMarkovProcess process,
      Quantity quantity,
      String symbol,
      Function<State, String> formula,
      String note) {
    return Table.bySubject(
        quantity.title() + " in closed form",
        "State",
        process.getStates().stream()
            .map(
                state ->
                    Entry.of(
                        quantity.painted(Quantity.Paint.FORMULA),
                        new Subject(Names.of(state), symbol + Names.of(state), List.of(state)),
                        Value.of(formula.apply(state))))
            .toList(),
        note);
  }
}
